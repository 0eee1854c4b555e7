#include "core/cost/lemmas/segments.h"

/*@ ghost
  void bt_lemma_segment_at(const bt_event *events, int64_t count) {
    /@ loop invariant \forall integer t; \let k = segment_at(events, c, t);
         0 <= k <= c && (0 < k ==> events[k - 1].time <= t) && (k < c ==> t < events[k].time);
       BT_UP(c, 0, count); @/
    for (int64_t c = 0; c != count; c++) {}
  }

  void bt_lemma_segment_slots(const bt_job *jobs, int64_t n, const bt_event *events, int64_t count,
                              int64_t k) {
    /@ assert (0 < k ==> is_event(jobs, n, events, k - 1)) && (k < count ==> is_event(jobs, n, events, k)); @/
    /@ loop invariant arrived: \forall integer j; present_after(events, j, c) == 1 ==>
         0 < c && jobs[j].arrival <= events[c - 1].time;
       BT_UP(c, 0, k); @/
    for (int64_t c = 0; c != k; c++) {
      /@ assert is_event(jobs, n, events, c); @/
    }
    /@ loop invariant order: k < c ==> events[k].time <= events[c - 1].time;
       loop invariant slots: \forall integer t; FROM(k) <= t < UNTIL(k) ==> segment_at(events, c, t) == k;
       loop invariant due: \forall integer j; present_after(events, j, k) == 1 ==>
         present_after(events, j, c) == 1 || (k < c && events[k].time <= jobs[j].deadline);
       BT_UP(c, k, count); @/
    for (int64_t c = k; c != count; c++) {
      /@ assert is_event(jobs, n, events, c); @/
    }
  }
*/
