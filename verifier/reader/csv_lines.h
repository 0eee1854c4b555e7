/* The lines of the plain jobs and schedule files. Each function reads the line at `at`, and returns
   where the next one starts, or a fault. */
#ifndef BT_READER_CSV_LINES_H
#define BT_READER_CSV_LINES_H

#include "grammar/rows.acsl"
#include "reader/numbers.h"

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

    predicate is_name_at(BT_TEXT, integer at, integer start, integer end) =
      at <= start < end <= size && name_value(text, start, end) == cell_name(text, size, at);
*/

#define BT_READS_TEXT is_position(text, size, 0) && \initialized(text + (0..size - 1))

/* The capacity is 1 unless the file states one. Returns where the header starts, or BT_NOWHERE. */
/*@ requires text: BT_READS_TEXT;
    requires output: \valid(capacity);
    assigns *capacity;
    ensures inside: BT_NOWHERE <= \result <= size;
    ensures line: \result >= 0 ==> \result == header_line(text, size) && (capacity_cell(text, size) >= 0 ==>
      ends_line(text, size, cell_end(text, size, capacity_cell(text, size))));
    ensures digits_value: \result >= 0 ==> 0 <= capacity->numerator && 0 < capacity->denominator &&
      states_capacity(text, size, capacity->numerator, capacity->denominator);
    ensures set: \result >= 0 ==> BT_IS_QUOTIENT_SET(capacity);
    ensures initialized: stays_initialized{Pre, Post};
*/
int64_t bt_scan_capacity_line(const uint8_t *text, int64_t size, bt_quotient *capacity);

/*@ requires text: BT_READS_TEXT;
    requires header: 0 <= at == header_line(text, size) <= size;
    assigns \nothing;
    ensures \result <==> has_ids(text, size);
*/
bool bt_has_ids(const uint8_t *text, int64_t size, int64_t at);

/* These two return where the line after the header starts, or BT_NOWHERE. */
/*@ requires text: BT_READS_TEXT;
    requires header: 0 <= at == header_line(text, size) <= size;
    assigns \nothing;
    ensures \result == BT_NOWHERE ||
      (0 <= \result == job_line(text, size, 0) <= size && ends_line(text, size, header_end(text, size)));
*/
int64_t bt_skip_jobs_header(const uint8_t *text, int64_t size, int64_t at);

/*@ requires text: BT_READS_TEXT;
    assigns \nothing;
    ensures \result == BT_NOWHERE ||
      (0 <= \result == row_line(text, size, 0) <= size && ends_line(text, size, rows_header_end(text, size)));
*/
int64_t bt_skip_rows_header(const uint8_t *text, int64_t size);

/*@ requires text: BT_READS_TEXT;
    requires start: 0 <= at <= size && (has_id != 0 <==> has_ids(text, size));
    requires output: \valid(line);
    assigns *line;
    ensures next: \result >= 0 ==>
      at < \result == after_four_cells(text, size, after_id(text, size, at)) <= size;
    ensures id: \result >= 0 && has_id ==> is_name_at(text, size, at, line->id.start, line->id.end);
    ensures times: \result >= 0 ==>
      is_time(line->arrival) && is_time(line->deadline) && 0 <= line->processing;
    ensures height: \result >= 0 ==> 0 <= line->height.numerator && 0 < line->height.denominator;
    ensures digits_value: \result >= 0 ==> spells_job(text, size, at, line->arrival, line->deadline,
      line->processing, line->height.numerator, line->height.denominator);
    ensures set: \result >= 0 ==> \initialized(&line->arrival) && \initialized(&line->deadline) &&
      \initialized(&line->processing) && BT_IS_QUOTIENT_SET(&line->height);
    ensures initialized: stays_initialized{Pre, Post};
*/
int64_t bt_scan_job_line(const uint8_t *text, int64_t size, int64_t at, bool has_id,
                         bt_job_line *line);

/*@ requires text: BT_READS_TEXT;
    requires start: 0 <= at <= size;
    requires output: \valid(line);
    assigns *line;
    ensures next: \result >= 0 ==> at < \result == after_four_cells(text, size, at) <= size;
    ensures job: \result >= 0 ==> is_name_at(text, size, at, line->job.start, line->job.end);
    ensures machine: \result >= 0 ==> 0 <= next_cell(text, size, at) &&
      is_name_at(text, size, next_cell(text, size, at), line->machine.start, line->machine.end);
    ensures times: \result >= 0 ==> is_time(line->start) && is_time(line->end);
    ensures digits_value: \result >= 0 ==> spells_run(text, size, at, line->start, line->end);
    ensures set: \result >= 0 ==> \initialized(&line->start) && \initialized(&line->end);
    ensures initialized: stays_initialized{Pre, Post};
*/
int64_t bt_scan_row_line(const uint8_t *text, int64_t size, int64_t at, bt_row_line *line);

#endif
