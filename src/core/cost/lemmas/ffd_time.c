#include "core/cost/lemmas/ffd_time.h"

#include "lemmas/quotient.acsl"

/* clang-format off */
#define PRESENT(kind) present_sum(BT_SEGMENT, kind)
#define FITTING (capacity / jobs[0].height)
#define PAID_BY_TINY (bins > 0 && PRESENT(BT_HUGE_ITEMS) == 0 ? 1 : 0)
/* clang-format on */

/*@ // Applied by asserting it.
    predicate adds_segment(integer fitting, integer before, integer after, integer length,
                           integer bins, integer present) =
      0 <= length && fitting * bins <= present && after == before + length * bins ==>
        fitting * after <= fitting * before + length * present;
    lemma adding_segment: \forall integer fitting, before, after, length, bins, present;
      multiplies(fitting * bins, present, length) && distributes(before, length * bins, after, fitting) ==>
        adds_segment(fitting, before, after, length, bins, present);
*/

/*@ ghost
  void bt_lemma_no_ffd_time(const bt_job *jobs, int64_t n, int64_t capacity, const bt_event *events) {
    /@ loop invariant timed_work(jobs, j, capacity, events, 0, BT_ITEMS) == 0;
       BT_UP(j, 0, n); @/
    for (int64_t j = 0; j != n; j++) {}
  }

  void bt_lemma_heights(const bt_job *jobs, int64_t n, int64_t capacity) {
    /@ loop invariant \forall integer i; 0 <= i < j ==> 0 <= jobs[i].height <= capacity;
       BT_UP(j, 0, n); @/
    for (int64_t j = 0; j != n; j++) {
      /@ assert is_job(jobs, j, capacity); @/
    }
  }

  /@ requires has_heights(jobs, n, capacity) && BT_READABLE(jobs, n);
     requires ffd_ends_at(BT_SEGMENT, bins) && 0 < bins <= UINT32_MAX;
     assigns \nothing;
     ensures is_uniform(jobs, n) ==> FITTING * (bins - PAID_BY_TINY) <= PRESENT(BT_ITEMS); @/
  static void equal_jobs_fill(BT_SEGMENT_PARAMETERS, int64_t bins) {
    if (n == 0)
      return;
    /@ loop invariant is_uniform(jobs, n) && !is_huge(jobs[0].height, capacity) ==>
         present_sum(jobs, j, capacity, events, k, BT_HUGE_ITEMS) == 0;
       BT_UP(j, 0, n); @/
    for (int64_t j = 0; j != n; j++) {}
    bt_lemma_equal_heights(BT_SEGMENT, bins);
    /@ assert is_quotient(capacity, jobs[0].height, 1, capacity - jobs[0].height); @/
    /@ assert is_uniform(jobs, n) && PAID_BY_TINY == 0 ==> FITTING == 1; @/
    /@ assert same_product(FITTING, bins - 1, 1, bins - 1) && same_product(FITTING, bins, 1, bins); @/
  }

  /@ requires BT_HAS_INSTANCE && 0 <= PRESENT(BT_ITEMS) && 0 <= bins <= UINT32_MAX;
     requires PRESENT(BT_ITEMS) > 0 ? 0 < bins && are_ffd_bins(bins, BT_SEGMENT) : bins == 0;
     assigns \nothing;
     ensures packed: is_packed_by_ffd(BT_SEGMENT) && bins_used(BT_SEGMENT, BT_MAX_MACHINES) == bins;
     ensures uniform: is_uniform(jobs, n) ==> FITTING * (bins - PAID_BY_TINY) <= PRESENT(BT_ITEMS); @/
  static void open_segment(BT_SEGMENT_PARAMETERS, int64_t bins) {
    bt_lemma_heights(jobs, n, capacity);
    /@ assert is_ffd_key(0); @/
    if (bins == 0)
      bt_lemma_nobody(BT_SEGMENT);
    else
      equal_jobs_fill(BT_SEGMENT, bins);
    bt_lemma_bin_contents(BT_SEGMENT, bins);
  }

  /@ requires 0 <= k && 0 <= length == open_length(events, k);
     requires length > 0 ==> bins_used(BT_SEGMENT, BT_MAX_MACHINES) == bins;
     assigns \nothing;
     ensures ffd_time(jobs, n, capacity, events, k + 1) == ffd_time(BT_SEGMENT) + length * bins; @/
  static void one_more_segment(BT_SEGMENT_PARAMETERS, int64_t length, int64_t bins) {
    /@ assert \let used = bins_used(BT_SEGMENT, BT_MAX_MACHINES);
         same_product(open_length(events, k), used, length, bins) &&
         same_product(open_length(events, k), used, 0, used); @/
  }

  void bt_lemma_ffd_time(BT_SEGMENT_PARAMETERS, int64_t length, int64_t bins, int64_t busy,
                         int64_t tiny, int64_t new_busy, int64_t new_tiny) {
    if (length > 0)
      open_segment(BT_SEGMENT, bins);
    one_more_segment(BT_SEGMENT, length, bins);
    bt_lemma_add_work(BT_SEGMENT, length, BT_ITEMS);
    /@ assert is_ffd_key(0); @/
    /@ assert packed: all_packed(jobs, n, capacity, events, k + 1); @/
    /@ assert distributes(bins - 1, 1, bins, length); @/
    /@ assert grows: new_busy - new_tiny == busy - tiny + length * (bins - PAID_BY_TINY); @/
    /@ assert multiplies(FITTING * (bins - PAID_BY_TINY), PRESENT(BT_ITEMS), length) &&
              distributes(busy - tiny, length * (bins - PAID_BY_TINY), new_busy - new_tiny, FITTING) &&
              adds_segment(FITTING, busy - tiny, new_busy - new_tiny, length, bins - PAID_BY_TINY,
                           PRESENT(BT_ITEMS)); @/
    /@ assert uniform: is_uniform(jobs, n) ==> FITTING * (new_busy - new_tiny) <=
         timed_work(jobs, n, capacity, events, k + 1, BT_ITEMS); @/
  }
*/
