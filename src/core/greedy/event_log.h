/* A timing while it is being written. */
#ifndef BT_CORE_GREEDY_EVENT_LOG_H
#define BT_CORE_GREEDY_EVENT_LOG_H

#include "core/greedy/orders.h"
#include "core/timing.h"
#include "lemmas/initialized.h"

typedef struct {
  bt_event *events;
  int32_t count;
  int32_t open; /* 1 if time is open after the events so far, else 0. */
} bt_event_log;

#define BT_LOG_CELLS(log, room) (log)->events[0..(room)-1], (log)->count, (log)->open

/*@ predicate log_allocated(bt_event_log *log, bt_orders *o, integer room) =
      \valid(log) && \valid(log->events + (0 .. room - 1)) &&
      \base_addr(log) != \base_addr(log->events) &&
      outside_orders(o, \base_addr(log)) && outside_orders(o, \base_addr(log->events));

    predicate log_initialized(bt_event_log *log, integer room) =
      \initialized(&log->events) && \initialized(&log->count) && \initialized(&log->open) &&
      \forall integer k; 0 <= k < room ==> \initialized(&log->events[k].job);

    predicate is_log(bt_event_log *log, bt_job *jobs, integer n, integer time) =
      0 <= log->count && 0 <= log->open <= 1 && log->open == open_after(log->events, log->count) &&
      (log->count > 0 ==> log->events[log->count - 1].time <= time) &&
      \forall integer k; 0 <= k < log->count ==> is_event(jobs, n, log->events, k);

    logic integer present(bt_event_log *log, integer j) = present_after(log->events, j, log->count);

    // The slots in which job j will have run by `time`, if no event comes first.
    logic integer worked_by(bt_event_log *log, integer j, integer time) =
      worked(log->events, j, log->count) +
      (present(log, j) == 1 && log->open == 1 ? time - log->events[log->count - 1].time : 0);

    predicate log_extended{Before, After}(bt_event_log *log) =
      \at(log->count, Before) <= \at(log->count, After) &&
      \forall integer k; 0 <= k < \at(log->count, Before) ==>
        \at(log->events[k].job, After) == \at(log->events[k].job, Before);

    predicate event_written{Before, After}(bt_event_log *log, integer job, integer kind) =
      log_extended{Before, After}(log) && \at(log->count, After) == \at(log->count, Before) + 1 &&
      \at(log->events[log->count - 1].job, After) == job &&
      \at(log->open, After) ==
        (kind == BT_OPEN ? 1 : kind == BT_CLOSE ? 0 : \at(log->open, Before)) &&
      \forall integer j; present{After}(log, j) ==
        (j == job && kind == BT_ENTER ? 1 :
         j == job && kind == BT_LEAVE ? 0 : present{Before}(log, j));
*/

/*@ requires orders_allocated(orders, n, m) && log_allocated(log, orders, room);
    requires log_initialized(log, room);
    requires are_orders(orders, n, m) && is_log(log, orders->jobs, n, time) && log->count < room;
    requires -BT_TIME_LIMIT < time < BT_TIME_LIMIT && BT_ENTER <= kind <= BT_CLOSE;
    requires in_turn: kind == BT_ENTER || kind == BT_LEAVE ==>
      0 <= job < n && present(log, job) == (kind == BT_LEAVE ? 1 : 0) &&
      orders->jobs[job].arrival <= time <= orders->jobs[job].deadline;
    assigns log->events[log->count], log->count, log->open;
    ensures orders: are_orders(orders, n, m);
    ensures log: is_log(log, orders->jobs, n, time);
    ensures written: event_written{Pre, Post}(log, job, kind);
    ensures worked: \forall integer j; worked_by(log, j, time) == \old(worked_by(log, j, time));
    ensures initialized: stays_initialized{Pre, Post}; */
void bt_log_event(bt_event_log *log, int64_t time, int32_t job, int32_t kind)
    /*@ ghost (const bt_orders *orders, int32_t n, int32_t m, int32_t room) */;

#endif
