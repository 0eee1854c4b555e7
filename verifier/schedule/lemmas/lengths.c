#include "schedule/lemmas/lengths.h"

/*@ logic integer length_before(bt_row *rows, integer r, integer t) =
      t <= rows[r].start ? 0 : (t < rows[r].end ? t : rows[r].end) - rows[r].start;

    logic integer total_length(bt_row *rows, integer m, integer n) =
      n <= 0 ? 0 : total_length(rows, m, n - 1) + job_length(rows, m, n - 1);
*/

/*@ ghost
  /@ requires row: 0 <= r && -BT_TIME_LIMIT < rows[r].start < rows[r].end < BT_TIME_LIMIT;
     assigns \nothing;
     ensures added: \forall integer j; received(rows, r + 1, j, BT_TIME_LIMIT) ==
       received(rows, r, j, BT_TIME_LIMIT) + length_for(rows, r, j);
  @/
  static void row_adds_to_received(const bt_row *rows, int64_t r) {
    /@ loop invariant range: -BT_TIME_LIMIT <= t <= BT_TIME_LIMIT;
       loop invariant added: \forall integer j; received(rows, r + 1, j, t) ==
         received(rows, r, j, t) + (rows[r].job == j ? length_before(rows, r, t) : 0);
       loop assigns t;
       loop variant BT_TIME_LIMIT - t;
    @/
    for (int64_t t = -BT_TIME_LIMIT; t < BT_TIME_LIMIT; t++) {}
  }

  void bt_lemma_received_is_length(const bt_row *rows, int64_t m) {
    /@ loop invariant range: -BT_TIME_LIMIT <= t <= BT_TIME_LIMIT;
       loop invariant no_rows: \forall integer j; received(rows, 0, j, t) == 0;
       loop assigns t;
       loop variant BT_TIME_LIMIT - t;
    @/
    for (int64_t t = -BT_TIME_LIMIT; t < BT_TIME_LIMIT; t++) {}
    /@ loop invariant range: 0 <= r <= m;
       loop invariant received: \forall integer j;
         received(rows, r, j, BT_TIME_LIMIT) == job_length(rows, r, j);
       loop assigns r;
       loop variant m - r;
    @/
    for (int64_t r = 0; r < m; r++)
      row_adds_to_received(rows, r);
  }

  /@ requires row: 0 <= r;
     assigns \nothing;
     ensures no_rows: machines_on(rows, 0, t, BT_MAX_MACHINES) == 0;
     ensures at_most_one: machines_on(rows, r + 1, t, BT_MAX_MACHINES) <=
       machines_on(rows, r, t, BT_MAX_MACHINES) + (covers(rows, r, t) ? 1 : 0);
  @/
  static void row_adds_to_machines(const bt_row *rows, int64_t r, int64_t t) {
    /@ loop invariant range: 0 <= k <= BT_MAX_MACHINES;
       loop invariant no_rows: machines_on(rows, 0, t, k) == 0;
       loop invariant at_most_one: machines_on(rows, r + 1, t, k) <=
         machines_on(rows, r, t, k) + (covers(rows, r, t) && rows[r].machine < k ? 1 : 0);
       loop assigns k;
       loop variant BT_MAX_MACHINES - k;
    @/
    for (int64_t k = 0; k < BT_MAX_MACHINES; k++) {}
  }

  /@ requires row: 0 <= r && -BT_TIME_LIMIT < rows[r].start < rows[r].end < BT_TIME_LIMIT;
     assigns \nothing;
     ensures added: busy_time(rows, r + 1) <= busy_time(rows, r) + rows[r].end - rows[r].start;
  @/
  static void row_adds_to_busy_time(const bt_row *rows, int64_t r) {
    /@ loop invariant range: -BT_TIME_LIMIT <= t <= BT_TIME_LIMIT;
       loop invariant added:
         busy_before(rows, r + 1, t) <= busy_before(rows, r, t) + length_before(rows, r, t);
       loop assigns t;
       loop variant BT_TIME_LIMIT - t;
    @/
    for (int64_t t = -BT_TIME_LIMIT; t < BT_TIME_LIMIT; t++)
      row_adds_to_machines(rows, r, t);
  }

  /@ requires row: 0 <= r && 0 <= rows[r].job < n;
     assigns \nothing;
     ensures added:
       total_length(rows, r + 1, n) == total_length(rows, r, n) + rows[r].end - rows[r].start;
  @/
  static void row_adds_to_total(const bt_row *rows, int64_t r, int64_t n) {
    /@ loop invariant range: 0 <= j <= n;
       loop invariant added: total_length(rows, r + 1, j) ==
         total_length(rows, r, j) + (rows[r].job < j ? rows[r].end - rows[r].start : 0);
       loop assigns j;
       loop variant n - j;
    @/
    for (int64_t j = 0; j < n; j++) {}
  }

  void bt_lemma_busy_within_processing(const bt_job *jobs, int64_t n, const bt_row *rows,
                                       int64_t m) {
    /@ loop invariant range: -BT_TIME_LIMIT <= t <= BT_TIME_LIMIT;
       loop invariant no_rows: busy_before(rows, 0, t) == 0;
       loop assigns t;
       loop variant BT_TIME_LIMIT - t;
    @/
    for (int64_t t = -BT_TIME_LIMIT; t < BT_TIME_LIMIT; t++)
      row_adds_to_machines(rows, 0, t);
    /@ loop invariant range: 0 <= j <= n;
       loop invariant no_rows: total_length(rows, 0, j) == 0;
       loop invariant all_rows: total_length(rows, m, j) == total_processing(jobs, j);
       loop assigns j;
       loop variant n - j;
    @/
    for (int64_t j = 0; j < n; j++) {}
    /@ loop invariant range: 0 <= r <= m;
       loop invariant within: busy_time(rows, r) <= total_length(rows, r, n);
       loop assigns r;
       loop variant m - r;
    @/
    for (int64_t r = 0; r < m; r++) {
      row_adds_to_busy_time(rows, r);
      row_adds_to_total(rows, r, n);
    }
  }
*/
