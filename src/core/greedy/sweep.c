#include "core/greedy/sweep.h"

// clang-format off
#define MEMORY_CONTRACT \
  requires sweep_allocated(s, log, n, m, room); \
  requires sweep_initialized(s, log, n, m, room); \
  ensures initialized: stays_initialized{Pre, Post}

#define SWEEP_CONTRACT \
  requires sweeping(s, log, n, m, room); \
  MEMORY_CONTRACT; \
  ensures queues: queues_hold(s, n, m); \
  ensures log: log_holds(s, log, n, room); \
  ensures presence: presence_agrees(s, log, n); \
  ensures work: work_agrees(s, log, n); \
  ensures logged: changes_logged{Pre, Post}(s, log, n)
// clang-format on

#define STEPS_LEFT steps_left(s, log, n, room)

/* Writing an event leaves all that is known of the queues true. */
/*@ requires queues_hold(s, n, m) && log_holds(s, log, n, room) && can_step(s, log, room);
    requires work_agrees(s, log, n) && BT_ENTER <= kind <= BT_CLOSE;
    requires kind == BT_ENTER || kind == BT_LEAVE ==>
      0 <= job < n && present(log, job) == (kind == BT_LEAVE ? 1 : 0) &&
      BT_ARRIVAL(s, job) <= s->now <= BT_DUE(s, job);
    MEMORY_CONTRACT;
    assigns BT_LOG_CELLS(log, room);
    ensures queues: queues_hold(s, n, m);
    ensures log: log_holds(s, log, n, room);
    ensures work: work_agrees(s, log, n);
    ensures edf: \old(follows_edf(s, n)) ==> follows_edf(s, n);
    ensures positions: \forall integer j; 0 <= j < n ==>
      s->orders.position[j] == \old(s->orders.position[j]);
    ensures written: event_written{Pre, Post}(log, job, kind); */
static inline void write_event(const bt_queues *s, bt_event_log *log, int32_t job,
                               int32_t kind) /*@ ghost (int32_t n, int32_t m, int32_t room) */ {
  bt_log_event(log, BT_TIME(s->now), job, kind) /*@ ghost (&s->orders, n, m, room) */;
  //@ assert jobs: jobs_still_hold{Pre, Here}(s, n);
  //@ assert remaining: remaining_kept{Pre, Here}(s, n);
}

/* Takes a step that is due now, if there is one. */
/*@ requires can_step(s, log, room);
    SWEEP_CONTRACT;
    assigns BT_QUEUE_CELLS(s, n), BT_LOG_CELLS(log, room);
    ensures progress: \result != 0 ==> STEPS_LEFT < \old(STEPS_LEFT);
    ensures settled: \result == 0 ==> settled(s, n) && follows_edf(s, n) &&
      can_step(s, log, room) && STEPS_LEFT == \old(STEPS_LEFT); */
static inline bool step(bt_queues *s, bt_event_log *log, int32_t n, bool eager)
/*@ ghost (int32_t m, int32_t room) */ {
  const uint32_t job = 0 + bt_queues_step(s, n, eager) /*@ ghost (m) */;
  //@ assert now: s->now == \at(s->now, Pre);
  //@ assert work: work_agrees(s, log, n);
  if (job == BT_NO_ITEM)
    return false;
  if (s->outcome != BT_STAYED)
    write_event(s, log, (int32_t)job,
                s->outcome == BT_ENTERED ? BT_ENTER : BT_LEAVE) /*@ ghost (n, m, room) */;
  return true;
}

/*@ requires can_step(s, log, room) && follows_edf(s, n) && 0 <= open <= 1;
    SWEEP_CONTRACT;
    assigns BT_LOG_CELLS(log, room);
    ensures open: log->open == open && follows_edf(s, n); */
static inline void set_open(const bt_queues *s, bt_event_log *log,
                            int32_t open) /*@ ghost (int32_t n, int32_t m, int32_t room) */ {
  if (open != log->open)
    write_event(s, log, 0, open ? BT_OPEN : BT_CLOSE) /*@ ghost (n, m, room) */;
}

/*@ requires settled(s, n) && follows_edf(s, n) && s->now < limit;
    requires open == log->open && (open == 0 ==> s->open_until <= s->now);
    SWEEP_CONTRACT;
    assigns s->now, s->clock;
    ensures progress: STEPS_LEFT < \old(STEPS_LEFT); */
static inline void pass_time(bt_queues *s, int32_t open, uint64_t limit)
/*@ ghost (bt_event_log *log, int32_t n, int32_t m, int32_t room) */ {
  bt_queues_pass_time(s, open, limit) /*@ ghost (n, m) */;
}

/*@ lemma logged_twice{A, B, C}: \forall bt_queues *s, bt_event_log *log, integer n;
      0 <= \at(log->count, A) && changes_logged{A, B}(s, log, n) &&
      changes_logged{B, C}(s, log, n) ==> changes_logged{A, C}(s, log, n);
*/

/*@ requires can_step(s, log, room) && settled(s, n) && follows_edf(s, n);
    SWEEP_CONTRACT;
    assigns s->now, s->clock, BT_LOG_CELLS(log, room);
    ensures progress: STEPS_LEFT < \old(STEPS_LEFT); */
static inline void advance(bt_queues *s, bt_event_log *log,
                           uint64_t batch_start) /*@ ghost (int32_t n, int32_t m, int32_t room) */ {
  const int32_t open = batch_start <= s->now || s->now < s->open_until;
  set_open(s, log, open) /*@ ghost (n, m, room) */;
  pass_time(s, open, open ? BT_END_OF_TIME : batch_start) /*@ ghost (log, n, m, room) */;
}

/* False means that nothing holds time open while a huge job waits: it takes a batch test. */
/*@ requires can_step(s, log, room);
    SWEEP_CONTRACT;
    assigns BT_SWEEP_CELLS(s, log, n, room);
    ensures progress: STEPS_LEFT + (\result != 0 ? 1 : 0) <= \old(STEPS_LEFT);
    ensures test: \result == 0 ==> awaits_test(s, n); */
static inline bool go_on(bt_queues *s, bt_event_log *log, int32_t n, bool eager)
/*@ ghost (int32_t m, int32_t room) */ {
  if (step(s, log, n, eager) /*@ ghost (m, room) */)
    return true;
  if (s->open_until <= s->now && s->picked != BT_NO_ITEM)
    return false;
  advance(s, log, BT_END_OF_TIME) /*@ ghost (n, m, room) */;
  return true;
}

/*@ SWEEP_CONTRACT;
    assigns BT_SWEEP_CELLS(s, log, n, room);
    ensures stopped: stopped(s, log, n, room);
    ensures progress: STEPS_LEFT <= \old(STEPS_LEFT); */
static void run(bt_queues *s, bt_event_log *log, int32_t n, int32_t room,
                bool eager) /*@ ghost (int32_t m) */ {
  /*@ loop invariant sweeping: sweeping(s, log, n, m, room);
      loop invariant logged: changes_logged{Pre, Here}(s, log, n);
      loop invariant progress: STEPS_LEFT <= \at(STEPS_LEFT, Pre);
      loop invariant initialized: stays_initialized{Pre, Here};
      loop assigns BT_SWEEP_CELLS(s, log, n, room);
      loop variant BT_STEPS_LEFT(s, log, n, room); */
  while (s->now < BT_END_OF_TIME && log->count < room)
    if (!go_on(s, log, n, eager) /*@ ghost (m, room) */)
      break;
}

void bt_sweep_start(bt_queues *s, bt_event_log *log, int32_t n, int32_t room, bool eager)
/*@ ghost (int32_t m) */ {
  bt_queues_start(s, n) /*@ ghost (m) */;
  run(s, log, n, room, eager) /*@ ghost (m) */;
}

void bt_sweep_resume(bt_queues *s, bt_event_log *log, int32_t n, int32_t room, bool eager,
                     uint64_t batch_start) /*@ ghost (int32_t m) */ {
  advance(s, log, batch_start) /*@ ghost (n, m, room) */;
  run(s, log, n, room, eager) /*@ ghost (m) */;
}
