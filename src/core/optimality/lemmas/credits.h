/* Lemmas 5 and 6 of spec/optimality.md: the slots that huge jobs cover. */
#ifndef BT_CORE_OPTIMALITY_LEMMAS_CREDITS_H
#define BT_CORE_OPTIMALITY_LEMMAS_CREDITS_H

#include "core/optimality/lemmas/notation.h"

/* clang-format off */
#define CREDIT(j, t) (OUTER(BT_BATCH_SLOTS, j) ? DONE(j, t) : OWNS(j, t))
#define CREDITS(t, k) credits(SWEPT, t, k)
/* clang-format on */

/*@ logic integer credits(SWEPT_L, integer t, integer k) =
      k <= 0 ? 0 : CREDITS(t, k - 1) + CREDIT(k - 1, t);
*/

/*@ ghost
  /@ LEMMA;
     ensures CREDITS(LAST, n) <= SLOTS(BT_COVERED_SLOTS, LAST); @/
  void bt_lemma_credits_covered(SWEPT_C);

  /@ requires has_foresight(o, n, pieces, owned);
     LEMMA;
     ensures SLOTS(BT_PACKED_SLOTS, LAST) + OUTER_TIME(BT_PACKED_SLOTS, n) <= CREDITS(LAST, n); @/
  void bt_lemma_packed_credited(SWEPT_C);
*/

#endif
