#include "core/greedy.h"

#include "core/lemmas/batch_urgency.h"

// clang-format off
#define MEMORY_CONTRACT \
  requires greedy_allocated(b, s, log, n, m, room, leaves); \
  requires batches_initialized(b, s, n, m, leaves) && log_initialized(log, room); \
  ensures initialized: stays_initialized{Pre, Post}
// clang-format on

#define RESERVE_HOLDS(arrived) reserve_holds(&b->reserve, &s->orders, n, m, count, arrived, count)

/*@ predicate pieces_ready(bt_batches *b, bt_queues *s, integer n, integer m, integer leaves,
                           integer count) =
      pieces_placed(b->reserve.pieces, &s->orders, n, m, count) &&
      pieces_descend(b->reserve.pieces, count) && tree_zeroed(&b->tree, leaves) &&
      reserve_zeroed(&b->reserve, n, m);

    predicate orders_kept{Before, After}(bt_orders *o, integer n, integer m) =
      (\forall integer j; 0 <= j < n ==> \at(o->rank[j], After) == \at(o->rank[j], Before) &&
         \at(o->position[j], After) == \at(o->position[j], Before) &&
         \at(o->jobs[j].arrival, After) == \at(o->jobs[j].arrival, Before) &&
         \at(o->jobs[j].deadline, After) == \at(o->jobs[j].deadline, Before)) &&
      (\forall integer r; 0 <= r < m ==>
         \at(o->by_deadline[r], After) == \at(o->by_deadline[r], Before)) &&
      (\forall integer r; r < m ==> gap_end{After}(o, r) == gap_end{Before}(o, r));

    predicate pieces_kept{Before, After}(bt_piece *pieces, integer count) =
      \forall integer p; 0 <= p < count ==>
        \at(pieces[p].start, After) == \at(pieces[p].start, Before) &&
        \at(pieces[p].end, After) == \at(pieces[p].end, Before) &&
        \at(pieces[p].owner, After) == \at(pieces[p].owner, Before) &&
        \at(pieces[p].gap, After) == \at(pieces[p].gap, Before);
*/

/*@ requires are_orders(&s->orders, n, m) && are_heaps(&s->heaps, n) && heaps_empty(&s->heaps, n);
    requires pieces_ready(b, s, n, m, leaves, count) && log->count == 0 && log->open == 0;
    MEMORY_CONTRACT;
    assigns BT_SWEEP_CELLS(s, log, n, room);
    ensures sweeping: sweeping(s, log, n, m, room) && stopped(s, log, n, room);
    ensures pieces: pieces_ready(b, s, n, m, leaves, count); */
static void start(bt_queues *s, bt_event_log *log, int32_t n, int32_t room, bool eager)
/*@ ghost (bt_batches *b, int32_t m, uint32_t leaves, int32_t count) */ {
  bt_sweep_start(s, log, n, room, eager) /*@ ghost (m) */;
  //@ assert orders: orders_kept{Pre, Here}(&s->orders, n, m);
  //@ assert pieces: pieces_kept{Pre, Here}(b->reserve.pieces, count);
}

/*@ requires queues_hold(s, n, m) && awaits_test(s, n) && pieces_ready(b, s, n, m, leaves, count);
    MEMORY_CONTRACT;
    assigns BT_TREE_CELLS(&b->tree, leaves), BT_RESERVE_CELLS(&b->reserve, n, m);
    ensures sweep: queues_kept{Pre, Post}(s, n);
    ensures tree: tree_holds(b, m, leaves) && leaves_current(b, s, leaves, m);
    ensures reserve: RESERVE_HOLDS(0); */
static void load_tree(bt_batches *b, const bt_queues *s, int32_t m, int32_t count)
/*@ ghost (bt_event_log *log, int32_t n, int32_t room, uint32_t leaves) */ {
  //@ ghost bt_waiting_work_is_all(s, n, m);
  bt_reserve_all(&b->reserve, count) /*@ ghost (&s->orders, n, m) */;
  //@ assert sweep: queues_kept{Pre, Here}(s, n);
  //@ assert work: work_kept{Pre, Here}(s, n);
  //@ assert zeroed: tree_zeroed(&b->tree, leaves);
  //@ assert tree: tree_holds(b, m, leaves);
  bt_batch_load(b, s, m) /*@ ghost (n, leaves) */;
}

// clang-format off
/* The batch test leaves the sweep as it was. */
#define ASIDE_CONTRACT \
  requires sweeping(s, log, n, m, room) && awaits_test(s, n); \
  MEMORY_CONTRACT; \
  ensures sweeping: sweeping(s, log, n, m, room); \
  ensures waiting: awaits_test(s, n); \
  ensures same: s->now == \old(s->now) && \
    steps_left(s, log, n, room) == \old(steps_left(s, log, n, room)); \
  ensures tree: tree_holds(b, m, leaves) && leaves_current(b, s, leaves, m)
// clang-format on

/*@ requires pieces_ready(b, s, n, m, leaves, count);
    ASIDE_CONTRACT;
    assigns BT_TREE_CELLS(&b->tree, leaves), BT_RESERVE_CELLS(&b->reserve, n, m);
    ensures reserve: RESERVE_HOLDS(0); */
static void prepare_tests(bt_batches *b, const bt_queues *s, int32_t m, int32_t count)
/*@ ghost (bt_event_log *log, int32_t n, int32_t room, uint32_t leaves) */ {
  load_tree(b, s, m, count) /*@ ghost (log, n, room, leaves) */;
  //@ assert jobs: jobs_still_hold{Pre, Here}(s, n);
  //@ assert remaining: remaining_kept{Pre, Here}(s, n);
}

/*@ requires tree_holds(b, m, leaves) && RESERVE_HOLDS(arrived);
    requires current_but_for_changes(b, s, log, n, m, leaves, arrived, events, picked);
    ASIDE_CONTRACT;
    assigns BT_TREE_CELLS(&b->tree, leaves), b->reserve.reserved[0 .. m - 1];
    ensures reserve: RESERVE_HOLDS(s->arrived); */
static uint64_t test(bt_batches *b, const bt_queues *s, const bt_event_log *log, int32_t n,
                     uint32_t arrived, int32_t events, uint32_t picked)
/*@ ghost (int32_t m, int32_t room, uint32_t leaves, int32_t count) */ {
  const uint64_t batch_start =
      0 + bt_batch_start(b, s, log, n, arrived, events, picked) /*@ ghost (m, leaves, count) */;
  //@ assert jobs: jobs_still_hold{Pre, Here}(s, n);
  //@ assert remaining: remaining_kept{Pre, Here}(s, n);
  return batch_start;
}

/* The sweep writes nothing that the batch test keeps. */
/*@ requires sweeping(s, log, n, m, room) && can_step(s, log, room) && awaits_test(s, n);
    requires tree_holds(b, m, leaves) && leaves_current(b, s, leaves, m) && RESERVE_HOLDS(arrived);
    requires arrived == s->arrived;
    MEMORY_CONTRACT;
    assigns BT_SWEEP_CELLS(s, log, n, room);
    ensures sweeping: sweeping(s, log, n, m, room) && stopped(s, log, n, room);
    ensures progress: steps_left(s, log, n, room) < \old(steps_left(s, log, n, room));
    ensures tree: tree_holds(b, m, leaves);
    ensures reserve: RESERVE_HOLDS(arrived);
    ensures changes: current_but_for_changes(b, s, log, n, m, leaves, arrived, \old(log->count),
                                             \old(s->picked)); */
static void resume(bt_queues *s, bt_event_log *log, int32_t n, int32_t room, bool eager,
                   uint64_t batch_start)
/*@ ghost (bt_batches *b, int32_t m, uint32_t leaves, int32_t count, uint32_t arrived) */ {
  //@ assert picked: job_holds(s, s->picked) && s->picked < n && s->orders.rank[s->picked] >= 0;
  bt_sweep_resume(s, log, n, room, eager, batch_start) /*@ ghost (m) */;
  //@ assert orders: orders_kept{Pre, Here}(&s->orders, n, m);
  //@ assert pieces: pieces_kept{Pre, Here}(b->reserve.pieces, count);
  //@ assert nodes: nodes_kept{Pre, Here}(b->tree.nodes, leaves);
  /*@ assert reserved: \forall integer r; 0 <= r < m ==>
        b->reserve.reserved[r] == \at(b->reserve.reserved[r], Pre); */
  /*@ assert leaves: \forall integer r; 0 <= r < m && leaf_current{Pre}(b, s, leaves, r) &&
        waiting_work(s, s->orders.by_deadline[r]) ==
          \at(waiting_work(s, s->orders.by_deadline[r]), Pre) ==> leaf_current(b, s, leaves, r); */
  /*@ assert work: \forall integer j; 0 <= j < n && job_holds{Pre}(s, j) && job_holds(s, j) &&
        waiting_work(s, j) != \at(waiting_work(s, j), Pre) ==>
          j == \at(s->picked, Pre) || j == s->picked ||
          arrived <= s->orders.position[j] < s->arrived ||
          (s->orders.position[j] < arrived && named_since(log, \at(log->count, Pre), j)); */
  //@ assert placed: pieces_placed(b->reserve.pieces, &s->orders, n, m, count);
  //@ assert linked: pieces_linked(&b->reserve, n, count);
  /*@ ghost
    /@ loop invariant 0 <= k <= count;
       loop invariant held: \forall integer delta;
         held_slots(b->reserve.pieces, s->orders.position, arrived, count, delta, k) ==
         held_slots{Pre}(b->reserve.pieces, s->orders.position, arrived, count, delta, k);
       loop assigns k;
       loop variant count - k; @/
    for (int32_t k = 0; k < count; k++) {
    }
  */
  //@ assert counts: counts_held(&b->reserve, &s->orders, m, count, arrived, count);
}

/*@ requires sweeping(s, log, n, m, room) && stopped(s, log, n, room) && can_step(s, log, room);
    requires tree_holds(b, m, leaves) && leaves_current(b, s, leaves, m) && RESERVE_HOLDS(0);
    MEMORY_CONTRACT;
    assigns BT_SWEEP_CELLS(s, log, n, room), BT_TREE_CELLS(&b->tree, leaves),
      b->reserve.reserved[0 .. m - 1];
    ensures sweeping: sweeping(s, log, n, m, room) && !can_step(s, log, room); */
static void alternate(bt_queues *s, bt_event_log *log, bt_batches *b, int32_t n, int32_t room,
                      bool eager)
/*@ ghost (int32_t m, uint32_t leaves, int32_t count) */ {
  //@ assert job_holds(s, s->picked);
  uint32_t arrived = 0;
  int32_t events = log->count;
  uint32_t picked = s->picked;
  /*@ loop invariant sweeping: sweeping(s, log, n, m, room) && stopped(s, log, n, room);
      loop invariant tree: tree_holds(b, m, leaves);
      loop invariant reserve: RESERVE_HOLDS(arrived);
      loop invariant changes: current_but_for_changes(b, s, log, n, m, leaves, arrived, events, picked);
      loop invariant initialized: stays_initialized{Pre, Here};
      loop assigns arrived, events, picked, BT_SWEEP_CELLS(s, log, n, room),
        BT_TREE_CELLS(&b->tree, leaves), b->reserve.reserved[0 .. m - 1];
      loop variant steps_left(s, log, n, room); */
  while (s->now < BT_END_OF_TIME && log->count < room) {
    const uint64_t batch_start =
        0 + test(b, s, log, n, arrived, events, picked) /*@ ghost (m, room, leaves, count) */;
    arrived = s->arrived;
    events = log->count;
    picked = s->picked;
    resume(s, log, n, room, eager, batch_start) /*@ ghost (b, m, leaves, count, arrived) */;
  }
}

/*@ requires left_allocated(b, s, left, n, m);
    requires \initialized(left + (0 .. n - 1));
    requires are_orders(&s->orders, n, m) && heaps_zeroed(&s->heaps, n);
    requires tree_zeroed(&b->tree, leaves) && reserve_zeroed(&b->reserve, n, m);
    MEMORY_CONTRACT;
    assigns BT_HEAP_CELLS(&s->heaps, n), left[0 .. n - 1], b->reserve.pieces[0 .. 2 * m - 1];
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
  return bt_reverse_edf(&s->orders, m, &s->heaps, left, b->reserve.pieces) /*@ ghost (n) */;
}

/*@ ghost
  /@ requires sweeping(s, log, n, m, room) && s->now == BT_END_OF_TIME;
     assigns \nothing;
     ensures is_timing(s->orders.jobs, n, log->events, log->count); @/
  static void all_jobs_done(const bt_queues *s, const bt_event_log *log, int32_t n, int32_t m, int32_t room) {
    /@ assert arrived: s->arrived == n; @/
    /@ assert gone: \forall integer j; 0 <= j < n && job_holds(s, j) ==>
         BT_FINISH(s, j) == BT_ABSENT && BT_START(s, j) == BT_ABSENT; @/
    /@ assert done: \forall integer j; 0 <= j < n ==>
         present_after(log->events, j, log->count) == present(log, j) == 0 &&
         worked(log->events, j, log->count) == worked_by(log, j, s->now - BT_TIME_LIMIT) &&
         remaining(s, j) == 0; @/
  }
*/

int32_t bt_greedy(bt_queues *s, bt_event_log *log, bt_batches *b, uint64_t *left, int32_t n,
                  int32_t m, int32_t room, int64_t huge_above, bool foresight,
                  bool eager) /*@ ghost (uint32_t leaves) */ {
  if (!bt_check_orders(&s->orders, n, m, huge_above))
    return BT_BAD_ORDERS;
  const int32_t count =
      0 + look_ahead(s, b, left, m, foresight) /*@ ghost (log, n, room, leaves) */;
  start(s, log, n, room, eager) /*@ ghost (b, m, leaves, count) */;
  if (s->now < BT_END_OF_TIME && log->count < room) {
    prepare_tests(b, s, m, count) /*@ ghost (log, n, room, leaves) */;
    alternate(s, log, b, n, room, eager) /*@ ghost (m, leaves, count) */;
  }
  //@ assert sweeping(s, log, n, m, room) && !can_step(s, log, room);
  if (s->now < BT_END_OF_TIME)
    return BT_OUT_OF_ROOM;
  //@ ghost all_jobs_done(s, log, n, m, room);
  return log->count;
}
