/* Steps through a text in memory. A position is an offset, or BT_NOWHERE after a step that did not
   match. Every step passes BT_NOWHERE on, so a line is checked once, at its end. */
#ifndef BT_READER_SCAN_H
#define BT_READER_SCAN_H

#include "grammar/text.acsl"
#include "lemmas/initialized.h"

#include <stdbool.h>
#include <stdint.h>

#define BT_NOWHERE (-1)

/*@ predicate is_position(uint8_t *text, integer size, integer at) =
      0 <= size && \valid_read(text + (0 .. size - 1)) && BT_NOWHERE <= at <= size;

    predicate moves_on(integer size, integer at, integer next) =
      next == BT_NOWHERE || 0 <= at < next <= size;
*/

/*@ requires text: is_position(text, size, at) && \initialized(text + (0 .. size - 1));
    assigns \nothing;
    ensures matches: \result == (0 <= at < size && text[at] == byte ? at + 1 : BT_NOWHERE);
*/
int64_t bt_skip_byte(const uint8_t *text, int64_t size, int64_t at, uint8_t byte);

/*@ requires text: is_position(text, size, at) && \initialized(text + (0 .. size - 1));
    assigns \nothing;
    ensures progress: moves_on(size, at, \result);
    ensures whole_line: \result != BT_NOWHERE ==>
      ends_line(text, size, at) && \result == after_line(text, at);
*/
int64_t bt_skip_line_end(const uint8_t *text, int64_t size, int64_t at);

/*@ requires text: is_position(text, size, at) && \initialized(text + (0 .. size - 1));
    requires phrase: 0 <= phrase < BT_PHRASES;
    assigns \nothing;
    ensures inside: \result == BT_NOWHERE || 0 <= at <= \result <= size;
    ensures exact: \result == after_phrase(text, size, at, phrase);
*/
int64_t bt_skip_phrase(const uint8_t *text, int64_t size, int64_t at, int64_t phrase);

/* Stops at the separator or a line end, outside quotes, or at the end of the text. */
/*@ requires text: is_position(text, size, at) && \initialized(text + (0 .. size - 1));
    assigns \nothing;
    ensures inside: at <= \result <= size && (at == BT_NOWHERE ==> \result == BT_NOWHERE);
    ensures exact: at != BT_NOWHERE ==> \result == field_end(text, size, at, separator);
*/
int64_t bt_skip_field(const uint8_t *text, int64_t size, int64_t at, uint8_t separator);

/*@ logic integer line_ends(uint8_t *text, integer start, integer end) =
      end <= start ? 0 : line_ends(text, start, end - 1) + (text[end - 1] == '\n' ? 1 : 0);
*/

/*@ requires text: is_position(text, end, start) && \initialized(text + (0 .. end - 1));
    requires start: 0 <= start;
    assigns \nothing;
    ensures counted: \result == line_ends(text, start, end);
*/
int64_t bt_count_line_ends(const uint8_t *text, int64_t start, int64_t end);

#endif
