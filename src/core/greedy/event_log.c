#include "core/greedy/event_log.h"

/* All the writes, with the induction that shows that they leave the past alone. */
/*@ requires log_allocated(log, orders, room) && 0 <= count < room;
    requires log_initialized(log, room);
    requires \forall integer k; 0 <= k < count ==> is_event(orders->jobs, n, log->events, k);
    assigns log->events[count], log->count, log->open;
    ensures log->count == count + 1 && log->open == open && log->events[count].time == time;
    ensures log->events[count].job == job && log->events[count].kind == kind;
    ensures history: same_history{Pre, Post}(log->events, count);
    ensures events: \forall integer k; 0 <= k < count ==> is_event(orders->jobs, n, log->events, k);
    ensures initialized: stays_initialized{Pre, Post}; */
static inline void append(bt_event_log *log, int32_t count, int32_t open, int64_t time, int32_t job,
                          int32_t kind)
/*@ ghost (const bt_orders *orders, int32_t n, int32_t room) */ {
  bt_event *event = &log->events[count];
  event->time = time;
  event->job = job;
  event->kind = kind;
  log->count = count + 1;
  log->open = open;
  /*@ assert past: \forall integer k; 0 <= k < count ==>
        log->events[k].time == \at(log->events[k].time, Pre) &&
        log->events[k].job == \at(log->events[k].job, Pre) &&
        log->events[k].kind == \at(log->events[k].kind, Pre); */
  /*@ ghost
    /@ loop invariant 0 <= k <= count;
       loop invariant history: same_history{Pre, Here}(log->events, k);
       loop invariant events: \forall integer i; 0 <= i < k ==>
         is_event(orders->jobs, n, log->events, i);
       loop assigns k;
       loop variant count - k; @/
    for (int32_t k = 0; k < count; k++) {
      /@ assert was: is_event{Pre}(\at(orders->jobs, Pre), n, \at(log->events, Pre), k); @/
      /@ assert is: is_event(orders->jobs, n, log->events, k); @/
    }
  */
}

void bt_log_event(bt_event_log *log, int64_t time, int32_t job, int32_t kind)
/*@ ghost (const bt_orders *orders, int32_t n, int32_t m, int32_t room) */ {
  const int32_t open = kind == BT_OPEN ? 1 : kind == BT_CLOSE ? 0 : log->open;
  append(log, log->count, open, time, job, kind) /*@ ghost (orders, n, room) */;
  //@ assert still_in_order{Pre, Here}(orders, n);
  //@ assert new_event: is_event(orders->jobs, n, log->events, log->count - 1);
}
