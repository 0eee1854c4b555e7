/* The event-driven sweep of G and Ĝ, all but the batch test. It runs until only that test can
   say whether time is open, and resumes with the answer. No answer can make it miss a deadline. */
#ifndef BT_CORE_GREEDY_SWEEP_H
#define BT_CORE_GREEDY_SWEEP_H

#include "core/greedy/event_log.h"
#include "core/greedy/queues.h"

#define BT_SWEEP_CELLS(s, log, n, room)                                                            \
  BT_QUEUE_CELLS(s, n), (s)->now, (s)->clock, BT_LOG_CELLS(log, room)

/* The value of steps_left. WP finds no decrease in a loop variant that calls a logic function. */
#define BT_STEPS_LEFT(s, log, n, room)                                                             \
  (2 * ((room) - (log)->count) + ((s)->picked == BT_NO_ITEM ? 0 : 1) + ((n) - (s)->arrived) +      \
   (BT_END_OF_TIME - (s)->open_until) + (BT_END_OF_TIME - (s)->now))

/*@ predicate sweep_allocated(bt_queues *s, bt_event_log *log, integer n, integer m, integer room) =
      queues_allocated(s, n, m) && 0 <= room && log_allocated(log, &s->orders, room);

    predicate sweep_initialized(bt_queues *s, bt_event_log *log, integer n, integer m,
                                integer room) =
      queues_initialized(s, n, m) && log_initialized(log, room);

    predicate log_holds(bt_queues *s, bt_event_log *log, integer n, integer room) =
      log->count <= room && is_log(log, s->orders.jobs, n, s->now - BT_TIME_LIMIT);

    predicate presence_agrees(bt_queues *s, bt_event_log *log, integer n) =
      \forall integer j; 0 <= j < n ==> present(log, j) == (BT_FINISH(s, j) == BT_ABSENT ? 0 : 1);

    predicate work_agrees(bt_queues *s, bt_event_log *log, integer n) =
      \forall integer j; 0 <= j < n ==>
        worked_by(log, j, s->now - BT_TIME_LIMIT) + remaining(s, j) == s->orders.jobs[j].processing;

    predicate sweeping(bt_queues *s, bt_event_log *log, integer n, integer m, integer room) =
      queues_hold(s, n, m) && log_holds(s, log, n, room) && presence_agrees(s, log, n) &&
      work_agrees(s, log, n);

    predicate can_step(bt_queues *s, bt_event_log *log, integer room) =
      s->now < BT_END_OF_TIME && log->count < room;

    predicate awaits_test(bt_queues *s, integer n) =
      settled(s, n) && follows_edf(s, n) && s->open_until <= s->now && s->picked != BT_NO_ITEM;

    predicate stopped(bt_queues *s, bt_event_log *log, integer n, integer room) =
      can_step(s, log, room) ==> awaits_test(s, n);

    logic integer steps_left(bt_queues *s, bt_event_log *log, integer n, integer room) =
      2 * (room - log->count) + quiet_steps_left(s, n) + (BT_END_OF_TIME - s->now);

    predicate named_since(bt_event_log *log, integer first, integer j) =
      \exists integer k; first <= k < log->count && log->events[k].job == j;

    // Once a job has arrived, its starting deadline changes only with an event that names it.
    predicate changes_logged{A, B}(bt_queues *s, bt_event_log *log, integer n) =
      log_extended{A, B}(log) && \at(s->arrived, A) <= \at(s->arrived, B) &&
      \forall integer j; 0 <= j < n ==>
        \at(s->orders.position[j], B) == \at(s->orders.position[j], A) &&
        (\at(BT_START(s, j), B) == \at(BT_START(s, j), A) ||
         \at(s->arrived <= s->orders.position[j], A) ||
         named_since{B}(log, \at(log->count, A), j));
*/

/* Both run until the end of time, or a batch test, or the log holds `room` events. With `eager`,
   time is open whenever a tiny job is present. */

/*@ requires sweep_allocated(s, log, n, m, room);
    requires sweep_initialized(s, log, n, m, room);
    requires are_orders(&s->orders, n, m) && are_heaps(&s->heaps, n) && heaps_empty(&s->heaps, n);
    requires log->count == 0 && log->open == 0;
    assigns BT_SWEEP_CELLS(s, log, n, room);
    ensures sweeping: sweeping(s, log, n, m, room);
    ensures stopped: stopped(s, log, n, room);
    ensures initialized: stays_initialized{Pre, Post}; */
void bt_sweep_start(bt_queues *s, bt_event_log *log, int32_t n, int32_t room, bool eager)
    /*@ ghost (int32_t m) */;

/* `batch_start` is the first moment that a batch covers, unless something happens before. */
/*@ requires sweep_allocated(s, log, n, m, room);
    requires sweep_initialized(s, log, n, m, room);
    requires sweeping(s, log, n, m, room) && can_step(s, log, room) && awaits_test(s, n);
    assigns BT_SWEEP_CELLS(s, log, n, room);
    ensures sweeping: sweeping(s, log, n, m, room);
    ensures stopped: stopped(s, log, n, room);
    ensures logged: changes_logged{Pre, Post}(s, log, n);
    ensures progress: steps_left(s, log, n, room) < \old(steps_left(s, log, n, room));
    ensures initialized: stays_initialized{Pre, Post}; */
void bt_sweep_resume(bt_queues *s, bt_event_log *log, int32_t n, int32_t room, bool eager,
                     uint64_t batch_start) /*@ ghost (int32_t m) */;

#endif
