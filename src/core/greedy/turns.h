/* The sweep and the batch test take turns. These calls only pass on to them; their point is the
   proof that each leaves true what the other relies on. */
#ifndef BT_CORE_GREEDY_TURNS_H
#define BT_CORE_GREEDY_TURNS_H

#include "core/greedy/batch.h"

/*@ predicate tree_zeroed(bt_tree *t, integer leaves) =
      t->leaves == leaves && t->stale_first == 0 && t->stale_last == 0 &&
      \forall integer i; 0 <= i < 2 * leaves ==> t->nodes[i].work == 0 && t->nodes[i].urgency == 0;

    predicate greedy_allocated(bt_batches *b, bt_queues *s, bt_event_log *log, integer n, integer m,
                               integer room, integer leaves) =
      batches_allocated(b, s, n, m, leaves) && sweep_allocated(s, log, n, m, room) &&
      \base_addr(b->owned.pieces) != \base_addr(log) &&
      \base_addr(b->owned.pieces) != \base_addr(log->events);

    predicate greedy_initialized(bt_batches *b, bt_queues *s, bt_event_log *log, integer n,
                                 integer m, integer room, integer leaves) =
      batches_initialized(b, s, n, m, leaves) && log_initialized(log, room);

    predicate pieces_ready(bt_batches *b, bt_queues *s, integer n, integer m, integer leaves,
                           integer count) =
      pieces_placed(b->owned.pieces, &s->orders, n, m, count) &&
      pieces_descend(b->owned.pieces, count) && tree_zeroed(&b->tree, leaves) &&
      owned_zeroed(&b->owned, n, m);

    // Sealed as in sealed.h, but with keys of its own.
    predicate is_sweep_key(integer key) = 0 <= key <= BT_MAX_JOBS;

    predicate sweep_paused(bt_queues *s, bt_event_log *log, integer n, integer m, integer room) =
      are_orders(&s->orders, n, m) && 0 <= steps_left(s, log, n, room) &&
      \forall integer key; is_sweep_key(key) ==>
        sweeping(s, log, n, m, room) && stopped(s, log, n, room);

    // The tree has followed the sweep up to that many arrivals and events, and that picked job.
    predicate tests_ready(bt_batches *b, bt_queues *s, bt_event_log *log, integer n, integer m,
                          integer leaves, integer count, integer arrived, integer events,
                          integer picked) =
      tree_holds(b, m, leaves) &&
      owned_holds(&b->owned, &s->orders, n, m, count, arrived, count) &&
      current_but_for_changes(b, s, log, n, m, leaves, arrived, events, picked);

    predicate tests_current(bt_batches *b, bt_queues *s, integer n, integer m, integer leaves,
                            integer count) =
      tree_holds(b, m, leaves) && leaves_current(b, s, leaves, m) &&
      owned_holds(&b->owned, &s->orders, n, m, count, s->arrived, count);
*/

// clang-format off
#define BT_TURN_CONTRACT \
  requires greedy_allocated(b, s, log, n, m, room, leaves); \
  requires greedy_initialized(b, s, log, n, m, room, leaves); \
  ensures initialized: greedy_initialized(b, s, log, n, m, room, leaves); \
  ensures paused: sweep_paused(s, log, n, m, room)
// clang-format on

/*@ requires are_orders(&s->orders, n, m) && are_heaps(&s->heaps, n) && heaps_empty(&s->heaps, n);
    requires pieces_ready(b, s, n, m, leaves, count) && log->count == 0 && log->open == 0;
    BT_TURN_CONTRACT;
    assigns BT_SWEEP_CELLS(s, log, n, room);
    ensures pieces: pieces_ready(b, s, n, m, leaves, count); */
void bt_first_turn(bt_queues *s, bt_event_log *log, int32_t n, int32_t room, bool eager)
    /*@ ghost (bt_batches *b, int32_t m, uint32_t leaves, int32_t count) */;

/*@ requires sweep_paused(s, log, n, m, room) && can_step(s, log, room);
    requires pieces_ready(b, s, n, m, leaves, count);
    BT_TURN_CONTRACT;
    assigns BT_TREE_CELLS(&b->tree, leaves), BT_OWNED_CELLS(&b->owned, n, m);
    ensures tests: tests_ready(b, s, log, n, m, leaves, count, 0, log->count, s->picked); */
void bt_prepare_tests(bt_batches *b, const bt_queues *s, int32_t m, int32_t count)
    /*@ ghost (bt_event_log *log, int32_t n, int32_t room, uint32_t leaves) */;

/*@ requires sweep_paused(s, log, n, m, room) && can_step(s, log, room);
    requires tests_ready(b, s, log, n, m, leaves, count, arrived, events, picked);
    BT_TURN_CONTRACT;
    assigns BT_TREE_CELLS(&b->tree, leaves), b->owned.reserved[0 .. m - 1];
    ensures same: can_step(s, log, room) &&
      steps_left(s, log, n, room) == \old(steps_left(s, log, n, room));
    ensures tests: tests_current(b, s, n, m, leaves, count); */
uint64_t bt_test_turn(bt_batches *b, const bt_queues *s, const bt_event_log *log, int32_t n,
                      uint32_t arrived, int32_t events, uint32_t picked)
    /*@ ghost (int32_t m, int32_t room, uint32_t leaves, int32_t count) */;

/*@ requires sweep_paused(s, log, n, m, room) && can_step(s, log, room);
    requires tests_current(b, s, n, m, leaves, count);
    BT_TURN_CONTRACT;
    assigns BT_SWEEP_CELLS(s, log, n, room);
    ensures progress: steps_left(s, log, n, room) < \old(steps_left(s, log, n, room));
    ensures tests: tests_ready(b, s, log, n, m, leaves, count, \old(s->arrived), \old(log->count),
                               \old(s->picked)); */
void bt_sweep_turn(bt_queues *s, bt_event_log *log, int32_t n, int32_t room, bool eager,
                   uint64_t batch_start)
    /*@ ghost (bt_batches *b, int32_t m, uint32_t leaves, int32_t count) */;

#endif
