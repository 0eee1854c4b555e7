#include "standalone/reader/csv_lines.h"

#include "standalone/reader/name_cells.h"

/* Where the next cell starts; the one at `at` ends just before. */
/*@ requires text: is_position(text, size, at) && \initialized(text + (0 .. size - 1));
    assigns \nothing;
    ensures progress: moves_on(size, at, \result);
    ensures comma: \result != BT_NOWHERE ==> are_adjacent(text, \result - 1, \result);
*/
static int64_t next_cell(const uint8_t *text, int64_t size, int64_t at) {
  return bt_skip_byte(text, size, bt_skip_field(text, size, at, ','), ',');
}

/*@ requires text: is_position(text, end, start) && \initialized(text + (0 .. end - 1));
    requires start: 0 <= start;
    assigns \nothing;
    ensures time: \result == BT_NOT_A_NUMBER ||
                  (is_time(\result) && spells_integer(text, start, end, \result));
*/
static int64_t scan_time(const uint8_t *text, int64_t start, int64_t end) {
  const int64_t time = 0 + bt_scan_integer(text, start, end);
  return -BT_TIME_LIMIT < time && time < BT_TIME_LIMIT ? time : BT_NOT_A_NUMBER;
}

int64_t bt_scan_capacity_line(const uint8_t *text, int64_t size, int64_t at,
                              bt_quotient *capacity) {
  const int64_t start = 0 + bt_skip_phrase(text, size, at, BT_PHRASE_CAPACITY);
  if (start == BT_NOWHERE)
    return at;
  const int64_t end = 0 + bt_skip_field(text, size, start, ',');
  const int64_t next = 0 + bt_skip_line_end(text, size, end);
  return bt_scan_ratio(text, start, end, capacity) ? next : BT_NOWHERE;
}

/*@ requires text: is_position(text, size, at) && \initialized(text + (0 .. size - 1));
    requires output: \valid(line);
    assigns line->arrival, line->deadline, line->processing, line->height;
    ensures whole: \result >= 0 ==> 0 <= at && is_whole_line(text, size, at, \result);
    ensures times: \result >= 0 ==>
      is_time(line->arrival) && is_time(line->deadline) && 0 <= line->processing;
    ensures height: \result >= 0 ==> 0 <= line->height.numerator && 0 < line->height.denominator;
    ensures values: \result >= 0 ==>
      spells_job(text, at, \result, line->arrival, line->deadline, line->processing,
                 line->height.numerator, line->height.denominator);
*/
static int64_t scan_job_numbers(const uint8_t *text, int64_t size, int64_t at, bt_job_line *line) {
  const int64_t second = 0 + next_cell(text, size, at);
  const int64_t third = 0 + next_cell(text, size, second);
  const int64_t fourth = 0 + next_cell(text, size, third);
  const int64_t end = 0 + bt_skip_field(text, size, fourth, ',');
  const int64_t next = 0 + bt_skip_line_end(text, size, end);
  if (next == BT_NOWHERE)
    return BT_LINE_BAD_SHAPE;
  const int64_t arrival = 0 + scan_time(text, at, second - 1);
  const int64_t deadline = 0 + scan_time(text, second, third - 1);
  const int64_t processing = 0 + bt_scan_natural(text, third, fourth - 1);
  if (arrival == BT_NOT_A_NUMBER || deadline == BT_NOT_A_NUMBER)
    return BT_LINE_BAD_TIME;
  if (processing == BT_NOT_A_NUMBER)
    return BT_LINE_BAD_PROCESSING;
  if (!bt_scan_ratio(text, fourth, end, &line->height))
    return BT_LINE_BAD_HEIGHT;
  line->arrival = arrival;
  line->deadline = deadline;
  line->processing = processing;
  return next;
}

int64_t bt_scan_job_line(const uint8_t *text, int64_t size, int64_t at, bool has_id,
                         bt_job_line *line) {
  if (!has_id)
    return scan_job_numbers(text, size, at, line);
  const int64_t cell_end = 0 + bt_skip_name(text, size, at);
  if (cell_end == BT_NOWHERE)
    return BT_LINE_BAD_NAME;
  const int64_t start = 0 + bt_name_start(text, at, cell_end);
  const int64_t end = 0 + bt_name_end(text, at, cell_end);
  const int64_t next =
      0 + scan_job_numbers(text, size, bt_skip_byte(text, size, cell_end, ','), line);
  line->id.start = start;
  line->id.end = end;
  return next;
}

/*@ requires text: is_position(text, size, at) && \initialized(text + (0 .. size - 1));
    requires output: \valid(line);
    assigns line->start, line->end;
    ensures whole: \result >= 0 ==> 0 <= at && is_whole_line(text, size, at, \result);
    ensures times: \result >= 0 ==> is_time(line->start) && is_time(line->end);
    ensures values: \result >= 0 ==> spells_run(text, at, \result, line->start, line->end);
*/
static int64_t scan_row_times(const uint8_t *text, int64_t size, int64_t at, bt_row_line *line) {
  const int64_t second = 0 + next_cell(text, size, at);
  const int64_t stop = 0 + bt_skip_field(text, size, second, ',');
  const int64_t next = 0 + bt_skip_line_end(text, size, stop);
  if (next == BT_NOWHERE)
    return BT_LINE_BAD_SHAPE;
  const int64_t start = 0 + scan_time(text, at, second - 1);
  const int64_t end = 0 + scan_time(text, second, stop);
  if (start == BT_NOT_A_NUMBER || end == BT_NOT_A_NUMBER)
    return BT_LINE_BAD_TIME;
  line->start = start;
  line->end = end;
  return next;
}

int64_t bt_scan_row_line(const uint8_t *text, int64_t size, int64_t at, bt_row_line *line) {
  const int64_t first_end = 0 + bt_skip_name(text, size, at);
  const int64_t second = 0 + bt_skip_byte(text, size, first_end, ',');
  const int64_t second_end = 0 + bt_skip_name(text, size, second);
  if (second_end == BT_NOWHERE)
    return BT_LINE_BAD_NAME;
  const int64_t job_start = 0 + bt_name_start(text, at, first_end);
  const int64_t job_end = 0 + bt_name_end(text, at, first_end);
  const int64_t machine_start = 0 + bt_name_start(text, second, second_end);
  const int64_t machine_end = 0 + bt_name_end(text, second, second_end);
  const int64_t next =
      0 + scan_row_times(text, size, bt_skip_byte(text, size, second_end, ','), line);
  line->job.start = job_start;
  line->job.end = job_end;
  line->machine.start = machine_start;
  line->machine.end = machine_end;
  return next;
}
