/* In each slot, the rows of FFD's schedule put on each machine what FFD puts in that bin. */
#ifndef BT_CORE_COST_LEMMAS_FFD_ROWS_H
#define BT_CORE_COST_LEMMAS_FFD_ROWS_H

#include "core/cost/lemmas/ffd_time.h"

/* clang-format off */
#define SEGMENT_AT(t) segment_at(events, count, t)
#define IS_OPEN(k) (open_after(events, k) == 1)
#define FOR_FFD_ROWS(...) \
  (\forall bt_row *rows, integer m; are_ffd_rows(BT_TIMING, rows, m) ==> (__VA_ARGS__))
#define IN_SEGMENT(...) FOR_FFD_ROWS(\forall integer t; SEGMENT_AT(t) == k ==> (__VA_ARGS__))
/* clang-format on */

/*@ predicate are_ffd_rows(BT_GIVEN_TIMING, bt_row *rows, integer m) =
      0 <= m <= BT_MAX_TOTAL_PROCESSING &&
      \forall integer key; is_ffd_key(key) ==> is_ffd_schedule(BT_TIMING, rows, m);

    // No job that runs in segment k is in two bins.
    predicate has_bins(BT_GIVEN_SEGMENT) =
      \forall integer j; 0 <= j < n && present_after(events, j, k) == 1 ==> has_one_bin(BT_SEGMENT, j);
*/

/*@ ghost
  /@ requires has_heights(jobs, n, capacity);
     assigns \nothing;
     ensures load: !IS_OPEN(k) || has_bins(BT_SEGMENT) ==> IN_SEGMENT(\forall integer b;
       load(jobs, rows, m, b, t) == (IS_OPEN(k) ? bin_sum(BT_SEGMENT, b, -1, \true, n) : 0));
     ensures on: !IS_OPEN(k) || has_bins(BT_SEGMENT) ==> IN_SEGMENT(
       machines_on(rows, m, t, BT_MAX_MACHINES) ==
         (IS_OPEN(k) ? bins_used(BT_SEGMENT, BT_MAX_MACHINES) : 0)); @/
  void bt_lemma_ffd_rows(BT_TIMING_PARAMETERS, int64_t k);
*/

#endif
