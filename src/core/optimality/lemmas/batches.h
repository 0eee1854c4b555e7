/* Lemmas 1 to 3 of spec/optimality.md: the shape of the set B. */
#ifndef BT_CORE_OPTIMALITY_LEMMAS_BATCHES_H
#define BT_CORE_OPTIMALITY_LEMMAS_BATCHES_H

#include "core/optimality/lemmas/notation.h"

/*@ // Every huge job that runs in [t, r) is due by r.
    predicate runs_only_due(SWEPT_L, integer t, integer r) =
      \forall integer j; IS_JOB(j) && IS_HUGE(j) && DONE(j, t) < DONE(j, r) ==> DEADLINE(j) <= r;
*/

/*@ ghost
  /@ requires FIRST <= t < delta <= LAST;
     LEMMA;
     ensures !BATCH(t) ==> LOAD(t, delta, n) < delta - t; @/
  void bt_lemma_spare_slot(SWEPT_C, int64_t t, int64_t delta);

  /@ requires FIRST <= t <= LAST;
     LEMMA;
     ensures \forall integer j; IS_JOB(j) && IS_HUGE(j) && URGENT(j, t) ==> BATCH(t); @/
  void bt_lemma_urgent_in_batch(SWEPT_C, int64_t t);

  /@ requires FIRST <= t <= r <= LAST;
     LEMMA;
     ensures ALL_IN(BT_BATCH_SLOTS, t, r) && !BATCH(r) ==> runs_only_due(SWEPT, t, r); @/
  void bt_lemma_due_in_batch(SWEPT_C, int64_t t, int64_t r);
*/

#endif
