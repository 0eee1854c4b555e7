/* From a list of events to the work that each job has had before each slot. */
#ifndef BT_CORE_OPTIMALITY_LEMMAS_WORK_DONE_H
#define BT_CORE_OPTIMALITY_LEMMAS_WORK_DONE_H

#include "core/optimality/lemmas/notation.h"

/*@ ghost
  /@ assigns \nothing;
     ensures \forall integer j, t; DONE(j, t) == done_before(events, j, t, count); @/
  void bt_lemma_done_is(const bt_event *events, int64_t count);

  /@ requires is_swept(SWEPT);
     assigns \nothing;
     ensures done_holds(o, n, events, count); @/
  void bt_lemma_done(SWEPT_C);

  /@ requires is_swept(SWEPT) && 0 < k < count && IS_JOB(j);
     assigns \nothing;
     ensures events[k - 1].time <= t < events[k].time ==>
       (RUNS(j, t) <==> present_after(events, j, k) == 1 && open_after(events, k) == 1); @/
  void bt_lemma_runs_in_segment(SWEPT_C, int64_t k, int64_t j, int64_t t);
*/

#endif
