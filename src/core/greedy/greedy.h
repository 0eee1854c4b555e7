/* The paper's greedy algorithms for the huge-tiny case, in O(n log n) time. Each writes a timing
   of n jobs, m of them huge, to a log of `room` events, and gives their number or BT_REFUSED. */
#ifndef BT_CORE_GREEDY_GREEDY_H
#define BT_CORE_GREEDY_GREEDY_H

#include "core/greedy/passes.h"

enum { BT_REFUSED = -1 };

/* The jobs and their orders are in `queues`. All else is zeroed, but for the tree's leaf count. */
typedef struct {
  bt_queues *queues;
  bt_event_log *log; /* With room for BT_EVENT_ROOM(n) events. */
  bt_batches *batches;
  uint64_t *left; /* n of them. */
  uint32_t owned; /* Set to the number of pieces that reverse EDF has left in `batches`. */
} bt_greedy_memory;

#include "core/greedy/greedy.acsl"

// clang-format off
/* All four algorithms accept exactly the right input, and then give a feasible timing. */
#define BT_GREEDY_CONTRACT(m, huge_above) \
  requires memory: greedy_memory_ready(w, n, m, room); \
  requires initialized: greedy_memory_initialized(w, n, m, room); \
  assigns BT_GREEDY_CELLS(w, n, m, room); \
  ensures events_suffice: \result >= 0 <==> \old(is_greedy_input(w, n, m, room, huge_above)); \
  ensures counts: \result >= 0 ==> w->log->count == \result < room && \
    \valid_read(w->queues) && \valid_read(w->batches); \
  ensures huge: \result >= 0 ==> ranks_the_huge(BT_ORDERS(w), n, huge_above); \
  ensures sweep_feasible: \result >= 0 ==> \
    is_timing(BT_ORDERS(w)->jobs, n, BT_EVENTS(w), \result); \
  ensures initialized: stays_initialized{Pre, Post}
// clang-format on

/* G, which knows the jobs that are yet to arrive. */
/*@ BT_GREEDY_CONTRACT(m, capacity / 2);
    ensures sweep_follows_rule: \result >= 0 ==>
      is_greedy_timing(BT_ORDERS(w), n, m, BT_PIECES(w), w->owned, BT_EVENTS(w), \result, \true); */
int32_t bt_g(bt_greedy_memory *w, int32_t n, int32_t m, int32_t room, int64_t capacity);

/* Ĝ, which is online. */
/*@ BT_GREEDY_CONTRACT(m, capacity / 2);
    ensures sweep_follows_rule: \result >= 0 ==>
      is_greedy_timing(BT_ORDERS(w), n, m, BT_PIECES(w), 0, BT_EVENTS(w), \result, \false); */
int32_t bt_g_hat(bt_greedy_memory *w, int32_t n, int32_t m, int32_t room, int64_t capacity);

/* The least span: G when no job counts as huge. */
/*@ BT_GREEDY_CONTRACT(0, INT64_MAX);
    ensures sweep_follows_rule: \result >= 0 ==>
      is_greedy_timing(BT_ORDERS(w), n, 0, BT_PIECES(w), 0, BT_EVENTS(w), \result, \false); */
int32_t bt_least_span(bt_greedy_memory *w, int32_t n, int32_t room);

/* Each job runs from its arrival. */
/*@ BT_GREEDY_CONTRACT(0, INT64_MAX); */
int32_t bt_asap(bt_greedy_memory *w, int32_t n, int32_t room);

#endif
