/* Names in CSV cells. A name is left where it lies in the text, without its outer quotes and its
   guard. Its own quotes stay doubled, so two names are equal exactly when those bytes are. */
#ifndef BT_VERIFIER_STANDALONE_READER_NAME_CELLS_H
#define BT_VERIFIER_STANDALONE_READER_NAME_CELLS_H

#include "standalone/reader/scan.h"

/* Passes a cell that holds a name in its plain form. */
/*@ requires text: is_position(text, size, at) && \initialized(text + (0 .. size - 1));
    assigns \nothing;
    ensures progress: moves_on(size, at, \result);
    ensures not_empty: \result != BT_NOWHERE && text[at] == '"' ==> at + 3 <= \result;
*/
int64_t bt_skip_name(const uint8_t *text, int64_t size, int64_t at);

/*@ predicate is_name_cell(uint8_t *text, integer start, integer end) =
      is_position(text, end, start) && 0 <= start < end && (text[start] == '"' ==> start + 3 <= end);

    logic integer name_end(uint8_t *text, integer start, integer end) =
      text[start] == '"' ? end - 1 : end;
*/

/*@ requires cell: is_name_cell(text, start, end) && \initialized(text + (0 .. end - 1));
    assigns \nothing;
    ensures inside: start <= \result < name_end(text, start, end);
*/
int64_t bt_name_start(const uint8_t *text, int64_t start, int64_t end);

/*@ requires cell: is_name_cell(text, start, end) && \initialized(text + (0 .. end - 1));
    assigns \nothing;
    ensures unquoted: \result == name_end(text, start, end);
*/
int64_t bt_name_end(const uint8_t *text, int64_t start, int64_t end);

/*@ requires name: is_position(name, length, 0) && \initialized(name + (0 .. length - 1));
    assigns \nothing;
    ensures natural: 0 <= \result;
*/
int64_t bt_hash_name(const uint8_t *name, int64_t length);

/* Orders by length, then by bytes. */
/*@ requires a: is_position(a, a_length, 0) && \initialized(a + (0 .. a_length - 1));
    requires b: is_position(b, b_length, 0) && \initialized(b + (0 .. b_length - 1));
    assigns \nothing;
    ensures same_name: \result == 0 <==>
      a_length == b_length && \forall integer i; 0 <= i < a_length ==> a[i] == b[i];
*/
int bt_compare_names(const uint8_t *a, int64_t a_length, const uint8_t *b, int64_t b_length);

#endif
