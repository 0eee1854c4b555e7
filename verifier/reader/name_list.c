#include "reader/name_list.h"

#include "reader/name_cells.h"

enum { MOST_DIGITS = 9 };

/*@ predicate has_name(bt_name_list *list, integer i) =
      0 <= i < list->count && 0 <= list->starts[i] <= list->starts[i + 1] <= list->size;
*/

/*@ BT_NAMES_CONTRACT(list);
    assigns \nothing;
    ensures \result <==> has_name(list, i);
*/
static bool is_in_list(const bt_name_list *list, int64_t i) {
  return 0 <= i && i < list->count && 0 <= list->starts[i] &&
         list->starts[i] <= list->starts[i + 1] && list->starts[i + 1] <= list->size;
}

/* Compares two names of one length. */
/*@ requires 0 <= a_start && 0 <= b_start && 0 <= length;
    requires a_start + length <= INT64_MAX && b_start + length <= INT64_MAX;
    requires BT_READABLE(a, a_start + length) && BT_READABLE(b, b_start + length);
    assigns \nothing;
    ensures \result == 0 ==> name_value(a, a_start, a_start + length) == name_value(b, b_start, b_start + length);
    ensures \result < 0 ==> name_value(a, a_start, a_start + length) < name_value(b, b_start, b_start + length);
*/
static int compare(const uint8_t *a, int64_t a_start, const uint8_t *b, int64_t b_start,
                   int64_t length) {
  int order = 0;
  /*@ loop invariant 0 <= i <= length;
      loop invariant order == 0 ==> name_value(a, a_start, a_start + i) == name_value(b, b_start, b_start + i);
      loop invariant order < 0 ==> name_value(a, a_start, a_start + i) < name_value(b, b_start, b_start + i);
      loop assigns i, order;
      loop variant length - i;
  */
  for (int64_t i = 0; i < length; i++)
    if (order == 0)
      order = a[a_start + i] - b[b_start + i];
  return order;
}

/*@ ghost
  /@ requires 0 <= start <= end && 0 <= from <= to && end - start < to - from;
     assigns \nothing;
     ensures name_value(text, start, end) < name_value(text, from, to); @/
  static void shorter_is_less(const uint8_t *text, int64_t start, int64_t end, int64_t from, int64_t to) {
    const int64_t middle = to - (end - start);
    /@ loop invariant from <= at <= middle && (from < at ? 1 : 0) < name_value(text, from, at);
       loop assigns at;
       loop variant middle - at; @/
    for (int64_t at = from; at != middle; at++) {}
    /@ loop invariant 0 <= i <= end - start;
       loop invariant name_value(text, start, start + i) < name_value(text, from, middle + i);
       loop assigns i;
       loop variant end - start - i; @/
    for (int64_t i = 0; i != end - start; i++) {}
  }
*/

/*@ BT_NAMES_CONTRACT(list);
    assigns \nothing;
    ensures \result ==> listed_name(list, i) < listed_name(list, k);
*/
static bool comes_before(const bt_name_list *list, int64_t i, int64_t k) {
  if (!is_in_list(list, i) || !is_in_list(list, k))
    return false;
  const int64_t start = list->starts[i], end = list->starts[i + 1];
  const int64_t from = list->starts[k], to = list->starts[k + 1];
  if (end - start == to - from)
    return compare(list->text, start, list->text, from, end - start) < 0;
  //@ ghost if (end - start < to - from) shorter_is_less(list->text, start, end, from, to);
  return end - start < to - from;
}

bool bt_names_are_distinct(const bt_name_list *list) {
  /*@ loop invariant 0 <= next <= list->count;
      loop invariant ranked: \forall integer i; 0 <= i < next ==>
        0 <= list->rank[i] < list->count && list->order[list->rank[i]] == i;
      loop invariant rising: \forall integer p, q; 0 <= p < q < next ==>
        listed_name(list, list->order[p]) < listed_name(list, list->order[q]);
      loop assigns next;
      loop variant list->count - next;
  */
  for (int64_t next = 0; next < list->count; next++) {
    const int32_t place = list->rank[next];
    if (place < 0 || place >= list->count || list->order[place] != next ||
        (next > 0 && !comes_before(list, list->order[next - 1], list->order[next])))
      return false;
  }
  /*@ assert \forall integer i, k; 0 <= i < list->count && 0 <= k < list->count && list->rank[i] < list->rank[k] ==>
        listed_name(list, list->order[list->rank[i]]) < listed_name(list, list->order[list->rank[k]]); */
  /*@ assert \forall integer i, k; 0 <= i < list->count && 0 <= k < list->count && i != k ==>
        list->rank[i] != list->rank[k] && listed_name(list, i) != listed_name(list, k); */
  return true;
}

bool bt_cell_holds_name(const uint8_t *text, int64_t size, int64_t at, const bt_name_list *list,
                        int64_t i) {
  const int64_t stop = 0 + bt_skip_field(text, size, at, ',');
  if (stop == at || (text[at] == '"' && stop - at < 3) || !is_in_list(list, i))
    return false;
  const int64_t start = 0 + bt_name_start(text, at, stop), end = 0 + bt_name_end(text, at, stop);
  return list->starts[i + 1] - list->starts[i] == end - start &&
         compare(list->text, list->starts[i], text, start, end - start) == 0;
}

bool bt_is_numbered_name(const bt_name_list *list, int64_t i) {
  if (!is_in_list(list, i))
    return false;
  const int64_t start = list->starts[i];
  int64_t end = list->starts[i + 1], value = i + 1;
  int digits = MOST_DIGITS;
  /*@ loop invariant start <= end <= list->size && 0 <= value && 0 <= digits;
      loop invariant name_value(list->text, start, end) == numeral(value, digits) ==>
                     listed_name(list, i) == numeral(i + 1, 9);
      loop assigns end, value, digits;
      loop variant digits;
  */
  for (; value > 0; value /= 10, digits--, end--)
    if (digits == 0 || end == start || list->text[end - 1] != '0' + value % 10)
      return false;
  return end == start;
}
