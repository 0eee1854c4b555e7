/* Names that unproved code has numbered and sorted, and the checks that confirm both. */
#ifndef BT_READER_NAME_LIST_H
#define BT_READER_NAME_LIST_H

#include "lemmas/arrays.h"
#include "reader/scan.h"

typedef struct bt_name_list {
  uint8_t *text; /* Name i is its bytes from starts[i] up to starts[i + 1]. */
  int64_t size;
  int64_t *starts;
  int64_t count;
  int32_t *order; /* The numbers of the names, by length and then by bytes. */
  int32_t *rank;  /* Each name's place in that order. */
} bt_name_list;

/*@ predicate names_allocated(bt_name_list *list) =
      \valid_read(list) && 0 <= list->size && 0 <= list->count &&
      \valid_read(list->text + (0 .. list->size - 1)) && \valid_read(list->starts + (0 .. list->count)) &&
      \valid_read(list->order + (0 .. list->count - 1)) && \valid_read(list->rank + (0 .. list->count - 1));

    predicate names_initialized(bt_name_list *list) =
      \initialized(&list->text) && \initialized(&list->size) && \initialized(&list->starts) &&
      \initialized(&list->count) && \initialized(&list->order) && \initialized(&list->rank) &&
      \initialized(list->text + (0 .. list->size - 1)) && \initialized(list->starts + (0 .. list->count)) &&
      \initialized(list->order + (0 .. list->count - 1)) && \initialized(list->rank + (0 .. list->count - 1));

    logic integer listed_name(bt_name_list *list, integer i) =
      name_value(list->text, list->starts[i], list->starts[i + 1]);

    predicate are_distinct(bt_name_list *list) =
      \forall integer i, k; 0 <= i < list->count && 0 <= k < list->count &&
        listed_name(list, i) == listed_name(list, k) ==> i == k;
*/

/* clang-format off */
#define BT_NAMES_CONTRACT(list) requires names_allocated(list); requires names_initialized(list)
/* clang-format on */

/*@ BT_NAMES_CONTRACT(list);
    assigns \nothing;
    ensures \result ==> are_distinct(list);
*/
bool bt_names_are_distinct(const bt_name_list *list);

/* Whether the cell at `at` holds name i. */
/*@ BT_NAMES_CONTRACT(list);
    requires text: 0 <= at <= size && BT_READABLE(text, size);
    assigns \nothing;
    ensures \result ==> 0 <= i < list->count && listed_name(list, i) == cell_name(text, size, at);
*/
bool bt_cell_holds_name(const uint8_t *text, int64_t size, int64_t at, const bt_name_list *list,
                        int64_t i);

/* Whether name i is i + 1 in decimal. */
/*@ BT_NAMES_CONTRACT(list);
    assigns \nothing;
    ensures \result ==> 0 <= i < list->count && listed_name(list, i) == numeral(i + 1, 9);
*/
bool bt_is_numbered_name(const bt_name_list *list, int64_t i);

#endif
