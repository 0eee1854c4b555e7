/* Steps through a text in memory. A position is an offset, or BT_NOWHERE after a step that did not
   match. Every step passes BT_NOWHERE on, so a line is checked once, at its end. */
#ifndef BT_READER_SCAN_H
#define BT_READER_SCAN_H

#include <stdbool.h>
#include <stdint.h>

#define BT_NOWHERE (-1)

/* The fixed texts of the three formats. */
typedef enum bt_phrase {
  BT_PHRASE_CAPACITY,
  BT_PHRASE_ID,
  BT_PHRASE_JOBS_HEADER,
  BT_PHRASE_SCHEDULE_HEADER,
  /* A certificate's lines start with these. */
  BT_PHRASE_VERSION,
  BT_PHRASE_JOBS,
  BT_PHRASE_BOUND,
  BT_PHRASE_NAMED_SLOTS,
  BT_PHRASE_WEIGHTS,
  BT_PHRASE_INTERVAL,
  BT_PHRASE_STRETCHES,
  BT_PHRASE_STRETCH,
  BT_PHRASE_RIGID,
  BT_PHRASE_TERM,
  BT_PHRASE_END,
  /* The rules follow, in the order of their numbers. */
  BT_PHRASE_FIRST_RULE,
  BT_PHRASES = BT_PHRASE_FIRST_RULE + 10
} bt_phrase;

/*@ predicate is_position(uint8_t *text, integer size, integer at) =
      0 <= size && \valid_read(text + (0 .. size - 1)) && BT_NOWHERE <= at <= size;

    predicate moves_on(integer size, integer at, integer next) =
      next == BT_NOWHERE || 0 <= at < next <= size;

    predicate ends_line(uint8_t *text, integer end, integer next) =
      text[next - 1] == '\n' && (next == end + 1 || (next == end + 2 && text[end] == '\r'));
*/

/*@ requires text: is_position(text, size, at) && \initialized(text + (0 .. size - 1));
    assigns \nothing;
    ensures matches: \result == (0 <= at < size && text[at] == byte ? at + 1 : BT_NOWHERE);
*/
int64_t bt_skip_byte(const uint8_t *text, int64_t size, int64_t at, uint8_t byte);

/*@ requires text: is_position(text, size, at) && \initialized(text + (0 .. size - 1));
    assigns \nothing;
    ensures progress: moves_on(size, at, \result);
    ensures whole_line: \result != BT_NOWHERE ==> ends_line(text, at, \result);
*/
int64_t bt_skip_line_end(const uint8_t *text, int64_t size, int64_t at);

/*@ requires text: is_position(text, size, at) && \initialized(text + (0 .. size - 1));
    requires phrase: 0 <= phrase < BT_PHRASES;
    assigns \nothing;
    ensures inside: \result == BT_NOWHERE || 0 <= at <= \result <= size;
*/
int64_t bt_skip_phrase(const uint8_t *text, int64_t size, int64_t at, int64_t phrase);

/* Stops at the separator, at a line end, or at the end of the text. */
/*@ requires text: is_position(text, size, at) && \initialized(text + (0 .. size - 1));
    assigns \nothing;
    ensures inside: at <= \result <= size && (at == BT_NOWHERE ==> \result == BT_NOWHERE);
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
