/* The batch test: when does a batch next cover a slot? Leaf r of the tree holds the remaining work
   of the huge job of rank r, and the owned slots of gap r. Most steps of the sweep need no test,
   so the tree catches up with it only when asked. */
#ifndef BT_CORE_GREEDY_BATCH_H
#define BT_CORE_GREEDY_BATCH_H

#include "core/greedy/owned_slots.h"
#include "core/greedy/sweep.h"
#include "core/greedy/tree.h"

typedef struct {
  bt_tree tree;
  bt_owned_slots owned;
} bt_batches;

#include "core/greedy/batch.acsl"

/* Makes every leaf current. */
/*@ requires batches_allocated(b, s, n, m, leaves);
    requires batches_initialized(b, s, n, m, leaves);
    requires can_refresh(b, s, n, m, leaves);
    assigns BT_TREE_CELLS(&b->tree, leaves);
    ensures ready: can_refresh(b, s, n, m, leaves);
    ensures current: leaves_current(b, s, leaves, m);
    ensures queues: queues_kept{Pre, Post}(s, n);
    ensures initialized: stays_initialized{Pre, Post}; */
void bt_batch_load(bt_batches *b, const bt_queues *s, int32_t m)
    /*@ ghost (int32_t n, uint32_t leaves) */;

/* Catches up with a sweep that was last seen with `arrived` jobs, `events` events and job `picked`,
   and gives the first time, from now on, at which the batch condition holds. */
/*@ requires batches_allocated(b, s, n, m, leaves);
    requires batches_initialized(b, s, n, m, leaves);
    requires log_readable(log) && log_initialized(log, log->count);
    requires queues_hold(s, n, m) && awaits_test(s, n);
    requires tree_holds(b, m, leaves);
    requires owned_holds(&b->owned, &s->orders, n, m, count, arrived, count);
    requires current_but_for_changes(b, s, log, n, m, leaves, arrived, events, picked);
    assigns BT_TREE_CELLS(&b->tree, leaves), b->owned.in_gap[0 .. m - 1];
    ensures edf_batch: least_time: is_least_batch_time(b, s, n, m, count, \result);
    ensures tree: tree_holds(b, m, leaves);
    ensures owned: owned_holds(&b->owned, &s->orders, n, m, count, s->arrived, count);
    ensures current: leaves_current(b, s, leaves, m);
    ensures queues: queues_kept{Pre, Post}(s, n);
    ensures initialized: stays_initialized{Pre, Post}; */
uint64_t bt_batch_start(bt_batches *b, const bt_queues *s, const bt_event_log *log, int32_t n,
                        uint32_t arrived, int32_t events, uint32_t picked)
    /*@ ghost (int32_t m, uint32_t leaves, int32_t count) */;

#endif
