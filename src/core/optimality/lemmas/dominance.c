#include "core/optimality/lemmas/dominance.h"

#include "core/optimality/lemmas/batches.h"
#include "core/optimality/lemmas/slot_rule.h"

/*@ // Lemma 4 (i) for the slots before r, and (ii) for those before u.
    predicate dominates(GIVEN_L, integer zone, integer r, integer u) =
      (\forall integer t; is_slot_of(t, FIRST, r) ==> BATCH(t) || PAID(FIRST, t)) &&
      (\forall integer t; is_slot_of(t, FIRST, u) ==> BATCH(t) || PAID(FIRST, t + 1));
*/

/*@ ghost
  /@ requires FIRST <= t <= e <= r <= LAST;
     LEMMA;
     ensures BATCH(t) && ALL_IN(BT_BATCH_SLOTS, t, e) && !BATCH(e) ==> serves(SWEPT, t, r); @/
  static void block_serves(SWEPT_C, int64_t t, int64_t e, int64_t r) {
    bt_lemma_due_in_batch(SWEPT, t, e);
    bt_lemma_rule(SWEPT, t);
    bt_lemma_running(SWEPT, t);
  }

  /@ requires FIRST <= t <= r <= LAST;
     LEMMA;
     ensures BATCH(t) && !BATCH(r) ==> serves(SWEPT, t, r); @/
  static void batch_serves(SWEPT_C, int64_t t, int64_t r) {
    /@ loop invariant BATCH(t) && !serves(SWEPT, t, r) ==> ALL_IN(BT_BATCH_SLOTS, t, e);
       RISING(e, t, r); @/
    for (int64_t e = t; e != r; e++)
      block_serves(SWEPT, t, e, r);
    block_serves(SWEPT, t, r, r);
  }

  /@ requires FIRST <= u < r <= LAST;
     LEMMA;
     ensures OPEN(u) && !BATCH(u) && !serves(SWEPT, u, r) ==> none_carried(SWEPT, u + 1, r); @/
  static void none_waits(SWEPT_C, int64_t u, int64_t r) {
    bt_lemma_urgent_in_batch(SWEPT, u);
    bt_lemma_rule(SWEPT, u);
    bt_lemma_running(SWEPT, u);
    /@ assert OPEN(u) && !BATCH(u) && !serves(SWEPT, u, r) ==>
         \forall integer j; IS_JOB(j) && IS_HUGE(j) && DEADLINE(j) <= r ==> LEFT(j, u) <= 0; @/
  }

  /@ requires FIRST <= u < r <= LAST;
     BUDGET_LEMMA;
     ensures (BATCH(u) || PAID(FIRST, u + 1)) && !BATCH(r) && all_serve(SWEPT, u + 1, r) ==>
       PAID(FIRST, r) || !OPEN(u) || serves(SWEPT, u, r); @/
  static void serves_or_ends(BUDGET_C, int64_t u, int64_t r) {
    batch_serves(SWEPT, u, r);
    none_waits(SWEPT, u, r);
    bt_lemma_huge_stretch(BUDGET_OF, u + 1, r);
    bt_lemma_paid_adds(BUDGET_OF, FIRST, u + 1, r);
  }

  /@ assigns \nothing;
     ensures all_serve(SWEPT, u + 1, r) && (!OPEN(u) || serves(SWEPT, u, r)) ==>
       all_serve(SWEPT, u, r); @/
  static void one_more_serves(SWEPT_C, int64_t u, int64_t r) {
    /@ assert \forall integer t; is_slot_of(t, u, r) ==> t == u || is_slot_of(t, u + 1, r); @/
  }

  // Lemma 4 (i).
  /@ requires FIRST <= r <= LAST && dominates(GIVEN, zone, r, r);
     BUDGET_LEMMA;
     ensures BATCH(r) || PAID(FIRST, r); @/
  static void paid_before(BUDGET_C, int64_t r) {
    /@ loop invariant BATCH(r) || PAID(FIRST, r) || all_serve(SWEPT, u, r);
       FALLING(u, r, FIRST); @/
    for (int64_t u = r; u != FIRST; u--) {
      /@ assert is_slot_of(u - 1, FIRST, r); @/
      serves_or_ends(BUDGET_OF, u - 1, r);
      one_more_serves(SWEPT, u - 1, r);
    }
    /@ assert none_carried(SWEPT, FIRST, r); @/
    bt_lemma_huge_stretch(BUDGET_OF, FIRST, r);
  }

  /@ requires FIRST <= l <= u < LAST && IS_JOB(j);
     LEMMA;
     ensures !IS_HUGE(j) && URGENT(j, u) && ARRIVAL(j) <= l && BATCH(l) ==>
       DONE(j, l + 1) == DONE(j, l) + 1;
     ensures l < ARRIVAL(j) ==> DONE(j, l + 1) == 0; @/
  static void runs_in_batch(SWEPT_C, int64_t j, int64_t l, int64_t u) {
    /@ assert DONE(j, l) <= DONE(j, u); @/
    bt_lemma_rule(SWEPT, l);
  }

  /@ requires FIRST <= u < LAST && IS_JOB(j) && dominates(GIVEN, zone, u + 1, u);
     BUDGET_LEMMA;
     ensures !IS_HUGE(j) && URGENT(j, u) && !BATCH(u) ==> PAID(FIRST, u + 1); @/
  static void paid_for_urgent(BUDGET_C, int64_t j, int64_t u) {
    /@ loop invariant !IS_HUGE(j) && URGENT(j, u) && ARRIVAL(j) <= l && !PAID(FIRST, u + 1) ==>
         DONE(j, l) == l - ARRIVAL(j) && (l == u + 1 ==> BATCH(u));
       RISING(l, FIRST, u + 1); @/
    for (int64_t l = FIRST; l != u + 1; l++) {
      /@ assert is_slot_of(l, FIRST, u + 1); @/
      /@ assert BATCH(l) || PAID(FIRST, l); @/
      runs_in_batch(SWEPT, j, l, u);
      bt_lemma_tiny_stretch(BUDGET_OF, j, l, u);
      bt_lemma_paid_adds(BUDGET_OF, FIRST, l, u + 1);
    }
  }

  /@ requires FIRST <= u < LAST;
     LEMMA;
     ensures OPEN(u) && !BATCH(u) ==> \exists integer j; IS_JOB(j) && !IS_HUGE(j) && URGENT(j, u); @/
  static void tiny_job_is_urgent(SWEPT_C, int64_t u) {
    bt_lemma_urgent_in_batch(SWEPT, u);
    bt_lemma_rule(SWEPT, u);
  }

  // Lemma 4 (ii).
  /@ requires FIRST <= u < LAST && dominates(GIVEN, zone, u + 1, u);
     BUDGET_LEMMA;
     ensures BATCH(u) || PAID(FIRST, u + 1); @/
  static void paid_after(BUDGET_C, int64_t u) {
    /@ assert is_slot_of(u, FIRST, u + 1); @/
    bt_lemma_budget_step(BUDGET_OF, u);
    bt_lemma_paid_adds(BUDGET_OF, FIRST, u, u + 1);
    /@ assert BATCH(u) || OPEN(u) || PAID(FIRST, u + 1); @/
    /@ loop invariant BATCH(u) || PAID(FIRST, u + 1) ||
         \forall integer i; 0 <= i < j && !IS_HUGE(i) ==> !URGENT(i, u);
       RISING(j, 0, n); @/
    for (int64_t j = 0; j != n; j++)
      paid_for_urgent(BUDGET_OF, j, u);
    tiny_job_is_urgent(SWEPT, u);
  }

  /@ assigns \nothing;
     ensures \forall integer t; is_slot_of(t, FIRST, r + 1) ==> t == r || is_slot_of(t, FIRST, r); @/
  static void one_more_slot(int64_t r) {}

  /@ requires IS_ZONE(zone);
     LEMMA;
     ensures FOR_RIVALS(OUTER_WORK(FIRST, n) == 0 && OUTER_WORK(LAST, n) == OUTER_TIME(zone, n)); @/
  static void outer_work_at_the_ends(BUDGET_C) {
    /@ loop invariant FOR_RIVALS(OUTER_WORK(FIRST, k) == 0);
       loop invariant FOR_RIVALS(OUTER_WORK(LAST, k) == OUTER_TIME(zone, k));
       RISING(k, 0, n); @/
    for (int64_t k = 0; k != n; k++) {
      /@ assert FOR_RIVALS(RIVAL(k, FIRST) == 0 && RIVAL(k, LAST) == PROCESSING(k)); @/
    }
  }

  void bt_lemma_dominance(BUDGET_C) {
    /@ loop invariant dominates(GIVEN, zone, r, r);
       RISING(r, FIRST, LAST); @/
    for (int64_t r = FIRST; r != LAST; r++) {
      one_more_slot(r);
      paid_before(BUDGET_OF, r);
      paid_after(BUDGET_OF, r);
    }
    paid_before(BUDGET_OF, LAST);
    bt_lemma_rule(SWEPT, LAST);
    /@ assert PAID(FIRST, LAST); @/
    outer_work_at_the_ends(BUDGET_OF);
  }
*/
