#include "reader/confirm_rows.h"

/* Returns where the next line starts, or a negative number. */
/*@ requires text: BT_READS_TEXT;
    requires start: 0 <= at <= size;
    assigns \nothing;
    ensures \result >= 0 ==>
      at < \result == after_four_cells(text, size, at) <= size && spells_run(text, size, at, start, end);
*/
static int64_t confirm_run(const uint8_t *text, int64_t size, int64_t at, int64_t start,
                           int64_t end) {
  bt_row_line line;
  const int64_t next = 0 + bt_scan_row_line(text, size, at, &line);
  return next >= 0 && line.start == start && line.end == end ? next : BT_NOWHERE;
}

/*@ requires text: BT_READS_TEXT;
    requires start: 0 <= r && 0 <= at == row_line(text, size, r) <= size;
    requires row: \valid_read(rows + r) && \initialized(rows + r);
    BT_NAMES_CONTRACT(ids);
    BT_NAMES_CONTRACT(machines);
    assigns \nothing;
    ensures next: \result >= 0 ==> \result == row_line(text, size, r + 1) <= size;
    ensures run: \result >= 0 ==> spells_run(text, size, row_line(text, size, r), rows[r].start, rows[r].end);
    ensures job: \result >= 0 ==>
      0 <= rows[r].job < ids->count && listed_name(ids, rows[r].job) == row_job(text, size, r);
    ensures machine: \result >= 0 ==> 0 <= rows[r].machine < machines->count &&
      listed_name(machines, rows[r].machine) == row_machine(text, size, r);
*/
static int64_t confirm_row(const uint8_t *text, int64_t size, int64_t at, const bt_row *rows,
                           int64_t r, const bt_name_list *ids, const bt_name_list *machines) {
  const int64_t end = 0 + bt_skip_field(text, size, at, ',');
  if (end == size || !bt_cell_holds_name(text, size, at, ids, rows[r].job) ||
      !bt_cell_holds_name(text, size, end + 1, machines, rows[r].machine))
    return BT_NOWHERE;
  return confirm_run(text, size, at, rows[r].start, rows[r].end);
}

bool bt_confirm_rows(const uint8_t *text, int64_t size, const bt_row *rows, int64_t m,
                     const bt_name_list *ids, const bt_name_list *machines)
/*@ ghost (const uint8_t *jobs_text, int64_t jobs_size, int64_t n) */ {
  int64_t at = 0 + bt_skip_rows_header(text, size);
  if (at < 0 || machines->count > BT_MAX_MACHINES || !bt_names_are_distinct(machines))
    return false;
  /*@ loop invariant range: 0 <= next <= m && 0 <= at == row_line(text, size, next) <= size;
      loop invariant runs: \forall integer r; 0 <= r < next ==>
        spells_run(text, size, row_line(text, size, r), rows[r].start, rows[r].end);
      loop invariant jobs: \forall integer r; 0 <= r < next ==>
        0 <= rows[r].job < ids->count && listed_name(ids, rows[r].job) == row_job(text, size, r);
      loop invariant machines: \forall integer r; 0 <= r < next ==> 0 <= rows[r].machine < machines->count &&
        listed_name(machines, rows[r].machine) == row_machine(text, size, r);
      loop assigns next, at;
      loop variant m - next;
  */
  for (int64_t next = 0; next < m; next++) {
    at = confirm_row(text, size, at, rows, next, ids, machines);
    if (at < 0)
      return false;
  }
  //@ assert runs: at == size ==> denotes_runs(text, size, rows, m);
  /*@ assert jobs: \forall integer r, j; 0 <= r < m && 0 <= j < n ==>
        (rows[r].job == j <==> row_job(text, size, r) == job_name(jobs_text, jobs_size, j)); */
  /*@ assert machines: \forall integer r, s; 0 <= r < m && 0 <= s < m ==> (rows[r].machine == rows[s].machine <==>
        row_machine(text, size, r) == row_machine(text, size, s)); */
  return at == size;
}
