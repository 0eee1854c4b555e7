#include "reader/name_cells.h"

/* The length of the UTF-8 character at `at`; 0 for NUL and for bytes that are no character. */
/*@ requires text: is_position(text, end, at) && \initialized(text + (0 .. end - 1));
    requires inside: 0 <= at < end;
    assigns \nothing;
    ensures inside: 0 <= \result <= end - at;
*/
static int character_length(const uint8_t *text, int64_t at, int64_t end) {
  const int first = text[at];
  if (first < 0x80)
    return first != 0;
  const int length = 2 + (first >= 0xE0) + (first >= 0xF0);
  if (first < 0xC2 || first > 0xF4 || length > end - at)
    return 0;
  /*@ loop invariant inside: 1 <= i <= length;
      loop assigns i;
      loop variant length - i;
  */
  for (int i = 1; i < length; i++)
    if (text[at + i] < 0x80 || text[at + i] > 0xBF)
      return 0;
  const int pair = 256 * first + text[at + 1];
  const bool is_overlong = (0xE000 <= pair && pair < 0xE0A0) || (0xF000 <= pair && pair < 0xF090);
  const bool is_surrogate = 0xEDA0 <= pair && pair < 0xEE00;
  return is_overlong || is_surrogate || pair >= 0xF490 ? 0 : length;
}

/*@ requires text: is_position(text, size, start) && \initialized(text + (0 .. size - 1));
    requires inside: 0 <= start < size;
    assigns \nothing;
    ensures progress: \result == BT_NOWHERE || start + 3 <= \result <= size;
*/
static int64_t skip_quoted(const uint8_t *text, int64_t size, int64_t start) {
  int64_t at = start + 1;
  /*@ loop invariant inside: start < at <= size;
      loop assigns at;
      loop variant size - at;
  */
  while (at < size) {
    int length = 0 + character_length(text, at, size);
    if (length == 0)
      return BT_NOWHERE;
    if (text[at] == '"') {
      if (at + 1 == size || text[at + 1] != '"')
        return at == start + 1 ? BT_NOWHERE : at + 1;
      length = 2;
    }
    at += length;
  }
  return BT_NOWHERE;
}

/* Refuses what a lenient reader would trim or take for a comment, so the two cannot disagree. */
/*@ requires text: is_position(text, size, start) && \initialized(text + (0 .. size - 1));
    requires inside: 0 <= start < size;
    assigns \nothing;
    ensures progress: moves_on(size, start, \result);
*/
static int64_t skip_bare(const uint8_t *text, int64_t size, int64_t start) {
  int64_t at = start;
  /*@ loop invariant inside: start <= at <= size;
      loop assigns at;
      loop variant size - at;
  */
  while (at < size && text[at] != ',') {
    const int length = 0 + character_length(text, at, size);
    if (length == 0 || text[at] < ' ' || text[at] == '"')
      return BT_NOWHERE;
    at += length;
  }
  if (at == start || text[start] == '#' || text[start] == ' ' || text[at - 1] == ' ')
    return BT_NOWHERE;
  return at;
}

int64_t bt_skip_name(const uint8_t *text, int64_t size, int64_t at) {
  if (at == BT_NOWHERE || at == size)
    return BT_NOWHERE;
  return text[at] == '"' ? skip_quoted(text, size, at) : skip_bare(text, size, at);
}

int64_t bt_name_end(const uint8_t *text, int64_t start, int64_t end) {
  return text[start] == '"' ? end - 1 : end;
}

/*@ assigns \nothing;
    ensures \result <==> byte <= ' ' || byte == '=' || byte == '+' || byte == '-' || byte == '@' || byte == '#';
*/
static bool is_risky_byte(uint8_t byte) {
  return byte <= ' ' || byte == '=' || byte == '+' || byte == '-' || byte == '@' || byte == '#';
}

int64_t bt_name_start(const uint8_t *text, int64_t start, int64_t end) {
  const int64_t first = text[start] == '"' ? start + 1 : start;
  const int64_t stop = 0 + bt_name_end(text, start, end);
  int64_t at = first;
  /*@ loop invariant inside: first <= at <= stop && (first < at ==> text[first] == '\'');
      loop invariant rest: is_risky(text, stop, stop - at) == is_risky(text, stop, stop - first);
      loop assigns at;
      loop variant stop - at;
  */
  while (at < stop && text[at] == '\'')
    at++;
  const bool is_guarded = first < at && at < stop && is_risky_byte(text[at]);
  return is_guarded ? first + 1 : first;
}
