/* FFD's schedule, listed as rows, is feasible and costs the sum of length times bins. */
#ifndef BT_CORE_COST_LEMMAS_ACHIEVED_H
#define BT_CORE_COST_LEMMAS_ACHIEVED_H

#include "core/cost/lemmas/ffd_time.h"

/*@ ghost
  /@ requires instance: is_instance(jobs, n, capacity);
     requires timing: 0 <= count && BT_READABLE(events, count) && is_timing(jobs, n, events, count);
     requires busy: is_ffd_time(busy, tiny, BT_TIMING);
     assigns \nothing;
     ensures is_achieved(busy, BT_TIMING); @/
  void bt_lemma_achieved(BT_TIMING_PARAMETERS, int64_t busy, int64_t tiny);
*/

#endif
