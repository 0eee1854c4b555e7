/* Lemma 5. */
#include "core/optimality/lemmas/credits.h"

#include "core/optimality/lemmas/batches.h"
#include "core/optimality/lemmas/slot_rule.h"

/*@ predicate is_credited(SWEPT_L, integer t) =
      BATCH(t) || CREDITS(t, n) <= SLOTS(BT_COVERED_SLOTS, t);

    predicate is_block(SWEPT_L, integer t, integer r) =
      !BATCH(t) && !BATCH(r) && ALL_IN(BT_BATCH_SLOTS, t + 1, r);
*/

/*@ ghost
  /@ requires FIRST <= t < LAST && IS_JOB(j);
     LEMMA;
     ensures !BATCH(t) ==> CREDIT(j, t + 1) - CREDIT(j, t) <= (IS_HUGE(j) && RUNS(j, t) ? 1 : 0); @/
  static void credit_outside(SWEPT_C, int64_t j, int64_t t) {
    bt_lemma_outer(SWEPT, BT_BATCH_SLOTS, j, t);
  }

  /@ requires FIRST <= t < LAST;
     LEMMA;
     ensures !BATCH(t) ==> \forall integer i, j; 0 <= i < j < n && IS_HUGE(i) && IS_HUGE(j) ==>
       !RUNS(i, t) || !RUNS(j, t); @/
  static void one_runs_outside(SWEPT_C, int64_t t) {
    /@ assert \forall integer j; IS_JOB(j) && RUNS(j, t) ==> LEFT(j, t) > 0; @/
    bt_lemma_urgent_in_batch(SWEPT, t);
    bt_lemma_rule(SWEPT, t);
  }

  /@ requires FIRST <= t < LAST;
     LEMMA;
     ensures !BATCH(t) ==> CREDITS(t + 1, n) - CREDITS(t, n) <= SIZE(BT_COVERED_SLOTS, t, t + 1); @/
  static void slot_outside(SWEPT_C, int64_t t) {
    one_runs_outside(SWEPT, t);
    /@ loop invariant !BATCH(t) ==> CREDITS(t + 1, k) <= CREDITS(t, k) + 1;
       loop invariant !BATCH(t) && CREDITS(t + 1, k) > CREDITS(t, k) ==>
         \exists integer j; 0 <= j < k && IS_HUGE(j) && RUNS(j, t);
       RISING(k, 0, n); @/
    for (int64_t k = 0; k != n; k++)
      credit_outside(SWEPT, k, t);
    bt_lemma_running(SWEPT, t);
  }

  /@ requires FIRST <= t < r <= LAST && IS_JOB(j);
     LEMMA;
     ensures is_block(SWEPT, t, r) ==> CREDIT(j, r) - CREDIT(j, t + 1) <= SHARE(j, t, r); @/
  static void credit_in_block(SWEPT_C, int64_t j, int64_t t, int64_t r) {
    bt_lemma_due_in_batch(SWEPT, t + 1, r);
    bt_lemma_outer(SWEPT, BT_BATCH_SLOTS, j, t);
    /@ assert is_block(SWEPT, t, r) && t < ARRIVAL(j) && DEADLINE(j) <= r ==>
         !OUTER(BT_BATCH_SLOTS, j); @/
  }

  /@ requires FIRST <= t < r <= LAST;
     LEMMA;
     ensures is_block(SWEPT, t, r) ==>
       CREDITS(r, n) - CREDITS(t + 1, n) <= SIZE(BT_COVERED_SLOTS, t + 1, r); @/
  static void block(SWEPT_C, int64_t t, int64_t r) {
    /@ loop invariant is_block(SWEPT, t, r) ==> CREDITS(r, k) - CREDITS(t + 1, k) <= LOAD(t, r, k);
       RISING(k, 0, n); @/
    for (int64_t k = 0; k != n; k++)
      credit_in_block(SWEPT, k, t, r);
    bt_lemma_spare_slot(SWEPT, t, r);
    bt_lemma_sizes(SWEPT, t + 1, r);
  }

  /@ LEMMA;
     ensures is_credited(SWEPT, FIRST) && !BATCH(FIRST); @/
  static void no_credit_yet(SWEPT_C) {
    /@ loop invariant CREDITS(FIRST, k) == 0;
       RISING(k, 0, n); @/
    for (int64_t k = 0; k != n; k++) {
    }
    bt_lemma_rule(SWEPT, FIRST);
  }

  /@ requires FIRST < r <= LAST && \forall integer t; FIRST <= t < r ==> is_credited(SWEPT, t);
     LEMMA;
     ensures is_credited(SWEPT, r); @/
  static void credited_next(SWEPT_C, int64_t r) {
    /@ loop invariant is_credited(SWEPT, r) || ALL_IN(BT_BATCH_SLOTS, t, r);
       FALLING(t, r, FIRST); @/
    for (int64_t t = r; t != FIRST; t--) {
      /@ assert is_credited(SWEPT, t - 1); @/
      slot_outside(SWEPT, t - 1);
      block(SWEPT, t - 1, r);
    }
    no_credit_yet(SWEPT);
  }

  void bt_lemma_credits_covered(SWEPT_C) {
    no_credit_yet(SWEPT);
    /@ loop invariant \forall integer t; FIRST <= t <= r ==> is_credited(SWEPT, t);
       RISING(r, FIRST, LAST); @/
    for (int64_t r = FIRST; r != LAST; r++)
      credited_next(SWEPT, r + 1);
    /@ assert is_credited(SWEPT, LAST); @/
    bt_lemma_rule(SWEPT, LAST);
  }
*/
