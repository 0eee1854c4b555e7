/* The sets of slots, and R1 to R3, in the notation of the lemmas. */
#ifndef BT_CORE_OPTIMALITY_LEMMAS_SLOT_RULE_H
#define BT_CORE_OPTIMALITY_LEMMAS_SLOT_RULE_H

#include "core/optimality/lemmas/notation.h"

/*@ ghost
  /@ assigns \nothing;
     ensures slots_hold(SWEPT); @/
  void bt_lemma_slots(SWEPT_C);

  /@ requires FIRST <= t <= LAST;
     assigns \nothing;
     ensures SIZE(zone, t, t + 1) == (is_in(SWEPT, zone, t) ? 1 : 0); @/
  void bt_lemma_membership(SWEPT_C, int64_t zone, int64_t t);

  /@ requires 0 <= n && FIRST <= t <= LAST;
     assigns \nothing;
     ensures open: OPEN(t) <==> \exists integer j; IS_JOB(j) && RUNS(j, t);
     ensures covered: COVERED(t) <==> \exists integer j; IS_JOB(j) && IS_HUGE(j) && RUNS(j, t);
     ensures tiny: IN(BT_TINY_SLOTS, t) <==> OPEN(t) && !COVERED(t); @/
  void bt_lemma_running(SWEPT_C, int64_t t);

  /@ requires 0 <= n && FIRST <= t <= LAST;
     assigns \nothing;
     ensures BATCH(t) <==> \exists integer j; IS_JOB(j) && IS_HUGE(j) && LEFT(j, t) > 0 &&
       LOAD(t, DEADLINE(j), n) >= DEADLINE(j) - t; @/
  void bt_lemma_batch(SWEPT_C, int64_t t);

  /@ requires FIRST <= t <= LAST;
     LEMMA;
     ensures r1: OPEN(t) && !BATCH(t) ==> \exists integer j; IS_JOB(j) && URGENT(j, t);
     ensures batch: BATCH(t) ==> OPEN(t) && COVERED(t) && FIRST < t < LAST;
     ensures r2: \forall integer j; IS_JOB(j) && OPEN(t) && LEFT(j, t) > 0 ==>
       (IS_HUGE(j) ? COVERED(t) : RUNS(j, t));
     ensures r3: \forall integer j, i;
       IS_JOB(j) && IS_JOB(i) && IS_HUGE(j) && IS_HUGE(i) && i != j &&
       RUNS(j, t) && !URGENT(j, t) && LEFT(i, t) > 0 ==> DEADLINE(j) <= DEADLINE(i) && !RUNS(i, t);
  @/
  void bt_lemma_rule(SWEPT_C, int64_t t);

  /@ requires IS_ZONE(zone) && IS_JOB(j);
     LEMMA;
     ensures IS_HUGE(j) && ARRIVAL(j) <= t < DEADLINE(j) && !IN(zone, t) ==> OUTER(zone, j); @/
  void bt_lemma_outer(SWEPT_C, int64_t zone, int64_t j, int64_t t);

  /@ requires FIRST <= s <= t <= LAST;
     LEMMA;
     ensures batch: SIZE(BT_BATCH_SLOTS, s, t) <= SIZE(BT_COVERED_SLOTS, s, t);
     ensures open:
       SIZE(BT_OPEN_SLOTS, s, t) == SIZE(BT_COVERED_SLOTS, s, t) + SIZE(BT_TINY_SLOTS, s, t);
     ensures none: SIZE(BT_NO_SLOTS, s, t) == 0; @/
  void bt_lemma_sizes(SWEPT_C, int64_t s, int64_t t);
*/

#endif
