/* The argument behind every bound: in any slot, the jobs that run weigh at most the machines on. */
#ifndef BT_LEMMAS_SLOT_H
#define BT_LEMMAS_SLOT_H

#include "lemmas/context.h"

/*@ logic integer slot_weight(bt_job *jobs, integer n, integer capacity, integer rule, integer k,
                              bt_row *rows, integer m, integer t) =
      n <= 0 ? 0 : slot_weight(jobs, n - 1, capacity, rule, k, rows, m, t) +
                   weight(jobs, capacity, rule, k, n - 1) * copies(rows, m, n - 1, t);
*/

/*@ ghost
  /@ requires rule: BT_HAS_RULE;
     terminates \true;
     assigns \nothing;
     ensures slot_bound: BT_ALWAYS(
       slot_weight(jobs, n, capacity, rule, k, rows, m, t) <=
       scale(jobs, capacity, rule, k) * machines_on(rows, m, t, BT_MAX_MACHINES));
  @/
  void bt_lemma_slot(const bt_job *jobs, int64_t n, int64_t capacity, int64_t rule, int64_t k,
                     int64_t t);
*/

#endif
