#include "core/optimality/lemmas/owners.h"

/* The slots of piece k before time t. */
#define PART(k, t) \max(0, \min(pieces[k].end, t) - pieces[k].start)
#define OWNED_AHEAD(delta, k) owned_ahead(o->jobs, pieces, t, delta, k)

/*@ ghost
  /@ assigns \nothing;
     ensures \forall integer j, t; OWNS(j, t) == owns_before(pieces, j, t, owned); @/
  static void owns_is(const bt_piece *pieces, int64_t owned) {
    /@ loop invariant \forall integer j, t;
         opaque_owns(pieces, owned, j, t, depth) == owns_before(pieces, j, t, owned);
       RISING(depth, 0, DEPTH); @/
    for (int64_t depth = 0; depth != DEPTH; depth++) {
    }
  }

  /@ requires is_swept(SWEPT) && 0 <= k < owned;
     assigns \nothing;
     ensures owner: IS_JOB(pieces[k].owner) && IS_HUGE(pieces[k].owner);
     ensures window: FIRST < ARRIVAL(pieces[k].owner) <= pieces[k].start < pieces[k].end <=
                     DEADLINE(pieces[k].owner) < LAST;
     ensures order: 0 < k ==> pieces[k].end <= pieces[k - 1].start; @/
  static void one_piece(SWEPT_C, int64_t k) {
    /@ assert is_premise_key(0); @/
    /@ assert pieces_descend(pieces, owned) && pieces_in_windows(o, n, pieces, owned); @/
  }

  /@ requires is_swept(SWEPT);
     assigns \nothing;
     ensures \forall integer j; IS_JOB(j) ==> given(pieces, j, FIRST, owned) <= PROCESSING(j); @/
  static void within_processing(SWEPT_C) {
    /@ assert is_premise_key(0); @/
  }

  void bt_lemma_owns(SWEPT_C) {
    /@ loop invariant \forall integer j, s, t; s <= t || DEADLINE(j) <= t ==>
         owns_before(pieces, j, s, k) <= owns_before(pieces, j, t, k);
       loop invariant \forall integer j, t;
         0 <= owns_before(pieces, j, t, k) <= given(pieces, j, FIRST, k);
       loop invariant \forall integer j, t;
         owns_before(pieces, j, t, k) > 0 ==> IS_HUGE(j) && ARRIVAL(j) < t && k > 0;
       RISING(k, 0, owned); @/
    for (int64_t k = 0; k != owned; k++)
      one_piece(SWEPT, k);
    within_processing(SWEPT);
    owns_is(pieces, owned);
  }

  /@ requires 0 <= n && 0 <= k < INT64_MAX && IS_JOB(pieces[k].owner);
     assigns \nothing;
     ensures \forall integer delta; ahead_by_job(o, pieces, k + 1, t, delta, n) ==
       ahead_by_job(o, pieces, k, t, delta, n) + (ARRIVAL(pieces[k].owner) > t ? PART(k, delta) : 0);
  @/
  static void one_more_piece(const bt_orders *o, int64_t n, const bt_piece *pieces, int64_t k,
                             int64_t t) {
    owns_is(pieces, k);
    owns_is(pieces, k + 1);
    /@ loop invariant \forall integer delta; ahead_by_job(o, pieces, k + 1, t, delta, j) ==
         ahead_by_job(o, pieces, k, t, delta, j) +
         (pieces[k].owner < j && ARRIVAL(pieces[k].owner) > t ? PART(k, delta) : 0);
       RISING(j, 0, n); @/
    for (int64_t j = 0; j != n; j++) {
    }
  }

  /@ requires 0 <= n;
     assigns \nothing;
     ensures \forall integer delta; ahead_by_job(o, pieces, 0, t, delta, n) == 0; @/
  static void no_piece(const bt_orders *o, int64_t n, const bt_piece *pieces, int64_t t) {
    owns_is(pieces, 0);
    /@ loop invariant \forall integer delta; ahead_by_job(o, pieces, 0, t, delta, j) == 0;
       RISING(j, 0, n); @/
    for (int64_t j = 0; j != n; j++) {
    }
  }

  void bt_lemma_ahead(SWEPT_C, int64_t t) {
    no_piece(o, n, pieces, t);
    /@ loop invariant \forall integer delta;
         ahead_by_job(o, pieces, k, t, delta, n) == OWNED_AHEAD(delta, k);
       RISING(k, 0, owned); @/
    for (int64_t k = 0; k != owned; k++) {
      one_piece(SWEPT, k);
      one_more_piece(o, n, pieces, k, t);
    }
  }

  void bt_lemma_one_owner(SWEPT_C, int64_t t, int64_t from, int64_t to) {
    /@ loop invariant 0 <= OWNED_AHEAD(to, k) - OWNED_AHEAD(from, k) <=
         (k == 0 ? 0 : \max(0, to - \max(from, pieces[k - 1].start)));
       loop invariant from <= t + 1 ==> OWNED_AHEAD(from, k) == 0;
       RISING(k, 0, owned); @/
    for (int64_t k = 0; k != owned; k++)
      one_piece(SWEPT, k);
    bt_lemma_ahead(SWEPT, t);
  }

  /@ requires is_swept(SWEPT);
     assigns \nothing;
     ensures \forall integer arrival; t < arrival && slot_taken(o->jobs, pieces, owned, u, arrival)
       ==> AHEAD(t, u + 1, n) > AHEAD(t, u, n); @/
  static void taken_is_ahead(SWEPT_C, int64_t t, int64_t u) {
    /@ loop invariant OWNED_AHEAD(u, k) <= OWNED_AHEAD(u + 1, k);
       loop invariant \forall integer p;
         0 <= p < k && pieces[p].start <= u < pieces[p].end && t < ARRIVAL(pieces[p].owner) ==>
           OWNED_AHEAD(u, k) < OWNED_AHEAD(u + 1, k);
       RISING(k, 0, owned); @/
    for (int64_t k = 0; k != owned; k++) {
    }
    bt_lemma_ahead(SWEPT, t);
  }

  /@ requires is_swept(SWEPT) && IS_JOB(j);
     assigns \nothing;
     ensures 0 <= OWNS(j, u + 1) == OWNS(j, LAST) - given(pieces, j, u, owned);
     ensures OWNS(j, LAST) <= PROCESSING(j) && (owned == 0 ==> OWNS(j, u + 1) == 0); @/
  static void owns_and_given(SWEPT_C, int64_t j, int64_t u) {
    /@ loop invariant 0 <= owns_before(pieces, j, u + 1, k) ==
         given(pieces, j, FIRST, k) - given(pieces, j, u, k);
       loop invariant owns_before(pieces, j, LAST, k) == given(pieces, j, FIRST, k);
       RISING(k, 0, owned); @/
    for (int64_t k = 0; k != owned; k++)
      one_piece(SWEPT, k);
    within_processing(SWEPT);
    owns_is(pieces, owned);
  }

  /@ requires is_swept(SWEPT) && IS_JOB(j);
     assigns \nothing;
     ensures has_foresight(o, n, pieces, owned) && IS_HUGE(j) && ARRIVAL(j) <= u < DEADLINE(j) &&
       given(pieces, j, u, owned) < PROCESSING(j) ==>
         slot_taken(o->jobs, pieces, owned, u, ARRIVAL(j)); @/
  static void not_wasted(SWEPT_C, int64_t j, int64_t u) {
    /@ assert is_premise_key(0); @/
  }

  void bt_lemma_slot_taken(SWEPT_C, int64_t j, int64_t t, int64_t u) {
    owns_and_given(SWEPT, j, u);
    not_wasted(SWEPT, j, u);
    taken_is_ahead(SWEPT, t, u);
  }
*/
