/* The event-driven sweep of G and Ĝ, all but the batch test. It runs until only that test can
   say whether time is open, and resumes with the answer. */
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

#include "core/greedy/sweep.acsl"

/* Both run until the end of time or a batch test. With `eager`, time is open whenever a tiny job is
   present. */

/*@ requires sweep_allocated(s, log, n, m, room);
    requires sweep_initialized(s, log, n, m, room);
    requires are_orders(&s->orders, n, m) && are_heaps(&s->heaps, n) && heaps_empty(&s->heaps, n);
    requires log->count == 0 && log->open == 0;
    requires pieces_outside_log(pieces, log) && owners_listed(pieces, owned, n);
    assigns BT_SWEEP_CELLS(s, log, n, room);
    ensures sweeping: sweeping(s, log, n, m, room);
    ensures events: events_bounded(s, log, n);
    ensures rule: rule_holds(s, log, n, m, pieces, owned, eager);
    ensures stopped: stopped(s, log, n, room);
    ensures initialized: stays_initialized{Pre, Post}; */
void bt_sweep_start(bt_queues *s, bt_event_log *log, int32_t n, bool eager)
    /*@ ghost (int32_t m, int32_t room, const bt_piece *pieces, int32_t owned) */;

/* `batch_start` is the first time that a batch covers, unless something happens before. */
/*@ requires sweep_allocated(s, log, n, m, room);
    requires sweep_initialized(s, log, n, m, room);
    requires sweeping(s, log, n, m, room) && can_step(s, log, room) && awaits_test(s, n);
    requires events_bounded(s, log, n) && rule_holds(s, log, n, m, pieces, owned, eager);
    requires is_batch_start(BT_RULE_OF(s, log), BT_NOW(s), batch_start - BT_TIME_LIMIT);
    assigns BT_SWEEP_CELLS(s, log, n, room);
    ensures sweeping: sweeping(s, log, n, m, room);
    ensures events: events_bounded(s, log, n);
    ensures rule: rule_holds(s, log, n, m, pieces, owned, eager);
    ensures stopped: stopped(s, log, n, room);
    ensures logged: changes_logged{Pre, Post}(s, log, n);
    ensures progress: steps_left(s, log, n, room) < \old(steps_left(s, log, n, room));
    ensures initialized: stays_initialized{Pre, Post}; */
void bt_sweep_resume(
    bt_queues *s, bt_event_log *log, int32_t n, bool eager,
    uint64_t
        batch_start) /*@ ghost (int32_t m, int32_t room, const bt_piece *pieces, int32_t owned) */;

#endif
