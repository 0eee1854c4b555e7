#include "core/optimality/lemmas/batches.h"

#include "core/optimality/lemmas/owners.h"
#include "core/optimality/lemmas/slot_rule.h"

/*@ // Of the huge jobs that wait at t, none is due by r, and none but j runs.
    predicate runs_early(SWEPT_L, integer j, integer t, integer r) =
      \forall integer i; IS_JOB(i) && IS_HUGE(i) && LEFT(i, t) > 0 ==>
        r < DEADLINE(i) && (RUNS(i, t) ==> i == j);

    // What the induction of Lemma 3 refutes: job j runs early in slot t, the last such before r.
    predicate is_last_early(SWEPT_L, integer j, integer t, integer r) =
      !BATCH(r) && runs_early(SWEPT, j, t, r) && runs_only_due(SWEPT, t + 1, r);
*/

/*@ ghost
  // Work becomes due only at the deadline of a waiting job.
  /@ requires FIRST <= t <= e < LAST;
     LEMMA;
     ensures !BATCH(t) && LOAD(t, e + 1, n) > e - t ==>
       DUE(t, e + 1, n) == (e == t ? 0 : DUE(t, e, n)); @/
  static void nothing_falls_due(SWEPT_C, int64_t t, int64_t e) {
    bt_lemma_batch(SWEPT, t);
    /@ loop invariant !BATCH(t) && LOAD(t, e + 1, n) > e - t ==>
         DUE(t, e + 1, j) == (e == t ? 0 : DUE(t, e, j));
       RISING(j, 0, n); @/
    for (int64_t j = 0; j != n; j++) {
    }
  }

  void bt_lemma_spare_slot(SWEPT_C, int64_t t, int64_t delta) {
    /@ loop invariant !BATCH(t) && t < e ==> LOAD(t, e, n) < e - t;
       RISING(e, t, delta); @/
    for (int64_t e = t; e != delta; e++) {
      nothing_falls_due(SWEPT, t, e);
      bt_lemma_one_owner(SWEPT, t, e, e + 1);
      bt_lemma_one_owner(SWEPT, t, e + 1, e + 1);
    }
  }

  /@ requires IS_JOB(j) && FIRST <= t <= LAST;
     LEMMA;
     ensures IS_HUGE(j) ==> LOAD(t, DEADLINE(j), n) >= LEFT(j, t); @/
  static void own_share(SWEPT_C, int64_t j, int64_t t) {
    /@ loop invariant LOAD(t, DEADLINE(j), i) >= (j < i && IS_HUGE(j) ? LEFT(j, t) : 0);
       RISING(i, 0, n); @/
    for (int64_t i = 0; i != n; i++) {
    }
  }

  void bt_lemma_urgent_in_batch(SWEPT_C, int64_t t) {
    bt_lemma_batch(SWEPT, t);
    /@ loop invariant \forall integer i; 0 <= i < j && IS_HUGE(i) && URGENT(i, t) ==> BATCH(t);
       RISING(j, 0, n); @/
    for (int64_t j = 0; j != n; j++)
      own_share(SWEPT, j, t);
  }

  // Where slot e has no owner that arrives after t, the load up to e passes from t to r.
  /@ requires FIRST <= t < r < e <= LAST;
     LEMMA;
     ensures is_last_early(SWEPT, j, t, r) && AHEAD(t, e + 1, n) <= AHEAD(t, e, n) ==>
       LOAD(t, e, n) <= LOAD(r, e, n) + 1 + AHEAD(t, r, n); @/
  static void load_carries(SWEPT_C, int64_t j, int64_t t, int64_t r, int64_t e) {
    /@ loop invariant is_last_early(SWEPT, j, t, r) && AHEAD(t, e + 1, n) <= AHEAD(t, e, n) ==>
         LOAD(t, e, i) <= LOAD(r, e, i) + (j < i ? 1 : 0) + AHEAD(t, r, i);
       RISING(i, 0, n); @/
    for (int64_t i = 0; i != n; i++) {
      bt_lemma_slot_taken(SWEPT, i, t, e);
      /@ assert share: is_last_early(SWEPT, j, t, r) && AHEAD(t, e + 1, n) <= AHEAD(t, e, n) ==>
           SHARE(i, t, e) <= SHARE(i, r, e) + (i == j ? 1 : 0) + (ARRIVAL(i) > t ? OWNS(i, r) : 0);
      @/
    }
  }

  /@ requires FIRST <= t <= e <= LAST;
     LEMMA;
     ensures DUE(t, e, n) <= DUE(t, e + 1, n);
     ensures e == LAST ==> AHEAD(t, e + 1, n) <= AHEAD(t, e, n); @/
  static void load_grows(SWEPT_C, int64_t t, int64_t e) {
    /@ loop invariant DUE(t, e, j) <= DUE(t, e + 1, j);
       loop invariant e == LAST ==> AHEAD(t, e + 1, j) <= AHEAD(t, e, j);
       RISING(j, 0, n); @/
    for (int64_t j = 0; j != n; j++) {
    }
  }

  /@ requires FIRST <= t < r < e <= LAST;
     LEMMA;
     ensures is_last_early(SWEPT, j, t, r) && (e == LAST || LOAD(t, e + 1, n) <= e - t) ==>
       LOAD(t, e, n) < e - t; @/
  static void spare_slot_stays(SWEPT_C, int64_t j, int64_t t, int64_t r, int64_t e) {
    load_grows(SWEPT, t, e);
    load_carries(SWEPT, j, t, r, e);
    bt_lemma_one_owner(SWEPT, t, t + 1, r);
    bt_lemma_spare_slot(SWEPT, r, e);
  }

  /@ requires FIRST <= t < r <= LAST;
     LEMMA;
     ensures is_last_early(SWEPT, j, t, r) ==> !BATCH(t); @/
  static void early_is_no_batch(SWEPT_C, int64_t j, int64_t t, int64_t r) {
    /@ loop invariant is_last_early(SWEPT, j, t, r) ==>
         \forall integer delta; e < delta <= LAST ==> LOAD(t, delta, n) < delta - t;
       FALLING(e, LAST, r); @/
    for (int64_t e = LAST; e != r; e--)
      spare_slot_stays(SWEPT, j, t, r, e);
    bt_lemma_batch(SWEPT, t);
  }

  /@ requires FIRST <= t < r <= LAST && IS_JOB(j);
     LEMMA;
     ensures BATCH(t) && !BATCH(r) && runs_only_due(SWEPT, t + 1, r) && IS_HUGE(j) && RUNS(j, t)
       ==> DEADLINE(j) <= r; @/
  static void runner_is_due(SWEPT_C, int64_t j, int64_t t, int64_t r) {
    bt_lemma_urgent_in_batch(SWEPT, r);
    /@ assert calm: !BATCH(r) && IS_HUGE(j) && r < DEADLINE(j) ==> !URGENT(j, r) && !URGENT(j, t); @/
    bt_lemma_rule(SWEPT, t);
    /@ assert early: !BATCH(r) && IS_HUGE(j) && RUNS(j, t) && r < DEADLINE(j) ==>
         runs_early(SWEPT, j, t, r); @/
    early_is_no_batch(SWEPT, j, t, r);
  }

  void bt_lemma_due_in_batch(SWEPT_C, int64_t t, int64_t r) {
    /@ loop invariant ALL_IN(BT_BATCH_SLOTS, t, r) && !BATCH(r) ==> runs_only_due(SWEPT, u, r);
       FALLING(u, r, t); @/
    for (int64_t u = r; u != t; u--) {
      /@ loop invariant ALL_IN(BT_BATCH_SLOTS, t, r) && !BATCH(r) ==>
           \forall integer i; 0 <= i < j && IS_HUGE(i) && RUNS(i, u - 1) ==> DEADLINE(i) <= r;
         RISING(j, 0, n); @/
      for (int64_t j = 0; j != n; j++)
        runner_is_due(SWEPT, j, u - 1, r);
    }
  }
*/
