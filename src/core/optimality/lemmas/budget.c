#include "core/optimality/lemmas/budget.h"

#include "core/optimality/lemmas/slot_rule.h"

/* clang-format off */
#define IS_ENCLOSED(j) (l <= ARRIVAL(j) && DEADLINE(j) <= r)
#define ENCLOSED_WORK(t, k) enclosed_work(SWEPT, zone, l, r, t, k)
/* clang-format on */

/*@ logic integer enclosed_work(SWEPT_L, integer zone, integer l, integer r, integer t, integer k) =
      k <= 0 ? 0 : ENCLOSED_WORK(t, k - 1) +
                   (OUTER(zone, k - 1) && IS_ENCLOSED(k - 1) ? DONE(k - 1, t) : 0);
*/

/*@ ghost
  void bt_lemma_paid_adds(BUDGET_C, int64_t s, int64_t t, int64_t u) {}

  /@ requires FIRST <= t < LAST && IS_ZONE(zone);
     LEMMA;
     ensures rises: FOR_RIVALS(OUTER_WORK(t, n) <= OUTER_WORK(t + 1, n));
     ensures outer: !IN(zone, t) ==> FOR_RIVALS(\forall integer j;
       IS_JOB(j) && IS_HUGE(j) && RIVAL_RUNS(j, t) ==> OUTER_WORK(t, n) < OUTER_WORK(t + 1, n)); @/
  static void outer_work_step(BUDGET_C, int64_t t) {
    /@ loop invariant FOR_RIVALS(OUTER_WORK(t, k) <= OUTER_WORK(t + 1, k));
       loop invariant !IN(zone, t) ==> FOR_RIVALS(\forall integer j;
         0 <= j < k && IS_HUGE(j) && RIVAL_RUNS(j, t) ==> OUTER_WORK(t, k) < OUTER_WORK(t + 1, k));
       RISING(k, 0, n); @/
    for (int64_t k = 0; k != n; k++) {
      bt_lemma_outer(SWEPT, zone, k, t);
      /@ assert FOR_RIVALS(RIVAL(k, t) <= RIVAL(k, t + 1) &&
                           (RIVAL_RUNS(k, t) ==> ARRIVAL(k) <= t < DEADLINE(k))); @/
    }
  }

  void bt_lemma_budget_step(BUDGET_C, int64_t t) {
    outer_work_step(BUDGET_OF, t);
    /@ assert SLOTS(zone, t) <= SLOTS(zone, t + 1); @/
    /@ assert FOR_RIVALS(RIVAL_TINY(t) <= RIVAL_TINY(t + 1)); @/
    bt_lemma_rival_slot(jobs, o, n, capacity, above, t);
  }

  /@ requires FIRST <= l <= u < LAST && IS_JOB(j);
     LEMMA;
     ensures !IS_HUGE(j) && URGENT(j, u) && ARRIVAL(j) <= l ==>
       SIZE(BT_OPEN_SLOTS, l, u + 1) <= DONE(j, u + 1) - DONE(j, l); @/
  static void runs_when_open(SWEPT_C, int64_t j, int64_t l, int64_t u) {
    /@ loop invariant !IS_HUGE(j) && URGENT(j, u) && ARRIVAL(j) <= l ==>
         SIZE(BT_OPEN_SLOTS, l, t) <= DONE(j, t) - DONE(j, l);
       RISING(t, l, u + 1); @/
    for (int64_t t = l; t != u + 1; t++) {
      /@ assert DONE(j, t) <= DONE(j, u); @/
      bt_lemma_rule(SWEPT, t);
    }
  }

  /@ requires FIRST <= l <= r <= LAST && IS_JOB(j);
     BUDGET_LEMMA;
     ensures FOR_RIVALS(RIVAL(j, r) - RIVAL(j, l) <= BUDGET(r) - BUDGET(l)); @/
  static void budget_covers_job(BUDGET_C, int64_t j, int64_t l, int64_t r) {
    /@ loop invariant FOR_RIVALS(RIVAL(j, t) - RIVAL(j, l) <= BUDGET(t) - BUDGET(l));
       RISING(t, l, r); @/
    for (int64_t t = l; t != r; t++)
      bt_lemma_budget_step(BUDGET_OF, t);
  }

  void bt_lemma_tiny_stretch(BUDGET_C, int64_t j, int64_t l, int64_t u) {
    /@ assert URGENT(j, u) && ARRIVAL(j) <= l && DONE(j, l) == l - ARRIVAL(j) ==>
         FOR_RIVALS(DONE(j, u + 1) - DONE(j, l) <= RIVAL(j, u + 1) - RIVAL(j, l)); @/
    runs_when_open(SWEPT, j, l, u);
    budget_covers_job(BUDGET_OF, j, l, u + 1);
  }

  /@ requires FIRST <= l <= t < r <= LAST && IS_ZONE(zone);
     LEMMA;
     ensures rises: ENCLOSED_WORK(t, n) <= ENCLOSED_WORK(t + 1, n);
     ensures served: serves(SWEPT, t, r) && none_carried(SWEPT, l, r) && !IN(zone, t) ==>
       ENCLOSED_WORK(t, n) < ENCLOSED_WORK(t + 1, n); @/
  static void enclosed_work_step(SWEPT_C, int64_t zone, int64_t l, int64_t r, int64_t t) {
    /@ loop invariant ENCLOSED_WORK(t, k) <= ENCLOSED_WORK(t + 1, k);
       loop invariant none_carried(SWEPT, l, r) && !IN(zone, t) ==> \forall integer j;
         0 <= j < k && IS_HUGE(j) && RUNS(j, t) && DEADLINE(j) <= r ==>
           ENCLOSED_WORK(t, k) < ENCLOSED_WORK(t + 1, k);
       RISING(k, 0, n); @/
    for (int64_t k = 0; k != n; k++) {
      bt_lemma_outer(SWEPT, zone, k, t);
      /@ assert DONE(k, l) <= DONE(k, t) <= DONE(k, t + 1) <= PROCESSING(k) &&
                (RUNS(k, t) ==> ARRIVAL(k) <= t < DEADLINE(k)); @/
    }
  }

  /@ requires FIRST <= l <= r <= LAST && IS_ZONE(zone);
     LEMMA;
     ensures FOR_RIVALS(ENCLOSED_WORK(r, n) - ENCLOSED_WORK(l, n) <=
                        OUTER_WORK(r, n) - OUTER_WORK(l, n)); @/
  static void rival_does_as_much(BUDGET_C, int64_t l, int64_t r) {
    /@ loop invariant FOR_RIVALS(ENCLOSED_WORK(r, k) - ENCLOSED_WORK(l, k) <=
                                 OUTER_WORK(r, k) - OUTER_WORK(l, k));
       RISING(k, 0, n); @/
    for (int64_t k = 0; k != n; k++) {
      /@ assert FOR_RIVALS((IS_ENCLOSED(k) ? DONE(k, r) - DONE(k, l) : 0) <=
                           RIVAL(k, r) - RIVAL(k, l)); @/
    }
  }

  void bt_lemma_huge_stretch(BUDGET_C, int64_t l, int64_t r) {
    /@ loop invariant all_serve(SWEPT, l, r) && none_carried(SWEPT, l, r) ==>
         SIZE(BT_OPEN_SLOTS, l, t) <= SIZE(zone, l, t) + ENCLOSED_WORK(t, n) - ENCLOSED_WORK(l, n);
       RISING(t, l, r); @/
    for (int64_t t = l; t != r; t++) {
      /@ assert is_slot_of(t, l, r); @/
      enclosed_work_step(SWEPT, zone, l, r, t);
    }
    rival_does_as_much(BUDGET_OF, l, r);
  }
*/
