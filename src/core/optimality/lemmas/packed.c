/* Lemma 6. */
#include "core/optimality/lemmas/credits.h"
#include "core/optimality/lemmas/owners.h"
#include "core/optimality/lemmas/slot_rule.h"

/* clang-format off */
#define PACKED(t) IN(BT_PACKED_SLOTS, t)
#define INNER_OWNED(t, k) inner_owned(SWEPT, t, k)
/* clang-format on */

/*@ logic integer inner_owned(SWEPT_L, integer t, integer k) =
      k <= 0 ? 0 : INNER_OWNED(t, k - 1) + (OUTER(BT_PACKED_SLOTS, k - 1) ? 0 : OWNS(k - 1, t));

    // Slot s + 1 is a witness up to slot t, and from there E2 applies to job j.
    predicate is_witness(SWEPT_L, integer j, integer s, integer t) =
      IS_HUGE(j) && s < ARRIVAL(j) <= t + 1 && t < DEADLINE(j) && ALL_OWNED(s, t + 1) &&
      (OWNS(j, t + 1) > 0 || (has_foresight(o, n, pieces, owned) && OWNS(j, LAST) < PROCESSING(j)));
*/

/*@ ghost
  /@ requires FIRST <= s < t <= LAST;
     assigns \nothing;
     ensures ALL_OWNED(s, t + 1) ==> PACKED(t); @/
  static void witness_packs(SWEPT_C, int64_t s, int64_t t) {
    /@ loop invariant ALL_OWNED(s, t + 1) && s < k ==> is_packed(o, n, pieces, owned, t, k);
       RISING(k, s, t); @/
    for (int64_t k = s; k != t; k++) {
    }
    bt_lemma_membership(SWEPT, BT_PACKED_SLOTS, t);
  }

  /@ requires FIRST <= s <= t < LAST && s < u < LAST && IS_JOB(j);
     LEMMA;
     ensures is_witness(SWEPT, j, s, t) && u < DEADLINE(j) && ALL_OWNED(s, u) ==>
       ALL_OWNED(s, u + 1) && PACKED(u); @/
  static void witness_goes_on(SWEPT_C, int64_t j, int64_t s, int64_t t, int64_t u) {
    if (u <= t)
      bt_lemma_one_owner(SWEPT, s, u + 1, t + 1);
    else
      bt_lemma_slot_taken(SWEPT, j, s, u);
    witness_packs(SWEPT, s, u);
  }

  /@ requires FIRST <= s <= t < LAST && IS_JOB(j);
     LEMMA;
     ensures is_witness(SWEPT, j, s, t) ==> !OUTER(BT_PACKED_SLOTS, j); @/
  static void window_is_packed(SWEPT_C, int64_t j, int64_t s, int64_t t) {
    bt_lemma_one_owner(SWEPT, s, s + 1, s + 1);
    /@ loop invariant is_witness(SWEPT, j, s, t) ==>
         (u <= DEADLINE(j) ? ALL_OWNED(s, u) && ALL_IN(BT_PACKED_SLOTS, s + 1, u)
                           : ALL_IN(BT_PACKED_SLOTS, s + 1, DEADLINE(j)));
       RISING(u, s + 1, LAST); @/
    for (int64_t u = s + 1; u != LAST; u++)
      witness_goes_on(SWEPT, j, s, t, u);
  }

  /@ requires FIRST <= s < t < LAST;
     LEMMA;
     ensures ALL_OWNED(s, t + 1) ==> INNER_OWNED(t, n) < INNER_OWNED(t + 1, n); @/
  static void owner_is_inner(SWEPT_C, int64_t s, int64_t t) {
    /@ loop invariant ALL_OWNED(s, t + 1) ==>
         AHEAD(s, t + 1, k) - AHEAD(s, t, k) <= INNER_OWNED(t + 1, k) - INNER_OWNED(t, k);
       RISING(k, 0, n); @/
    for (int64_t k = 0; k != n; k++) {
      /@ assert OWNS(k, t) <= OWNS(k, t + 1); @/
      /@ assert ALL_OWNED(s, t + 1) && s < ARRIVAL(k) && OWNS(k, t) < OWNS(k, t + 1) ==>
           is_witness(SWEPT, k, s, t); @/
      window_is_packed(SWEPT, k, s, t);
    }
    bt_lemma_one_owner(SWEPT, s, s + 1, t);
  }

  /@ requires FIRST <= t < LAST;
     LEMMA;
     ensures SIZE(BT_PACKED_SLOTS, t, t + 1) <= INNER_OWNED(t + 1, n) - INNER_OWNED(t, n); @/
  static void packed_slot(SWEPT_C, int64_t t) {
    /@ loop invariant INNER_OWNED(t, k) <= INNER_OWNED(t + 1, k);
       RISING(k, 0, n); @/
    for (int64_t k = 0; k != n; k++) {
    }
    /@ loop invariant is_packed(o, n, pieces, owned, t, s) ==>
         INNER_OWNED(t, n) < INNER_OWNED(t + 1, n);
       RISING(s, FIRST, t); @/
    for (int64_t s = FIRST; s != t; s++)
      owner_is_inner(SWEPT, s, t);
    bt_lemma_membership(SWEPT, BT_PACKED_SLOTS, t);
  }

  /@ requires IS_JOB(j) && has_foresight(o, n, pieces, owned);
     LEMMA;
     ensures OUTER(BT_PACKED_SLOTS, j) ==> PROCESSING(j) <= OWNS(j, LAST); @/
  static void outer_owns_all(SWEPT_C, int64_t j) {
    /@ loop invariant OUTER(BT_PACKED_SLOTS, j) && ARRIVAL(j) <= s ==> PROCESSING(j) <= OWNS(j, LAST);
       RISING(s, FIRST, LAST); @/
    for (int64_t s = FIRST; s != LAST; s++) {
      bt_lemma_one_owner(SWEPT, s, s + 1, s + 1);
      window_is_packed(SWEPT, j, s, s);
    }
  }

  void bt_lemma_packed_credited(SWEPT_C) {
    /@ loop invariant SIZE(BT_PACKED_SLOTS, FIRST, t) <= INNER_OWNED(t, n) - INNER_OWNED(FIRST, n);
       RISING(t, FIRST, LAST); @/
    for (int64_t t = FIRST; t != LAST; t++)
      packed_slot(SWEPT, t);
    /@ loop invariant INNER_OWNED(FIRST, k) == 0;
       loop invariant INNER_OWNED(LAST, k) + OUTER_TIME(BT_PACKED_SLOTS, k) <= CREDITS(LAST, k);
       RISING(k, 0, n); @/
    for (int64_t k = 0; k != n; k++) {
      /@ assert 0 == OWNS(k, FIRST) <= OWNS(k, LAST) <= PROCESSING(k) == DONE(k, LAST); @/
      outer_owns_all(SWEPT, k);
    }
  }
*/
