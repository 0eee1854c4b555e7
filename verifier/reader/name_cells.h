/* Names in CSV cells. A name is left where it lies in the text, without its outer quotes and its
   guard. Its own quotes stay doubled, so two names are equal exactly when those bytes are. */
#ifndef BT_READER_NAME_CELLS_H
#define BT_READER_NAME_CELLS_H

#include "reader/scan.h"

/* Passes a cell that holds a name in its plain form. */
/*@ requires text: is_position(text, size, at) && \initialized(text + (0 .. size - 1));
    assigns \nothing;
    ensures progress: moves_on(size, at, \result);
    ensures not_empty: \result != BT_NOWHERE && text[at] == '"' ==> at + 3 <= \result;
*/
int64_t bt_skip_name(const uint8_t *text, int64_t size, int64_t at);

/*@ predicate is_name_cell(uint8_t *text, integer start, integer end) =
      is_position(text, end, start) && 0 <= start < end && (text[start] == '"' ==> start + 3 <= end);
*/

/*@ requires cell: is_name_cell(text, start, end) && \initialized(text + (0 .. end - 1));
    assigns \nothing;
    ensures inside: start <= \result < name_end(text, start, end);
    ensures exact: \result == name_start(text, start, end);
*/
int64_t bt_name_start(const uint8_t *text, int64_t start, int64_t end);

/*@ requires cell: is_name_cell(text, start, end) && \initialized(text + (0 .. end - 1));
    assigns \nothing;
    ensures unquoted: \result == name_end(text, start, end);
*/
int64_t bt_name_end(const uint8_t *text, int64_t start, int64_t end);

#endif
