/* Sums over slots, restated as sums of the rows' lengths. */
#ifndef BT_VERIFIER_SCHEDULE_LEMMAS_LENGTHS_H
#define BT_VERIFIER_SCHEDULE_LEMMAS_LENGTHS_H

#include "schedule/events.acsl"

/*@ logic integer length_for(bt_row *rows, integer r, integer j) =
      rows[r].job == j ? rows[r].end - rows[r].start : 0;

    // The total length of job j's rows.
    logic integer job_length(bt_row *rows, integer m, integer j) =
      m <= 0 ? 0 : job_length(rows, m - 1, j) + length_for(rows, m - 1, j);

    predicate have_exact_lengths(bt_job *jobs, integer n, bt_row *rows, integer m) =
      \forall integer j; 0 <= j < n ==> job_length(rows, m, j) == jobs[j].processing;
*/

/*@ ghost
  /@ requires rows: are_in_range(rows, m);
     terminates \true;
     assigns \nothing;
     ensures received: \forall integer j;
       received(rows, m, j, BT_TIME_LIMIT) == job_length(rows, m, j);
  @/
  void bt_lemma_received_is_length(const bt_row *rows, int64_t m);

  /@ requires rows: 0 <= n && are_in_range(rows, m) && name_jobs(rows, m, n);
     requires exact: have_exact_lengths(jobs, n, rows, m);
     terminates \true;
     assigns \nothing;
     ensures at_most_processing: busy_time(rows, m) <= total_processing(jobs, n);
  @/
  void bt_lemma_busy_within_processing(const bt_job *jobs, int64_t n, const bt_row *rows,
                                       int64_t m);
*/

#endif
