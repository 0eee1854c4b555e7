/* The lines of the plain jobs and schedule files. Each function reads the line at `at`, and returns
   where the next one starts, or a fault. */
#ifndef BT_READER_CSV_LINES_H
#define BT_READER_CSV_LINES_H

#include "model.h"
#include "standalone/reader/numbers.h"

typedef enum bt_line_fault {
  BT_LINE_BAD_SHAPE = BT_NOWHERE,
  BT_LINE_BAD_NAME = -2,
  BT_LINE_BAD_TIME = -3,
  BT_LINE_BAD_PROCESSING = -4,
  BT_LINE_BAD_HEIGHT = -5
} bt_line_fault;

/* The bytes from `start` up to `end`. */
typedef struct bt_extent {
  int64_t start;
  int64_t end;
} bt_extent;

typedef struct bt_job_line {
  bt_extent id; /* Left alone if the file has no id column. */
  int64_t arrival;
  int64_t deadline;
  int64_t processing;
  bt_quotient height;
} bt_job_line;

typedef struct bt_row_line {
  bt_extent job;
  bt_extent machine;
  int64_t start;
  int64_t end;
} bt_row_line;

/*@ predicate is_time(integer t) = -BT_TIME_LIMIT < t < BT_TIME_LIMIT;

    predicate is_whole_line(uint8_t *text, integer size, integer at, integer next) =
      at < next <= size && text[next - 1] == '\n';

    predicate are_adjacent(uint8_t *text, integer end, integer start) =
      text[end] == ',' && start == end + 1;

    // The bytes from `at` up to `next` are these numbers, with commas between, and a line end.
    predicate spells_run(uint8_t *text, integer at, integer next, integer start, integer end) =
      \exists integer end1, at2, end2;
        spells_integer(text, at, end1, start) && are_adjacent(text, end1, at2) &&
        spells_integer(text, at2, end2, end) && ends_line(text, end2, next);

    predicate spells_job(uint8_t *text, integer at, integer next, integer arrival, integer deadline,
                         integer processing, integer numerator, integer denominator) =
      \exists integer end1, at2, end2, at3, end3, at4, end4;
        spells_integer(text, at, end1, arrival) && are_adjacent(text, end1, at2) &&
        spells_integer(text, at2, end2, deadline) && are_adjacent(text, end2, at3) &&
        spells_natural(text, at3, end3, processing) && are_adjacent(text, end3, at4) &&
        spells_ratio(text, at4, end4, numerator, denominator) && ends_line(text, end4, next);
*/

/* Returns `at` if the line is not a capacity line. */
/*@ requires text: is_position(text, size, at) && \initialized(text + (0 .. size - 1));
    requires start: 0 <= at;
    requires output: \valid(capacity);
    assigns *capacity;
    ensures inside: \result == BT_NOWHERE || at <= \result <= size;
    ensures signs: \result > at ==> 0 <= capacity->numerator && 0 < capacity->denominator;
    ensures digits_value: \result > at ==> \exists integer start, end;
      at <= start && ends_line(text, end, \result) &&
      spells_ratio(text, start, end, capacity->numerator, capacity->denominator);
*/
int64_t bt_scan_capacity_line(const uint8_t *text, int64_t size, int64_t at, bt_quotient *capacity);

/*@ requires text: is_position(text, size, at) && \initialized(text + (0 .. size - 1));
    requires start: 0 <= at;
    requires output: \valid(line);
    assigns *line;
    ensures whole: \result >= 0 ==> is_whole_line(text, size, at, \result);
    ensures id: \result >= 0 && has_id ==> at <= line->id.start < line->id.end <= size;
    ensures times: \result >= 0 ==>
      is_time(line->arrival) && is_time(line->deadline) && 0 <= line->processing;
    ensures height: \result >= 0 ==> 0 <= line->height.numerator && 0 < line->height.denominator;
    ensures digits_value: \result >= 0 ==> \exists integer numbers;
      (has_id ? line->id.end < numbers <= line->id.end + 2 : numbers == at) &&
      spells_job(text, numbers, \result, line->arrival, line->deadline, line->processing,
                 line->height.numerator, line->height.denominator);
*/
int64_t bt_scan_job_line(const uint8_t *text, int64_t size, int64_t at, bool has_id,
                         bt_job_line *line);

/*@ requires text: is_position(text, size, at) && \initialized(text + (0 .. size - 1));
    requires start: 0 <= at;
    requires output: \valid(line);
    assigns *line;
    ensures whole: \result >= 0 ==> is_whole_line(text, size, at, \result);
    ensures names: \result >= 0 ==>
      at <= line->job.start < line->job.end < line->machine.start < line->machine.end <= size;
    ensures times: \result >= 0 ==> is_time(line->start) && is_time(line->end);
    ensures digits_value: \result >= 0 ==> \exists integer numbers;
      line->machine.end < numbers <= line->machine.end + 2 &&
      spells_run(text, numbers, \result, line->start, line->end);
*/
int64_t bt_scan_row_line(const uint8_t *text, int64_t size, int64_t at, bt_row_line *line);

#endif
