/* Adding up a job's lengths in sorted order gives the same as adding them row by row. */
#ifndef BT_VERIFIER_SCHEDULE_LEMMAS_JOB_SWEEP_H
#define BT_VERIFIER_SCHEDULE_LEMMAS_JOB_SWEEP_H

#include "schedule/lemmas/lengths.h"
#include "schedule/lemmas/order.h"

/*@ // The length of job j's rows, among the first r, that the sweep has passed at position p.
    logic integer passed_length(bt_row *rows, int32_t *order, integer m, integer p, integer j,
                                integer r) =
      r <= 0 ? 0 : passed_length(rows, order, m, p, j, r - 1) +
                   (is_passed(rows, 1, order, m, p, r - 1) ? length_for(rows, r - 1, j) : 0);
*/

/*@ ghost
  /@ requires range: are_in_range(rows, m) && 0 <= p <= m;
     requires readable: BT_READABLE(order, m);
     requires sorted: is_sorted(rows, 1, order, 0, m);
     terminates \true;
     assigns \nothing;
     ensures none: p == 0 || rows[order[p - 1]].job < j ==>
       passed_length(rows, order, m, p, j, m) == 0;
     ensures part: passed_length(rows, order, m, p, j, m) <= job_length(rows, m, j);
     ensures all: p == m || rows[order[p]].job > j ==>
       passed_length(rows, order, m, p, j, m) == job_length(rows, m, j);
  @/
  void bt_lemma_passed_length(const bt_row *rows, int64_t m, const int32_t *order, int64_t p,
                              int64_t j);

  /@ requires range: 0 <= p < m <= BT_MAX_ROWS;
     requires readable: BT_READABLE(order, m);
     requires sorted: is_sorted(rows, 1, order, 0, m);
     terminates \true;
     assigns \nothing;
     ensures step: passed_length(rows, order, m, p + 1, j, m) ==
       passed_length(rows, order, m, p, j, m) + length_for(rows, order[p], j);
  @/
  void bt_lemma_pass_row(const bt_row *rows, int64_t m, const int32_t *order, int64_t p, int64_t j);
*/

#endif
