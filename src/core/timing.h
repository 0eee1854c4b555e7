/* A timing says when each job runs, and not where. It is a list of events in time order.
   A job runs while it is present and time is open, so that one event pauses every job and the
   list stays linear in the number of jobs. Time starts closed, with no job present. */
#ifndef BT_CORE_TIMING_H
#define BT_CORE_TIMING_H

#include "problem.acsl"

enum { BT_ENTER, BT_LEAVE, BT_OPEN, BT_CLOSE };

typedef struct bt_event {
  int64_t time;
  int32_t job; /* Meaningless for BT_OPEN and BT_CLOSE. */
  int32_t kind;
} bt_event;

/*@ // 1 if time is open after the first k events, else 0.
    logic integer open_after(bt_event *events, integer k) =
      k <= 0 ? 0 :
      events[k - 1].kind == BT_OPEN ? 1 :
      events[k - 1].kind == BT_CLOSE ? 0 : open_after(events, k - 1);

    // 1 if job j is present after the first k events, else 0.
    logic integer present_after(bt_event *events, integer j, integer k) =
      k <= 0 ? 0 :
      events[k - 1].kind == BT_ENTER && events[k - 1].job == j ? 1 :
      events[k - 1].kind == BT_LEAVE && events[k - 1].job == j ? 0 :
      present_after(events, j, k - 1);

    // Segment k lies between events k - 1 and k. This is its length if it is open, else 0.
    logic integer open_length(bt_event *events, integer k) =
      open_after(events, k) == 1 ? events[k].time - events[k - 1].time : 0;

    // The slots in which job j has run by the time of the last of the first k events.
    logic integer worked(bt_event *events, integer j, integer k) =
      k <= 0 ? 0 : worked(events, j, k - 1) +
                   (present_after(events, j, k - 1) == 1 ? open_length(events, k - 1) : 0);

    // Event k keeps time order, and lets a job enter or leave only in turn and in its window.
    predicate is_event(bt_job *jobs, integer n, bt_event *events, integer k) =
      -BT_TIME_LIMIT < events[k].time < BT_TIME_LIMIT &&
      (k > 0 ==> events[k - 1].time <= events[k].time) &&
      BT_ENTER <= events[k].kind <= BT_CLOSE &&
      (events[k].kind == BT_ENTER || events[k].kind == BT_LEAVE ==>
         0 <= events[k].job < n &&
         present_after(events, events[k].job, k) == (events[k].kind == BT_LEAVE ? 1 : 0) &&
         jobs[events[k].job].arrival <= events[k].time <= jobs[events[k].job].deadline);

    // Every job gets exactly its processing time, inside its window.
    predicate is_timing(bt_job *jobs, integer n, bt_event *events, integer count) =
      (\forall integer k; 0 <= k < count ==> is_event(jobs, n, events, k)) &&
      (\forall integer j; 0 <= j < n ==>
         present_after(events, j, count) == 0 && worked(events, j, count) == jobs[j].processing);
*/

#endif
