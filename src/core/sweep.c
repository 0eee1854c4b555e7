#include "core/sweep.h"

#define DUE(job) BT_MOMENT(sweep.orders.jobs[job].deadline)

static inline int32_t emit(bt_sweep sweep, bt_progress at, int32_t job, int32_t kind) {
  sweep.events[at.count] = (bt_event){BT_TIME(at.now), job, kind};
  return at.count+1;
}

static inline int32_t enter(bt_sweep sweep, bt_heaps heaps, bt_progress at, int32_t job, uint64_t remaining) {
  bt_heap_insert(heaps, BT_BY_FINISH, job, at.clock + remaining);
  if (at.now + remaining > at.open_until)
    bt_heap_insert(heaps, BT_BY_LAXITY, job, DUE(job) - remaining - at.clock);
  return emit(sweep, at, job, BT_ENTER);
}

static inline int32_t leave(bt_sweep sweep, bt_heaps heaps, bt_progress at, int32_t job) {
  bt_heap_remove(heaps, BT_BY_FINISH, job);
  bt_heap_remove(heaps, BT_BY_LAXITY, job);
  return emit(sweep, at, job, BT_LEAVE);
}

static inline bt_progress finish(bt_sweep sweep, bt_heaps heaps, bt_progress at) {
  const int32_t job = bt_heap_top(heaps, BT_BY_FINISH);
  if (job == at.picked) {
    bt_heap_remove(heaps, BT_BY_DEADLINE, job);
    at.picked = BT_NO_ITEM;
  }
  at.count = leave(sweep, heaps, at, job);
 return at;
}

static inline uint64_t next_arrival(bt_sweep sweep, bt_progress at) {
  return at.arrived < sweep.orders.n
             ? BT_MOMENT(sweep.orders.jobs[sweep.orders.by_arrival[at.arrived]].arrival)
             : BT_END_OF_TIME;
}

static inline bt_progress admit(bt_sweep sweep, bt_heaps heaps, bt_progress at) {
  const int32_t job = sweep.orders.by_arrival[at.arrived++];
 at.next_arrival = next_arrival(sweep, at);
  const uint64_t processing = (uint64_t)sweep.orders.jobs[job].processing;
  if (processing == 0)
    return at;
  if (sweep.orders.rank[job] != BT_NOT_HUGE) {
    bt_heap_insert(heaps, BT_BY_START, job, DUE(job) - processing);
    bt_heap_insert(heaps, BT_BY_DEADLINE, job, (uint64_t)sweep.orders.rank[job]);
    return at;
  }
  if (sweep.eager)
    at.open_until = bt_greater(at.open_until, at.now + processing);
  at.count = enter(sweep, heaps, at, job, processing);
 return at;
}

static inline bt_progress commit(bt_sweep sweep, bt_heaps heaps, bt_progress at, int32_t job) {
  bt_heap_remove(heaps, BT_BY_DEADLINE, job);
  at.forced_until = bt_greater(at.forced_until, DUE(job));
  at.open_until = bt_greater(at.open_until, DUE(job));
  return at;
}

static inline bt_progress force(bt_sweep sweep, bt_heaps heaps, bt_progress at) {
  const int32_t job = bt_heap_top(heaps, BT_BY_START);
  bt_heap_remove(heaps, BT_BY_START, job);
  at = commit(sweep, heaps, at, job);
  at.count = enter(sweep, heaps, at, job, DUE(job) - at.now);
 return at;
}

static inline bt_progress unpick(bt_sweep sweep, bt_heaps heaps, bt_progress at) {
  const int32_t job = at.picked;
  const uint64_t start = DUE(job) - (bt_heap_key(heaps, BT_BY_FINISH, job) - at.clock);
  at.picked = BT_NO_ITEM;
  if (start == at.now)
    return commit(sweep, heaps, at, job);
  bt_heap_insert(heaps, BT_BY_START, job, start);
  at.count = leave(sweep, heaps, at, job);
 return at;
}

static inline bt_progress pick(bt_sweep sweep, bt_heaps heaps, bt_progress at, int32_t job) {
  const uint64_t remaining = DUE(job) - bt_heap_key(heaps, BT_BY_START, job);
  bt_heap_remove(heaps, BT_BY_START, job);
  at.picked = job;
  at.count = enter(sweep, heaps, at, job, remaining);
 return at;
}

static inline bt_progress advance(bt_sweep sweep, bt_heaps heaps, bt_progress at, uint64_t batch_start) {
  const bool open = batch_start <= at.now || at.now < at.open_until;
  if (open != at.open) {
    at.count = emit(sweep, at, 0, open ? BT_OPEN : BT_CLOSE);
    at.open = open;
  }
  const uint64_t until =
      bt_lesser(at.next_arrival, bt_heap_least(heaps, BT_BY_START));
  if (open) {
    const uint64_t length =
        bt_lesser(until - at.now, bt_heap_least(heaps, BT_BY_FINISH) - at.clock);
    at.now += length;
    at.clock += length;
  } else {
    at.now = at.clock + bt_lesser(bt_lesser(until, batch_start) - at.clock,
                                  bt_heap_least(heaps, BT_BY_LAXITY));
  }
  return at;
}

bt_progress bt_sweep_to_test(bt_sweep sweep, bt_heaps heaps, bt_progress at, uint64_t batch_start) {
at.next_arrival = next_arrival(sweep, at);
  at = advance(sweep, heaps, at, batch_start);
  while (at.now < BT_END_OF_TIME && at.count < sweep.room) {
    const int32_t wanted =
        at.now < at.forced_until ? BT_NO_ITEM : bt_heap_top(heaps, BT_BY_DEADLINE);
    if (bt_heap_least(heaps, BT_BY_FINISH) == at.clock)
      at = finish(sweep, heaps, at);
    else if (at.next_arrival == at.now)
      at = admit(sweep, heaps, at);
    else if (bt_heap_least(heaps, BT_BY_START) == at.now)
      at = force(sweep, heaps, at);
    else if (wanted != at.picked)
      at = at.picked == BT_NO_ITEM ? pick(sweep, heaps, at, wanted) : unpick(sweep, heaps, at);
    else if (at.now >= at.open_until &&
             bt_heap_least(heaps, BT_BY_LAXITY) == at.now - at.clock)
      at.open_until = DUE(bt_heap_top(heaps, BT_BY_LAXITY));
    else if (at.now < at.open_until || at.picked == BT_NO_ITEM)
      at = advance(sweep, heaps, at, BT_END_OF_TIME);
    else
      break;
  }
  return at;
}
