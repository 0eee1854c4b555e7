/* From counts of slots to the costs that the theorems compare. */
#ifndef BT_CORE_OPTIMALITY_LEMMAS_SLOT_COSTS_H
#define BT_CORE_OPTIMALITY_LEMMAS_SLOT_COSTS_H

#include "core/optimality/lemmas/rival.h"

/*@ ghost
  /@ requires jobs == o->jobs && 0 < capacity;
     RIVAL_LEMMA;
     ensures tiny: above == capacity / 2 ==>
       tiny_only_time(jobs, n, capacity, events, count) <= SLOTS(BT_TINY_SLOTS, LAST);
     ensures span: tiny_only_time(jobs, n, capacity, events, count) <=
       span_time(jobs, n, capacity, events, count) <= SLOTS(BT_OPEN_SLOTS, LAST); @/
  void bt_lemma_timing_cost(const bt_job *jobs, GIVEN_C);

  /@ requires BT_HAS_INSTANCE;
     assigns \nothing;
     ensures huge_tiny: BT_ALWAYS(
       huge_time(jobs, n, capacity) + tiny_only_slots(jobs, n, capacity, rows, m) <=
       busy_time(rows, m));
     ensures span: BT_ALWAYS(used_slots(jobs, n, rows, m) <= busy_time(rows, m)); @/
  void bt_lemma_rival_cost(const bt_job *jobs, int64_t n, int64_t capacity);
*/

#endif
