/* Which slots each segment of a timing holds, and which jobs may be present in it. */
#ifndef BT_CORE_COST_LEMMAS_SEGMENTS_H
#define BT_CORE_COST_LEMMAS_SEGMENTS_H

#include "core/cost/lemmas/ffd_rows.h"

/* clang-format off */
#define FROM(k) ((k) == 0 ? -BT_TIME_LIMIT : events[(k) - 1].time)
#define UNTIL(k) ((k) == count ? BT_TIME_LIMIT : events[k].time)
/* clang-format on */

/*@ ghost
  /@ requires 0 <= count;
     assigns \nothing;
     ensures \forall integer t; 0 <= SEGMENT_AT(t) <= count &&
       (0 < SEGMENT_AT(t) ==> events[SEGMENT_AT(t) - 1].time <= t) &&
       (SEGMENT_AT(t) < count ==> t < events[SEGMENT_AT(t)].time); @/
  void bt_lemma_segment_at(const bt_event *events, int64_t count);

  /@ requires 0 <= k <= count && is_timing(jobs, n, events, count);
     assigns \nothing;
     ensures order: -BT_TIME_LIMIT <= FROM(k) <= UNTIL(k) <= BT_TIME_LIMIT;
     ensures slots: \forall integer t; FROM(k) <= t < UNTIL(k) ==> SEGMENT_AT(t) == k;
     ensures windows: \forall integer j; 0 <= j < n && present_after(events, j, k) == 1 ==>
       0 < k < count && jobs[j].arrival <= FROM(k) && UNTIL(k) <= jobs[j].deadline; @/
  void bt_lemma_segment_slots(const bt_job *jobs, int64_t n, const bt_event *events, int64_t count,
                              int64_t k);
*/

#endif
