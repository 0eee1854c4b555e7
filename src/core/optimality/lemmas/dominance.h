/* Lemma 4 of spec/optimality.md, at the end of time. */
#ifndef BT_CORE_OPTIMALITY_LEMMAS_DOMINANCE_H
#define BT_CORE_OPTIMALITY_LEMMAS_DOMINANCE_H

#include "core/optimality/lemmas/budget.h"

/*@ ghost
  /@ BUDGET_LEMMA;
     ensures FOR_RIVALS(SLOTS(BT_OPEN_SLOTS, LAST) <=
                        RIVAL_TINY(LAST) + SLOTS(zone, LAST) + OUTER_TIME(zone, n)); @/
  void bt_lemma_dominance(BUDGET_C);
*/

#endif
