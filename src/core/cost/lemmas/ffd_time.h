/* What the costing keeps true of FFD's schedule, segment by segment. */
#ifndef BT_CORE_COST_LEMMAS_FFD_TIME_H
#define BT_CORE_COST_LEMMAS_FFD_TIME_H

#include "core/cost/lemmas/ffd_steps.h"
#include "core/cost/lemmas/present_sums.h"

/*@ // "For every key, P" says just P, but the prover opens it only once a key is asserted.
    predicate is_ffd_key(integer key) = 0 <= key <= BT_MAX_MACHINES;

    predicate are_ffd_bins(integer bins, BT_GIVEN_SEGMENT) =
      \forall integer key; is_ffd_key(key) ==> ffd_ends_at(BT_SEGMENT, bins);

    predicate has_one_bin(BT_GIVEN_SEGMENT, integer j) =
      (\exists integer b; is_in_bin(BT_SEGMENT, j, b)) &&
      \forall integer a, b; is_in_bin(BT_SEGMENT, j, a) && is_in_bin(BT_SEGMENT, j, b) ==> a == b;

    predicate is_packed_by_ffd(BT_GIVEN_SEGMENT) =
      (\forall integer j; 0 <= j < n && present_after(events, j, k) == 1 ==>
         has_one_bin(BT_SEGMENT, j)) &&
      \forall integer b; 0 <= b < BT_MAX_MACHINES ==> bin_sum(BT_SEGMENT, b, -1, \true, n) <= capacity;

    predicate is_uniform(bt_job *jobs, integer n) =
      0 < n && 0 < jobs[0].height && have_equal_heights(jobs, n);

    predicate all_packed(BT_GIVEN_TIMING) =
      \forall integer k; 0 <= k < count ==> open_length(events, k) <= 0 || is_packed_by_ffd(BT_SEGMENT);

    predicate is_ffd_time(integer busy, integer tiny, BT_GIVEN_SEGMENT) =
      \forall integer key; is_ffd_key(key) ==>
        busy == ffd_time(BT_SEGMENT) && all_packed(BT_SEGMENT) &&
        (is_uniform(jobs, n) ==>
           (capacity / jobs[0].height) * (busy - tiny) <= timed_work(BT_SEGMENT, BT_ITEMS));
*/

/*@ ghost
  /@ requires is_instance(jobs, n, capacity);
     assigns \nothing;
     ensures has_heights(jobs, n, capacity); @/
  void bt_lemma_heights(const bt_job *jobs, int64_t n, int64_t capacity);

  /@ requires has_heights(jobs, n, capacity) && BT_READABLE(jobs, n);
     requires ffd_ends_at(BT_SEGMENT, bins) && 0 <= bins <= UINT32_MAX;
     assigns \nothing;
     ensures is_packed_by_ffd(BT_SEGMENT) && bins_used(BT_SEGMENT, BT_MAX_MACHINES) == bins; @/
  void bt_lemma_bin_contents(BT_SEGMENT_PARAMETERS, int64_t bins);

  /@ requires 0 <= n;
     assigns \nothing;
     ensures is_ffd_time(0, 0, jobs, n, capacity, events, 0); @/
  void bt_lemma_no_ffd_time(const bt_job *jobs, int64_t n, int64_t capacity, const bt_event *events);

  /@ requires instance: BT_HAS_INSTANCE && k >= 0 && 0 <= length == open_length(events, k);
     requires before: is_ffd_time(busy, tiny, BT_SEGMENT);
     requires present: 0 <= present_sum(BT_SEGMENT, BT_ITEMS) && 0 <= bins <= UINT32_MAX;
     requires bins: length > 0 && present_sum(BT_SEGMENT, BT_ITEMS) > 0
                      ? 0 < bins && are_ffd_bins(bins, BT_SEGMENT) : bins == 0;
     requires busy: new_busy == busy + length * bins;
     requires tiny: new_tiny ==
       tiny + (bins > 0 && present_sum(BT_SEGMENT, BT_HUGE_ITEMS) == 0 ? length : 0);
     assigns \nothing;
     ensures is_ffd_time(new_busy, new_tiny, jobs, n, capacity, events, k + 1); @/
  void bt_lemma_ffd_time(BT_SEGMENT_PARAMETERS, int64_t length, int64_t bins, int64_t busy,
                         int64_t tiny, int64_t new_busy, int64_t new_tiny);
*/

#endif
