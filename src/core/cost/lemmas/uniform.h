/* The ratio of 2 for equal heights. */
#ifndef BT_CORE_COST_LEMMAS_UNIFORM_H
#define BT_CORE_COST_LEMMAS_UNIFORM_H

#include "core/cost/lemmas/ffd_time.h"

/*@ ghost
  /@ requires instance: BT_HAS_INSTANCE;
     requires done: \forall integer j; 0 <= j < n ==> worked(events, j, count) == jobs[j].processing;
     requires busy: is_ffd_time(busy, tiny, BT_TIMING) && 0 <= tiny;
     requires no_volume: volume(jobs, n) == 0 == huge_time(jobs, n, capacity) ==> busy <= tiny;
     assigns \nothing;
     ensures have_equal_heights(jobs, n) && is_lower_bound(jobs, n, capacity, tiny) ==>
       is_within(busy, 2, 1, jobs, n, capacity); @/
  void bt_lemma_uniform(BT_TIMING_PARAMETERS, int64_t busy, int64_t tiny);
*/

#endif
