#include "reader/csv_lines.h"

#include "reader/name_cells.h"

/* Where the next cell starts; the one at `at` ends just before. */
/*@ requires text: is_position(text, size, at) && \initialized(text + (0 .. size - 1));
    assigns \nothing;
    ensures progress: moves_on(size, at, \result);
    ensures comma: \result != BT_NOWHERE ==>
      has_comma(text, size, at) && \result == next_cell(text, size, at);
*/
static int64_t skip_cell(const uint8_t *text, int64_t size, int64_t at) {
  return bt_skip_byte(text, size, bt_skip_field(text, size, at, ','), ',');
}

/* The same for a cell that must hold a name in its plain form. */
/*@ requires text: is_position(text, size, at) && \initialized(text + (0 .. size - 1));
    assigns \nothing;
    ensures progress: moves_on(size, at, \result);
    ensures name: \result != BT_NOWHERE ==> has_comma(text, size, at) &&
      \result == next_cell(text, size, at) && is_name_cell(text, at, \result - 1);
*/
static int64_t skip_name_cell(const uint8_t *text, int64_t size, int64_t at) {
  const int64_t next = 0 + skip_cell(text, size, at);
  return next != BT_NOWHERE && bt_skip_name(text, size, at) == next - 1 ? next : BT_NOWHERE;
}

/*@ requires text: is_position(text, end, start) && \initialized(text + (0 .. end - 1));
    requires cell: 0 <= start && end == cell_end(text, size, start);
    assigns \nothing;
    ensures time: \result == BT_NOT_A_NUMBER || (is_time(\result) && cell_is(text, size, start, \result));
*/
static int64_t scan_time(const uint8_t *text, int64_t start,
                         int64_t end) /*@ ghost (int64_t size) */ {
  const int64_t time = 0 + bt_scan_integer(text, start, end);
  return -BT_TIME_LIMIT < time && time < BT_TIME_LIMIT ? time : BT_NOT_A_NUMBER;
}

/*@ requires text: is_position(text, end, start) && \initialized(text + (0 .. end - 1));
    requires cell: 0 <= start && end == cell_end(text, size, start);
    assigns \nothing;
    ensures value: \result == BT_NOT_A_NUMBER || (0 <= \result && cell_is(text, size, start, \result));
*/
static int64_t scan_processing(const uint8_t *text, int64_t start,
                               int64_t end) /*@ ghost (int64_t size) */ {
  return bt_scan_natural(text, start, end);
}

int64_t bt_scan_capacity_line(const uint8_t *text, int64_t size, bt_quotient *capacity) {
  const int64_t start = 0 + bt_skip_phrase(text, size, 0, BT_PHRASE_CAPACITY);
  if (start == BT_NOWHERE) {
    capacity->numerator = capacity->denominator = 1;
    return 0;
  }
  const int64_t end = 0 + bt_skip_field(text, size, start, ',');
  const int64_t next = 0 + bt_skip_line_end(text, size, end);
  return bt_scan_ratio(text, start, end, capacity) ? next : BT_NOWHERE;
}

bool bt_has_ids(const uint8_t *text, int64_t size, int64_t at) {
  return bt_skip_phrase(text, size, at, BT_PHRASE_ID) != BT_NOWHERE;
}

int64_t bt_skip_jobs_header(const uint8_t *text, int64_t size, int64_t at) {
  const int64_t rest = 0 + bt_skip_phrase(text, size, at, BT_PHRASE_ID);
  return bt_skip_line_end(
      text, size,
      bt_skip_phrase(text, size, rest == BT_NOWHERE ? at : rest, BT_PHRASE_JOBS_HEADER));
}

int64_t bt_skip_rows_header(const uint8_t *text, int64_t size) {
  return bt_skip_line_end(text, size, bt_skip_phrase(text, size, 0, BT_PHRASE_SCHEDULE_HEADER));
}

/*@ ghost
  /@ requires at == after_id(text, size, line) && second == next_cell(text, size, at);
     requires third == next_cell(text, size, second) && fourth == fourth_cell(text, size, at);
     requires end == cell_end(text, size, fourth) && are_four_cells(text, size, at);
     requires has_ids(text, size) ==> has_comma(text, size, line);
     requires cell_is(text, size, at, arrival) && cell_is(text, size, second, deadline);
     requires cell_is(text, size, third, processing) && spells_ratio(text, fourth, end, top, bottom);
     assigns \nothing;
     ensures spells_job(text, size, line, arrival, deadline, processing, top, bottom); @/
  static void join_cells(const uint8_t *text, int64_t size, int64_t line, int64_t at, int64_t second,
                         int64_t third, int64_t fourth, int64_t end, int64_t arrival, int64_t deadline,
                         int64_t processing, int64_t top, int64_t bottom) {}
*/

/*@ requires text: BT_READS_TEXT;
    requires start: 0 <= at == after_id(text, size, start) <= size;
    requires id: has_ids(text, size) ==> has_comma(text, size, start);
    requires output: \valid(line);
    assigns line->arrival, line->deadline, line->processing, line->height.numerator, line->height.denominator;
    ensures next: \result >= 0 ==> at < \result == after_four_cells(text, size, at) <= size;
    ensures times: \result >= 0 ==>
      is_time(line->arrival) && is_time(line->deadline) && 0 <= line->processing;
    ensures height: \result >= 0 ==> 0 <= line->height.numerator && 0 < line->height.denominator;
    ensures values: \result >= 0 ==> spells_job(text, size, start, line->arrival, line->deadline,
      line->processing, line->height.numerator, line->height.denominator);
    ensures set: \result >= 0 ==> \initialized(&line->arrival) && \initialized(&line->deadline) &&
      \initialized(&line->processing) && BT_IS_QUOTIENT_SET(&line->height);
    ensures initialized: stays_initialized{Pre, Post};
*/
static int64_t scan_job_numbers(const uint8_t *text, int64_t size, int64_t at, bt_job_line *line)
/*@ ghost (int64_t start) */ {
  const int64_t second = 0 + skip_cell(text, size, at);
  if (second == BT_NOWHERE)
    return BT_LINE_BAD_SHAPE;
  const int64_t third = 0 + skip_cell(text, size, second);
  if (third == BT_NOWHERE)
    return BT_LINE_BAD_SHAPE;
  const int64_t fourth = 0 + skip_cell(text, size, third);
  if (fourth == BT_NOWHERE)
    return BT_LINE_BAD_SHAPE;
  const int64_t end = 0 + bt_skip_field(text, size, fourth, ',');
  const int64_t next = 0 + bt_skip_line_end(text, size, end);
  if (next == BT_NOWHERE)
    return BT_LINE_BAD_SHAPE;
  //@ assert fourth: fourth == fourth_cell(text, size, at) && end == cell_end(text, size, fourth);
  //@ assert line: are_four_cells(text, size, at) && next == after_four_cells(text, size, at);
  const int64_t arrival = 0 + scan_time(text, at, second - 1) /*@ ghost (size) */;
  const int64_t deadline = 0 + scan_time(text, second, third - 1) /*@ ghost (size) */;
  const int64_t processing = 0 + scan_processing(text, third, fourth - 1) /*@ ghost (size) */;
  if (arrival == BT_NOT_A_NUMBER || deadline == BT_NOT_A_NUMBER)
    return BT_LINE_BAD_TIME;
  if (processing == BT_NOT_A_NUMBER)
    return BT_LINE_BAD_PROCESSING;
  bt_quotient height;
  if (!bt_scan_ratio(text, fourth, end, &height))
    return BT_LINE_BAD_HEIGHT;
  /*@ ghost join_cells(text, size, start, at, second, third, fourth, end, arrival, deadline, processing,
                       height.numerator, height.denominator); */
  line->height.numerator = height.numerator;
  line->height.denominator = height.denominator;
  line->arrival = arrival;
  line->deadline = deadline;
  line->processing = processing;
  return next;
}

int64_t bt_scan_job_line(const uint8_t *text, int64_t size, int64_t at, bool has_id,
                         bt_job_line *line) {
  if (!has_id)
    return scan_job_numbers(text, size, at, line) /*@ ghost (at) */;
  const int64_t numbers = 0 + skip_name_cell(text, size, at);
  if (numbers == BT_NOWHERE)
    return BT_LINE_BAD_NAME;
  const int64_t start = 0 + bt_name_start(text, at, numbers - 1);
  const int64_t end = 0 + bt_name_end(text, at, numbers - 1);
  //@ assert is_name_at(text, size, at, start, end);
  line->id.start = start;
  line->id.end = end;
  const int64_t next = 0 + scan_job_numbers(text, size, numbers, line) /*@ ghost (at) */;
  //@ assert line->id.start == start && line->id.end == end;
  return next;
}

/*@ requires text: BT_READS_TEXT;
    requires names: has_comma(text, size, first) && has_comma(text, size, next_cell(text, size, first));
    requires start: 0 <= at == next_cell(text, size, next_cell(text, size, first)) <= size;
    requires output: \valid(line);
    assigns line->start, line->end;
    ensures next: \result >= 0 ==> at < \result == after_four_cells(text, size, first) <= size;
    ensures times: \result >= 0 ==> is_time(line->start) && is_time(line->end);
    ensures values: \result >= 0 ==> spells_run(text, size, first, line->start, line->end);
    ensures set: \result >= 0 ==> \initialized(&line->start) && \initialized(&line->end);
    ensures initialized: stays_initialized{Pre, Post};
*/
static int64_t scan_row_times(const uint8_t *text, int64_t size, int64_t at, bt_row_line *line)
/*@ ghost (int64_t first) */ {
  const int64_t fourth = 0 + skip_cell(text, size, at);
  const int64_t stop = 0 + bt_skip_field(text, size, fourth, ',');
  const int64_t next = 0 + bt_skip_line_end(text, size, stop);
  if (next == BT_NOWHERE)
    return BT_LINE_BAD_SHAPE;
  const int64_t start = 0 + scan_time(text, at, fourth - 1) /*@ ghost (size) */;
  const int64_t end = 0 + scan_time(text, fourth, stop) /*@ ghost (size) */;
  if (start == BT_NOT_A_NUMBER || end == BT_NOT_A_NUMBER)
    return BT_LINE_BAD_TIME;
  line->start = start;
  line->end = end;
  return next;
}

int64_t bt_scan_row_line(const uint8_t *text, int64_t size, int64_t at, bt_row_line *line) {
  const int64_t second = 0 + skip_name_cell(text, size, at);
  const int64_t third = 0 + skip_name_cell(text, size, second);
  if (third == BT_NOWHERE)
    return BT_LINE_BAD_NAME;
  const int64_t job_start = 0 + bt_name_start(text, at, second - 1);
  const int64_t job_end = 0 + bt_name_end(text, at, second - 1);
  const int64_t machine_start = 0 + bt_name_start(text, second, third - 1);
  const int64_t machine_end = 0 + bt_name_end(text, second, third - 1);
  //@ assert job: is_name_at(text, size, at, job_start, job_end);
  //@ assert machine: is_name_at(text, size, second, machine_start, machine_end);
  const int64_t next = 0 + scan_row_times(text, size, third, line) /*@ ghost (at) */;
  line->job.start = job_start;
  line->job.end = job_end;
  line->machine.start = machine_start;
  line->machine.end = machine_end;
  //@ assert line->job.start == job_start && line->job.end == job_end;
  //@ assert line->machine.start == machine_start && line->machine.end == machine_end;
  return next;
}
