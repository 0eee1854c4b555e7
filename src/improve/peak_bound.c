/* The work that jobs cannot move out of an interval must fit the machines there. Work is weighed in
   two ways: by volume, and by a machine for each huge job. */
#include "improve/peak_bound.h"

#include "base/int128.h"
#include "base/memory.h"
#include "driver/sort.h"
#include "improve/constants.h"

#include <stdlib.h>

/* Holds the capacity times a length of time, or times the processing on all machines. */

enum { BY_VOLUME, BY_HUGE_JOBS, WEIGHTINGS };

/* The job is present from `time` on (1), or no longer (-1). */
typedef struct {
  int64_t time;
  int32_t job, sign;
} change;

typedef struct {
  const bt_instance *instance;
  change *changes;
  int32_t *order;
  int64_t count;
  int64_t bound;
} bounder;

static void add_presence(bounder *own, int64_t job, int64_t start, int64_t end) {
  if (start >= end)
    return;
  own->changes[own->count++] = (change){start, (int32_t)job, 1};
  own->changes[own->count++] = (change){end, (int32_t)job, -1};
}

static void apply(const bt_instance *instance, change next, bt_int128 *loads) {
  const int64_t height = instance->jobs[next.job].height, capacity = instance->capacity;
  const bt_int128 whole = (bt_int128)bt_whole_machines(instance, next.job) * capacity;
  loads[BY_VOLUME] += next.sign * (whole + height);
  loads[BY_HUGE_JOBS] += next.sign * (whole + (bt_height_is_huge(height, capacity) ? capacity : 0));
}

static void must_fit(bounder *own, bt_int128 work, int64_t length) {
  const bt_int128 machine = (bt_int128)own->instance->capacity * length;
  if (work / machine >= own->bound)
    own->bound = (int64_t)((work + machine - 1) / machine);
}

/* Uses up the changes. If `from` is NULL each slot stands alone, and else the work since then is
   added up. False means out of memory. */
static bool sweep(bounder *own, const int64_t *from) {
  const int64_t count = own->count;
  own->count = 0;
  for (int32_t i = 0; i < count; i++)
    own->order[i] = i;
  if (!bt_sort_indexes(own->order, count, &own->changes->time, sizeof(change)))
    return false;
  bt_int128 loads[WEIGHTINGS] = {0}, work[WEIGHTINGS] = {0};
  for (int64_t i = 0; i + 1 < count; i++) {
    const change now = own->changes[own->order[i]], next = own->changes[own->order[i + 1]];
    apply(own->instance, now, loads);
    for (int w = 0; next.time > now.time && w < WEIGHTINGS; w++) {
      work[w] += loads[w] * (next.time - now.time);
      must_fit(own, from ? work[w] : loads[w], from ? next.time - *from : 1);
    }
  }
  return true;
}

/* Without moves, a job surely runs between its latest start and its earliest end. */
static bool bound_by_slots(bounder *own, bool no_moves) {
  for (int64_t j = 0; j < own->instance->count; j++) {
    const bt_job job = own->instance->jobs[j];
    if (job.processing > 0)
      own->bound = bt_max(own->bound, bt_whole_machines(own->instance, j) + 1);
    if (no_moves || job.processing == job.deadline - job.arrival)
      add_presence(own, j, job.deadline - job.processing, job.arrival + job.processing);
  }
  return sweep(own, NULL);
}

/* A job has least work in [from, t), for every t at once, if it does all it can before `from` and
   the rest as late as it can. */
static bool bound_by_intervals(bounder *own, int64_t from) {
  for (int64_t j = 0; j < own->instance->count; j++) {
    const bt_job job = own->instance->jobs[j];
    const int64_t done = bt_min(job.processing, bt_max(0, from - job.arrival));
    add_presence(own, j, job.deadline - (job.processing - done), job.deadline);
  }
  return sweep(own, &from);
}

int64_t bt_peak_bound(const bt_instance *instance, bool no_moves) {
  const int64_t n = instance->count;
  if (n == 0)
    return 0;
  bounder own = {
      .instance = instance, .changes = BT_NEW(change, 2 * n), .order = BT_NEW(int32_t, 2 * n)};
  int32_t *const by_arrival = bt_sorted_indexes(n, &instance->jobs->arrival, sizeof(bt_job));
  bool ok = own.changes && own.order && by_arrival && bound_by_slots(&own, no_moves);
  const int64_t starts = bt_min(n, 1 + BT_PEAK_BOUND_JOB_VISITS / n);
  for (int64_t i = 0; ok && i < starts; i++)
    ok = bound_by_intervals(&own, instance->jobs[by_arrival[i * n / starts]].arrival);
  free(own.changes);
  free(own.order);
  free(by_arrival);
  return ok ? own.bound : -1;
}
