#include "place/scheduler.h"

#include "base/job_check.h"
#include "base/memory.h"
#include "driver/sort.h"
#include "place/live_jobs.h"

#include <inttypes.h>
#include <stdlib.h>

/* Of a job that the advance in hand has taken. */
typedef struct {
  int64_t entered; /* The open clock when its remaining work was last brought up to date. */
  bool present;    /* In the sweep's timing. */
  bool touched;
} job_state;

typedef struct {
  int32_t *items;
  int64_t count, room;
} index_list;

struct bt_scheduler {
  bt_layout *layout;
  int64_t now, total_time;
  bt_live_jobs live;

  /* The jobs that are taken, in the order of submission. */
  index_list tickets;
  bt_job *jobs;
  job_state *states;
  int64_t job_room, state_room;

  bool open;
  int64_t open_clock; /* Open slots since the sweep was last started. */
  index_list touched, finished;
};

static int64_t whole_machines_of(const void *scheduler, int32_t ticket) {
  return ((const bt_scheduler *)scheduler)->live.jobs[ticket].whole_machines;
}

bt_scheduler *bt_scheduler_new(int64_t capacity, const bt_layout_options *options) {
  bt_scheduler *const scheduler = BT_NEW(bt_scheduler, 1);
  if (!scheduler)
    return NULL;
  bt_layout_options own = *options;
  own.whole_machines_of = whole_machines_of;
  own.whole_machines_context = scheduler;
  *scheduler = (bt_scheduler){.live = bt_no_live_jobs(capacity),
                              .layout = bt_layout_new(capacity, &own),
                              .now = 1 - BT_TIME_LIMIT};
  if (scheduler->layout)
    return scheduler;
  free(scheduler);
  return NULL;
}

void bt_scheduler_free(bt_scheduler *scheduler) {
  if (!scheduler)
    return;
  bt_layout_free(scheduler->layout);
  free(scheduler->jobs);
  free(scheduler->states);
  free(scheduler->tickets.items);
  bt_live_jobs_free(&scheduler->live);
  free(scheduler->touched.items);
  free(scheduler->finished.items);
  free(scheduler);
}

static bool reserve_list(index_list *list, int64_t count) {
  return BT_RESERVE(list->items, list->room, count);
}

bt_status bt_scheduler_submit(bt_scheduler *scheduler, bt_job job, int64_t whole_machines,
                              int64_t *ticket, bt_error *error) {
  const bt_status status = bt_check_job(&job, scheduler->live.capacity, scheduler->live.count,
                                        scheduler->total_time, error);
  if (status != BT_OK)
    return status;
  if (job.arrival < scheduler->now)
    return bt_fail(error, BT_BAD_INPUT, "arrival %" PRId64 " is before the clock, at %" PRId64,
                   job.arrival, scheduler->now);
  *ticket = -1;
  if (job.processing == 0)
    return BT_OK;
  const int64_t needed = scheduler->live.count + 1;
  if (!BT_RESERVE(scheduler->jobs, scheduler->job_room, needed) ||
      !BT_RESERVE(scheduler->states, scheduler->state_room, needed) ||
      !reserve_list(&scheduler->tickets, needed) || !reserve_list(&scheduler->touched, needed) ||
      !reserve_list(&scheduler->finished, needed))
    return bt_fail_memory(error);
  *ticket = bt_add_live_job(&scheduler->live, job, scheduler->now);
  if (*ticket < 0)
    return bt_fail_memory(error);
  scheduler->live.jobs[*ticket].whole_machines = whole_machines;
  scheduler->total_time += job.processing * (1 + whole_machines);
  return BT_OK;
}

static void touch(bt_scheduler *scheduler, int32_t j) {
  if (!scheduler->states[j].touched)
    scheduler->touched.items[scheduler->touched.count++] = j;
  scheduler->states[j].touched = true;
}

static void leave(bt_scheduler *scheduler, int32_t j) {
  scheduler->states[j].present = false;
  scheduler->jobs[j].processing -= scheduler->open_clock - scheduler->states[j].entered;
  if (scheduler->jobs[j].processing == 0)
    scheduler->finished.items[scheduler->finished.count++] = j;
}

static void take_event(bt_scheduler *scheduler, bt_event event) {
  if (event.kind == BT_OPEN || event.kind == BT_CLOSE) {
    scheduler->open = event.kind == BT_OPEN;
    return;
  }
  touch(scheduler, event.job);
  if (event.kind == BT_ENTER) {
    scheduler->states[event.job].present = true;
    scheduler->states[event.job].entered = scheduler->open_clock;
  } else {
    leave(scheduler, event.job);
  }
}

static bt_status show(bt_scheduler *scheduler, int32_t j, bt_error *error) {
  const int32_t ticket = scheduler->tickets.items[j];
  const bool present = scheduler->states[j].present;
  if (bt_layout_has(scheduler->layout, ticket) == present)
    return BT_OK;
  const bt_event event = {scheduler->now, ticket, present ? BT_ENTER : BT_LEAVE};
  return bt_layout_apply(scheduler->layout, event, scheduler->jobs[j].height, error);
}

static int compare(const void *a, const void *b) {
  return *(const int32_t *)a - *(const int32_t *)b;
}

/* A restarted sweep lists the events of one time in another order, so the layout gets them in
   the order of submission. */
static void sort_by_submission(const index_list *list) {
  if (list->count > 1)
    qsort(list->items, (size_t)list->count, sizeof *list->items, compare);
}

static bt_status retire_finished(bt_scheduler *scheduler, bt_error *error) {
  bt_status status = BT_OK;
  sort_by_submission(&scheduler->finished);
  for (int64_t i = 0; status == BT_OK && i < scheduler->finished.count; i++)
    status = bt_layout_retire(scheduler->layout,
                              scheduler->tickets.items[scheduler->finished.items[i]], error);
  scheduler->finished.count = 0;
  return status;
}

static bt_status show_touched(bt_scheduler *scheduler, bt_error *error) {
  bt_status status = BT_OK;
  sort_by_submission(&scheduler->touched);
  for (int64_t i = 0; status == BT_OK && i < scheduler->touched.count; i++) {
    scheduler->states[scheduler->touched.items[i]].touched = false;
    status = show(scheduler, scheduler->touched.items[i], error);
  }
  scheduler->touched.count = 0;
  return status;
}

static bt_status run_until(bt_scheduler *scheduler, int64_t time, bt_error *error) {
  if (time == scheduler->now)
    return BT_OK;
  const bt_event gate = {scheduler->now, 0, scheduler->open ? BT_OPEN : BT_CLOSE};
  bt_status status = retire_finished(scheduler, error);
  if (status == BT_OK && scheduler->open) {
    scheduler->open_clock += time - scheduler->now;
    status = show_touched(scheduler, error);
  }
  if (status == BT_OK)
    status = bt_layout_apply(scheduler->layout, gate, 0, error);
  scheduler->now = time;
  return status == BT_OK ? bt_layout_advance(scheduler->layout, time, error) : status;
}

static bool take_jobs(bt_scheduler *scheduler, int64_t time, bt_timing *timing) {
  index_list *const tickets = &scheduler->tickets;
  tickets->count =
      bt_take_live_jobs(&scheduler->live, scheduler->now, time, scheduler->open, tickets->items);
  if (tickets->count > 1 && !bt_sort_indexes(tickets->items, tickets->count,
                                             &scheduler->live.jobs->sequence, sizeof(bt_live_job)))
    return false;
  scheduler->open = false;
  scheduler->open_clock = scheduler->touched.count = 0;
  for (int32_t j = 0; j < tickets->count; j++) {
    scheduler->jobs[j] = scheduler->live.jobs[tickets->items[j]].job;
    scheduler->states[j] = (job_state){.present = false};
    if (bt_layout_has(scheduler->layout, tickets->items[j]))
      touch(scheduler, j);
  }
  return bt_time_jobs(scheduler->jobs, tickets->count, scheduler->live.capacity, BT_ONLINE, timing);
}

static bt_status return_jobs(bt_scheduler *scheduler, bt_error *error) {
  for (int32_t j = 0; j < scheduler->tickets.count; j++) {
    const bool ran = scheduler->open && scheduler->states[j].present;
    if (scheduler->states[j].present)
      leave(scheduler, j);
    bt_return_live_job(&scheduler->live, scheduler->tickets.items[j], scheduler->jobs[j],
                       scheduler->now, ran);
  }
  return retire_finished(scheduler, error);
}

bt_status bt_scheduler_advance(bt_scheduler *scheduler, int64_t time, bt_error *error) {
  if (time <= scheduler->now)
    return BT_OK;
  if (time <= scheduler->live.closed_until)
    return run_until(scheduler, time, error);
  bt_timing timing;
  if (!take_jobs(scheduler, time, &timing))
    return bt_fail_memory(error);
  bt_status status = BT_OK;
  int64_t k = 0;
  for (; status == BT_OK && k < timing.count && timing.events[k].time < time; k++) {
    status = run_until(scheduler, timing.events[k].time, error);
    take_event(scheduler, timing.events[k]);
  }
  while (k < timing.count && timing.events[k].kind != BT_OPEN)
    k++;
  scheduler->live.closed_until = scheduler->open    ? time
                                 : k < timing.count ? timing.events[k].time
                                                    : BT_TIME_LIMIT;
  bt_timing_free(&timing);
  if (status == BT_OK)
    status = run_until(scheduler, time, error);
  return status == BT_OK ? return_jobs(scheduler, error) : status;
}

void bt_scheduler_scale(bt_scheduler *scheduler, int64_t factor) {
  bt_live_jobs *const live = &scheduler->live;
  live->capacity *= factor;
  for (int64_t at = 0; at < live->by_change.count; at++)
    live->jobs[live->by_change.entries[at].item].job.height *= factor;
  bt_layout_scale(scheduler->layout, factor);
}

int64_t bt_scheduler_live_jobs(const bt_scheduler *scheduler) {
  return scheduler->live.count;
}

int64_t bt_scheduler_total_time(const bt_scheduler *scheduler) {
  return scheduler->total_time;
}

bt_layout_totals bt_scheduler_totals(const bt_scheduler *scheduler) {
  return bt_layout_totals_of(scheduler->layout);
}
