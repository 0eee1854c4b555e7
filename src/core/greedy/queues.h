/* The sweep's jobs, in four queues, and the steps that move them. It knows nothing of events.

   A tiny job is present from its arrival until it is done. A huge job waits, and is present only
   while it is picked or has no laxity. All present jobs advance with one clock of open time, so
   none of their keys changes as time passes. */
#ifndef BT_CORE_GREEDY_QUEUES_H
#define BT_CORE_GREEDY_QUEUES_H

#include "core/greedy/heaps.h"
#include "core/greedy/offset.h"
#include "core/greedy/orders.h"

enum {
  BT_BY_FINISH,  /* Present jobs, by the clock at which they are done. */
  BT_BY_LAXITY,  /* Present jobs, by the closed time, now - clock, at which laxity runs out. */
  BT_BY_START,   /* Waiting jobs, by starting deadline. */
  BT_BY_DEADLINE /* Waiting jobs and the picked one, by rank. */
};

enum { BT_ENTERED, BT_LEFT, BT_STAYED };

typedef struct {
  bt_orders orders;
  bt_heaps heaps;
  uint64_t now; /* An offset, like the next three. */
  uint64_t next_arrival;
  uint64_t open_until;   /* Time stays open until then, for a job that cannot wait. */
  uint64_t forced_until; /* Some huge job has no laxity until then. */
  uint64_t clock;        /* The open time so far. */
  uint32_t arrived;      /* How many jobs have. */
  uint32_t picked;       /* The huge job that EDF runs, or BT_NO_ITEM. */
  uint16_t outcome;      /* Whether the job of the last step entered, left or stayed. */
} bt_queues;

#define BT_QUEUE_CELLS(s, n)                                                                       \
  BT_HEAP_CELLS(&(s)->heaps, n), (s)->next_arrival, (s)->open_until, (s)->forced_until,            \
      (s)->arrived, (s)->picked, (s)->outcome

#include "core/greedy/queues.acsl"

/*@ requires queues_allocated(s, n, m);
    requires queues_initialized(s, n, m);
    requires are_orders(&s->orders, n, m) && are_heaps(&s->heaps, n) && heaps_empty(&s->heaps, n);
    assigns BT_QUEUE_CELLS(s, n), s->now, s->clock;
    ensures queues: queues_hold(s, n, m);
    ensures empty: heaps_empty(&s->heaps, n) && s->arrived == 0;
    ensures initialized: stays_initialized{Pre, Post}; */
void bt_queues_start(bt_queues *s, int32_t n) /*@ ghost (int32_t m) */;

/* Takes one step that is due now and gives its job, or BT_NO_ITEM if time may pass. With `eager`,
   time is held open for every tiny job. */
/*@ requires queues_allocated(s, n, m);
    requires queues_initialized(s, n, m);
    requires queues_hold(s, n, m) && s->now < BT_END_OF_TIME;
    assigns BT_QUEUE_CELLS(s, n);
    ensures queues: queues_hold(s, n, m);
    ensures others: only_job_changed{Pre, Post}(s, n, \result);
    ensures remaining: remaining_kept{Pre, Post}(s, n);
    ensures job: \result != BT_NO_ITEM ==> job_moved{Pre, Post}(s, n, \result);
    ensures settled: \result == BT_NO_ITEM ==>
      settled(s, n) && quiet_steps_left(s, n) == \old(quiet_steps_left(s, n));
    ensures edf_batch: picks_earliest_deadline: \result == BT_NO_ITEM ==> follows_edf(s, n);
    ensures initialized: stays_initialized{Pre, Post}; */
uint32_t bt_queues_step(bt_queues *s, int32_t n, bool eager) /*@ ghost (int32_t m) */;

/* Open or closed time passes until a step is due, and at most until `limit`. */
/*@ requires queues_allocated(s, n, m);
    requires queues_initialized(s, n, m);
    requires queues_hold(s, n, m) && settled(s, n) && s->now < limit;
    requires runs_earliest_deadline: follows_edf(s, n);
    requires open == 0 ==> s->open_until <= s->now;
    assigns s->now, s->clock;
    ensures queues: queues_hold(s, n, m);
    ensures heaps: heaps_kept{Pre, Post}(&s->heaps, n);
    ensures later: \old(s->now) < s->now <= limit;
    ensures remaining: \forall integer j; 0 <= j < n ==> remaining(s, j) == \old(remaining(s, j)) -
      (open != 0 && BT_FINISH(s, j) != BT_ABSENT ? s->now - \old(s->now) : 0);
    ensures initialized: stays_initialized{Pre, Post}; */
void bt_queues_pass_time(bt_queues *s, int32_t open, uint64_t limit)
    /*@ ghost (int32_t n, int32_t m) */;

#endif
