/* The budget W of spec/optimality.md, and the two kinds of stretch that it pays for. */
#ifndef BT_CORE_OPTIMALITY_LEMMAS_BUDGET_H
#define BT_CORE_OPTIMALITY_LEMMAS_BUDGET_H

#include "core/optimality/lemmas/rival.h"

/* clang-format off */
#define OUTER_WORK(t, k) outer_work(SWEPT, zone, rows, size, t, k)
#define BUDGET(t) (RIVAL_TINY(t) + SLOTS(zone, t) + OUTER_WORK(t, n))
#define PAID(s, t) is_paid(GIVEN, zone, s, t)
#define BUDGET_LEMMA requires IS_ZONE(zone) && jobs == o->jobs; RIVAL_LEMMA
#define BUDGET_C const bt_job *jobs, GIVEN_C, int64_t zone
#define BUDGET_OF jobs, GIVEN, zone
/* clang-format on */

/*@ logic integer outer_work(SWEPT_L, integer zone, bt_row *rows, integer size, integer t,
                             integer k) =
      k <= 0 ? 0 : OUTER_WORK(t, k - 1) + (OUTER(zone, k - 1) ? RIVAL(k - 1, t) : 0);

    // The open slots of [s, t) are within its budget.
    predicate is_paid(GIVEN_L, integer zone, integer s, integer t) =
      FOR_RIVALS(SIZE(BT_OPEN_SLOTS, s, t) <= BUDGET(t) - BUDGET(s));

    // Slot t runs a huge job that is due by r.
    predicate serves(SWEPT_L, integer t, integer r) =
      \exists integer j; IS_JOB(j) && IS_HUGE(j) && RUNS(j, t) && DEADLINE(j) <= r;

    // As is_premise_key: it names the slot.
    predicate is_slot_of(integer t, integer l, integer r) = l <= t < r;

    predicate all_serve(SWEPT_L, integer l, integer r) =
      \forall integer t; is_slot_of(t, l, r) ==> !OPEN(t) || serves(SWEPT, t, r);

    // No huge job that is due by r brings work into [l, r).
    predicate none_carried(SWEPT_L, integer l, integer r) =
      \forall integer j; IS_JOB(j) && IS_HUGE(j) && DEADLINE(j) <= r && ARRIVAL(j) < l ==>
        DONE(j, l) == PROCESSING(j);
*/

/*@ ghost
  /@ requires FIRST <= t < LAST;
     BUDGET_LEMMA;
     ensures closed: !OPEN(t) ==> PAID(t, t + 1);
     ensures used: FOR_RIVALS(\forall integer j; IS_JOB(j) ==>
       RIVAL(j, t + 1) - RIVAL(j, t) <= BUDGET(t + 1) - BUDGET(t)); @/
  void bt_lemma_budget_step(BUDGET_C, int64_t t);

  /@ requires FIRST <= l <= u < LAST && IS_JOB(j);
     BUDGET_LEMMA;
     ensures !IS_HUGE(j) && URGENT(j, u) && ARRIVAL(j) <= l && DONE(j, l) == l - ARRIVAL(j) ==>
       PAID(l, u + 1); @/
  void bt_lemma_tiny_stretch(BUDGET_C, int64_t j, int64_t l, int64_t u);

  /@ requires FIRST <= l <= r <= LAST;
     BUDGET_LEMMA;
     ensures all_serve(SWEPT, l, r) && none_carried(SWEPT, l, r) ==> PAID(l, r); @/
  void bt_lemma_huge_stretch(BUDGET_C, int64_t l, int64_t r);

  /@ assigns \nothing;
     ensures PAID(s, t) && PAID(t, u) ==> PAID(s, u); @/
  void bt_lemma_paid_adds(BUDGET_C, int64_t s, int64_t t, int64_t u);
*/

#endif
