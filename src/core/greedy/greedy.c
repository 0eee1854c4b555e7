#include "core/greedy/greedy.h"

/*@ requires left_allocated(b, s, left, n, m);
    requires \initialized(left + (0 .. n - 1));
    requires are_orders(&s->orders, n, m) && heaps_zeroed(&s->heaps, n);
    requires tree_zeroed(&b->tree, leaves) && owned_zeroed(&b->owned, n, m);
    requires greedy_allocated(b, s, log, n, m, room, leaves);
    requires greedy_initialized(b, s, log, n, m, room, leaves);
    assigns BT_HEAP_CELLS(&s->heaps, n), left[0 .. n - 1], b->owned.pieces[0 .. 2 * m - 1];
    ensures initialized: greedy_initialized(b, s, log, n, m, room, leaves);
    ensures orders: are_orders(&s->orders, n, m);
    ensures heaps: are_heaps(&s->heaps, n) && heaps_empty(&s->heaps, n);
    ensures log: log->count == \old(log->count) && log->open == \old(log->open);
    ensures pieces: pieces_ready(b, s, n, m, leaves, \result); */
static int32_t look_ahead(
    const bt_queues *s, const bt_batches *b, uint64_t *left, int32_t m,
    bool foresight) /*@ ghost (bt_event_log *log, int32_t n, int32_t room, uint32_t leaves) */ {
  //@ assert are_heaps(&s->heaps, n) && heaps_empty(&s->heaps, n);
  if (!foresight)
    return 0;
  return bt_reverse_edf(&s->orders, m, &s->heaps, left, b->owned.pieces) /*@ ghost (n) */;
}

/*@ requires sweep_paused(s, log, n, m, room);
    requires tests_ready(b, s, log, n, m, leaves, count, 0, log->count, s->picked);
    BT_TURN_CONTRACT;
    assigns BT_SWEEP_CELLS(s, log, n, room), BT_TREE_CELLS(&b->tree, leaves),
      b->owned.in_gap[0 .. m - 1];
    ensures over: !can_step(s, log, room); */
static void take_turns(bt_queues *s, bt_event_log *log, bt_batches *b, int32_t n, int32_t room,
                       bool eager) /*@ ghost (int32_t m, uint32_t leaves, int32_t count) */ {
  uint32_t arrived = 0;
  int32_t events = log->count;
  uint32_t picked = s->picked;
  /*@ loop invariant paused: sweep_paused(s, log, n, m, room);
      loop invariant tests: tests_ready(b, s, log, n, m, leaves, count, arrived, events, picked);
      loop invariant initialized: greedy_initialized(b, s, log, n, m, room, leaves);
      loop assigns arrived, events, picked, BT_SWEEP_CELLS(s, log, n, room),
        BT_TREE_CELLS(&b->tree, leaves), b->owned.in_gap[0 .. m - 1];
      loop variant BT_STEPS_LEFT(s, log, n, room); */
  while (s->now < BT_END_OF_TIME && log->count < room) {
    const uint64_t batch_start = 0 + bt_test_turn(b, s, log, n, arrived, events, picked)
        /*@ ghost (m, room, leaves, count) */;
    arrived = s->arrived;
    events = log->count;
    picked = s->picked;
    bt_sweep_turn(s, log, n, room, eager, batch_start) /*@ ghost (b, m, leaves, count) */;
  }
}

/*@ requires are_orders(&s->orders, n, m) && are_heaps(&s->heaps, n) && heaps_empty(&s->heaps, n);
    requires pieces_ready(b, s, n, m, leaves, count) && log->count == 0 && log->open == 0;
    BT_TURN_CONTRACT;
    assigns BT_SWEEP_CELLS(s, log, n, room), BT_TREE_CELLS(&b->tree, leaves),
      BT_OWNED_CELLS(&b->owned, n, m);
    ensures over: !can_step(s, log, room); */
static void sweep(bt_queues *s, bt_event_log *log, bt_batches *b, int32_t n, int32_t m,
                  int32_t room, int32_t count, bool eager) /*@ ghost (uint32_t leaves) */ {
  bt_first_turn(s, log, n, room, eager) /*@ ghost (b, m, leaves, count) */;
  if (s->now < BT_END_OF_TIME && log->count < room) {
    bt_prepare_tests(b, s, m, count) /*@ ghost (log, n, room, leaves) */;
    take_turns(s, log, b, n, room, eager) /*@ ghost (m, leaves, count) */;
  }
}

/*@ ghost
  /@ requires 0 <= n <= BT_MAX_JOBS && sweep_paused(s, log, n, m, room);
     assigns \nothing;
     ensures 0 <= log->count <= room;
     ensures s->now >= BT_END_OF_TIME ==> is_timing(s->orders.jobs, n, log->events, log->count); @/
  static void all_jobs_done(const bt_queues *s, const bt_event_log *log, int32_t n, int32_t m,
                            int32_t room) {
    /@ assert is_sweep_key(n); @/
    /@ assert arrived: s->now >= BT_END_OF_TIME ==> s->arrived == n; @/
    /@ assert gone: \forall integer j; 0 <= j < n && s->now >= BT_END_OF_TIME && job_holds(s, j) ==>
         BT_FINISH(s, j) == BT_ABSENT && BT_START(s, j) == BT_ABSENT; @/
    /@ assert done: \forall integer j; 0 <= j < n && s->now >= BT_END_OF_TIME ==>
         present_after(log->events, j, log->count) == present(log, j) == 0 &&
         worked(log->events, j, log->count) == worked_by(log, j, s->now - BT_TIME_LIMIT) &&
         remaining(s, j) == 0; @/
  }
*/

/*@ requires greedy_allocated(b, s, log, n, m, room, leaves) && left_allocated(b, s, left, n, m);
    requires greedy_initialized(b, s, log, n, m, room, leaves) && \initialized(left + (0 .. n - 1));
    requires are_orders(&s->orders, n, m);
    requires heaps_zeroed(&s->heaps, n) && tree_zeroed(&b->tree, leaves);
    requires owned_zeroed(&b->owned, n, m) && log->count == 0 && log->open == 0;
    assigns BT_SWEEP_CELLS(s, log, n, room), BT_TREE_CELLS(&b->tree, leaves), left[0 .. n - 1],
      BT_OWNED_CELLS(&b->owned, n, m), b->owned.pieces[0 .. 2 * m - 1];
    ensures count: BT_OUT_OF_ROOM <= \result <= room;
    ensures feasible: \result >= 0 ==> is_timing(s->orders.jobs, n, log->events, \result);
    ensures out_of_room: \result == BT_OUT_OF_ROOM ==> log->count == room; */
static int32_t time_sorted_jobs(bt_queues *s, bt_event_log *log, bt_batches *b, uint64_t *left,
                                int32_t n, int32_t m, int32_t room, bool foresight,
                                bool eager) /*@ ghost (uint32_t leaves) */ {
  const int32_t count =
      0 + look_ahead(s, b, left, m, foresight) /*@ ghost (log, n, room, leaves) */;
  sweep(s, log, b, n, m, room, count, eager) /*@ ghost (leaves) */;
  //@ ghost all_jobs_done(s, log, n, m, room);
  return s->now < BT_END_OF_TIME ? BT_OUT_OF_ROOM : log->count;
}

int32_t bt_greedy(bt_queues *s, bt_event_log *log, bt_batches *b, uint64_t *left, int32_t n,
                  int32_t m, int32_t room, int64_t huge_above, bool foresight,
                  bool eager) /*@ ghost (uint32_t leaves) */ {
  if (!bt_check_orders(&s->orders, n, m, huge_above))
    return BT_BAD_ORDERS;
  return time_sorted_jobs(s, log, b, left, n, m, room, foresight, eager) /*@ ghost (leaves) */;
}
