#include "core/optimality/lemmas/slot_costs.h"
#include "core/optimality/lemmas/slot_rule.h"
#include "core/optimality/lemmas/work_done.h"

/* clang-format off */
#define PRESENT(kind, j) present_sum(jobs, j, capacity, events, k, kind)
#define IS_USED (open_after(events, k) == 1 && PRESENT(BT_ITEMS, n) > 0)
#define IS_TINY_ONLY (above == capacity / 2 && IS_USED && PRESENT(BT_HUGE_ITEMS, n) == 0)
#define FROM (events[k - 1].time)
#define UNTIL (events[k].time)
#define SEGMENT_LEMMA requires jobs == o->jobs && 0 < capacity && 0 < k < count; RIVAL_LEMMA
/* clang-format on */

/*@ ghost
  /@ requires FIRST <= t < LAST;
     SEGMENT_LEMMA;
     ensures open: FROM <= t < UNTIL && IS_USED ==> OPEN(t);
     ensures tiny: FROM <= t < UNTIL && IS_TINY_ONLY ==> IN(BT_TINY_SLOTS, t); @/
  static void slot_in_segment(const bt_job *jobs, GIVEN_C, int64_t k, int64_t t) {
    bt_lemma_running(SWEPT, t);
    /@ loop invariant 0 <= PRESENT(BT_HUGE_ITEMS, j);
       loop invariant FROM <= t < UNTIL && open_after(events, k) == 1 && PRESENT(BT_ITEMS, j) > 0 ==>
         OPEN(t);
       loop invariant FROM <= t < UNTIL && above == capacity / 2 && PRESENT(BT_HUGE_ITEMS, j) == 0 ==>
         \forall integer i; 0 <= i < j && IS_HUGE(i) ==> !RUNS(i, t);
       RISING(j, 0, n); @/
    for (int64_t j = 0; j != n; j++) {
      /@ assert above == capacity / 2 ==> (IS_HUGE(j) <==> is_huge(jobs[j].height, capacity)); @/
      bt_lemma_runs_in_segment(SWEPT, k, j, t);
    }
  }

  /@ requires is_swept(SWEPT) && 0 <= k < count;
     assigns \nothing;
     ensures FIRST < UNTIL < LAST && (0 < k ==> FIRST < FROM <= UNTIL); @/
  static void in_order(SWEPT_C, int64_t k) {
    /@ assert is_premise_key(0); @/
    /@ assert is_event(o->jobs, n, events, k) && (0 < k ==> is_event(o->jobs, n, events, k - 1)); @/
  }

  /@ SEGMENT_LEMMA;
     ensures open: (IS_USED ? UNTIL - FROM : 0) <= SIZE(BT_OPEN_SLOTS, FROM, UNTIL);
     ensures tiny: (IS_TINY_ONLY ? UNTIL - FROM : 0) <= SIZE(BT_TINY_SLOTS, FROM, UNTIL); @/
  static void segment(const bt_job *jobs, GIVEN_C, int64_t k) {
    in_order(SWEPT, k);
    /@ loop invariant IS_USED && FROM <= t ==>
         (t <= UNTIL ? ALL_IN(BT_OPEN_SLOTS, FROM, t) : ALL_IN(BT_OPEN_SLOTS, FROM, UNTIL));
       loop invariant IS_TINY_ONLY && FROM <= t ==>
         (t <= UNTIL ? ALL_IN(BT_TINY_SLOTS, FROM, t) : ALL_IN(BT_TINY_SLOTS, FROM, UNTIL));
       RISING(t, FIRST, LAST); @/
    for (int64_t t = FIRST; t != LAST; t++)
      slot_in_segment(jobs, GIVEN, k, t);
  }

  void bt_lemma_timing_cost(const bt_job *jobs, GIVEN_C) {
    /@ assert SLOTS(BT_TINY_SLOTS, FIRST) == 0 && SLOTS(BT_OPEN_SLOTS, FIRST) == 0; @/
    if (count == 0)
      return;
    in_order(SWEPT, 0);
    /@ assert open_length(events, 0) == 0; @/
    /@ loop invariant FIRST < FROM < LAST;
       loop invariant above == capacity / 2 ==>
         tiny_only_time(jobs, n, capacity, events, k) <= SLOTS(BT_TINY_SLOTS, FROM);
       loop invariant tiny_only_time(jobs, n, capacity, events, k) <=
         span_time(jobs, n, capacity, events, k) <= SLOTS(BT_OPEN_SLOTS, FROM);
       RISING(k, 1, count); @/
    for (int64_t k = 1; k != count; k++) {
      in_order(SWEPT, k);
      segment(jobs, GIVEN, k);
    }
  }
*/
