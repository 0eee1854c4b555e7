/* E1 and E2 of spec/optimality.md: from the pieces of reverse EDF to the slots that jobs own. */
#ifndef BT_CORE_OPTIMALITY_LEMMAS_OWNERS_H
#define BT_CORE_OPTIMALITY_LEMMAS_OWNERS_H

#include "core/optimality/lemmas/notation.h"

/*@ ghost
  /@ requires is_swept(SWEPT);
     assigns \nothing;
     ensures owns_holds(o, n, pieces, owned); @/
  void bt_lemma_owns(SWEPT_C);

  /@ requires is_swept(SWEPT);
     assigns \nothing;
     ensures \forall integer delta;
       AHEAD(t, delta, n) == owned_ahead(o->jobs, pieces, t, delta, owned); @/
  void bt_lemma_ahead(SWEPT_C, int64_t t);

  /@ requires is_swept(SWEPT) && from <= to;
     assigns \nothing;
     ensures once: 0 <= AHEAD(t, to, n) - AHEAD(t, from, n) <= to - from;
     ensures after_arrival: from <= t + 1 ==> AHEAD(t, from, n) == 0; @/
  void bt_lemma_one_owner(SWEPT_C, int64_t t, int64_t from, int64_t to);

  // Lemma 2b, for a job that owns a slot up to u, and E2, for one that is short of its processing.
  /@ requires is_swept(SWEPT) && IS_JOB(j);
     assigns \nothing;
     ensures IS_HUGE(j) && t < ARRIVAL(j) <= u < DEADLINE(j) &&
       (OWNS(j, u + 1) > 0 ||
        (has_foresight(o, n, pieces, owned) && OWNS(j, LAST) < PROCESSING(j))) ==>
         AHEAD(t, u + 1, n) > AHEAD(t, u, n); @/
  void bt_lemma_slot_taken(SWEPT_C, int64_t j, int64_t t, int64_t u);
*/

#endif
