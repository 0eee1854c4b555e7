#include "solve/online.h"

#include "base/job_check.h"
#include "base/memory.h"
#include "driver/sort.h"

#include <inttypes.h>
#include <stdlib.h>

typedef struct {
  int64_t sequence;
  int64_t entered; /* The open clock when its remaining work was last brought up to date. */
  int32_t ticket;
  bool present; /* In the sweep's timing. */
  bool shown;   /* To the layout. */
  bool touched;
} job_state;

typedef struct {
  int32_t *items;
  int64_t count, room;
} index_list;

struct bt_online {
  int64_t capacity;
  bt_layout *layout;
  int64_t now;
  int64_t submitted, total_processing;

  bt_job *jobs; /* What is left of the live jobs, in the order of submission. */
  job_state *states;
  int64_t count, job_room, state_room;
  index_list free_tickets;

  bool open;
  int64_t open_clock; /* Open slots since the sweep was last started. */
  index_list touched, finished;
};

bt_online *bt_online_new(int64_t capacity, const bt_layout_options *options) {
  bt_online *const online = BT_NEW(bt_online, 1);
  if (!online)
    return NULL;
  *online = (bt_online){
      .capacity = capacity, .layout = bt_layout_new(capacity, options), .now = 1 - BT_TIME_LIMIT};
  if (online->layout)
    return online;
  free(online);
  return NULL;
}

void bt_online_free(bt_online *online) {
  if (!online)
    return;
  bt_layout_free(online->layout);
  free(online->jobs);
  free(online->states);
  free(online->free_tickets.items);
  free(online->touched.items);
  free(online->finished.items);
  free(online);
}

static bool reserve_list(index_list *list, int64_t count) {
  return BT_RESERVE(list->items, list->room, count);
}

bt_status bt_online_submit(bt_online *online, bt_job job, int64_t *ticket, bt_error *error) {
  const bt_status status =
      bt_check_job(&job, online->capacity, online->count, online->total_processing, error);
  if (status != BT_OK)
    return status;
  if (job.arrival < online->now)
    return bt_fail(error, BT_BAD_INPUT, "arrival %" PRId64 " is before the clock, at %" PRId64,
                   job.arrival, online->now);
  *ticket = -1;
  if (job.processing == 0)
    return BT_OK;
  const int64_t needed = online->count + 1;
  if (!BT_RESERVE(online->jobs, online->job_room, needed) ||
      !BT_RESERVE(online->states, online->state_room, needed) ||
      !reserve_list(&online->free_tickets, needed) || !reserve_list(&online->touched, needed) ||
      !reserve_list(&online->finished, needed))
    return bt_fail_memory(error);
  index_list *const free_tickets = &online->free_tickets;
  *ticket = free_tickets->count ? free_tickets->items[--free_tickets->count] : online->count;
  online->jobs[online->count] = job;
  online->states[online->count++] =
      (job_state){.sequence = online->submitted++, .ticket = (int32_t)*ticket};
  online->total_processing += job.processing;
  return BT_OK;
}

static void touch(bt_online *online, int32_t j) {
  if (!online->states[j].touched)
    online->touched.items[online->touched.count++] = j;
  online->states[j].touched = true;
}

static void leave(bt_online *online, int32_t j) {
  online->states[j].present = false;
  online->jobs[j].processing -= online->open_clock - online->states[j].entered;
  if (online->jobs[j].processing == 0)
    online->finished.items[online->finished.count++] = j;
}

static void take_event(bt_online *online, bt_event event) {
  if (event.kind == BT_OPEN || event.kind == BT_CLOSE) {
    online->open = event.kind == BT_OPEN;
    return;
  }
  touch(online, event.job);
  if (event.kind == BT_ENTER) {
    online->states[event.job].present = true;
    online->states[event.job].entered = online->open_clock;
  } else {
    leave(online, event.job);
  }
}

static bt_status show(bt_online *online, int32_t j, bt_error *error) {
  job_state *const state = &online->states[j];
  if (state->shown == state->present)
    return BT_OK;
  state->shown = state->present;
  const bt_event event = {online->now, state->ticket, state->present ? BT_ENTER : BT_LEAVE};
  return bt_layout_apply(online->layout, event, online->jobs[j].height, error);
}

/* A restarted sweep lists the events of one time in another order, so the layout gets them in
   the order of submission. */
static bt_status sort_by_submission(const bt_online *online, const index_list *list,
                                    bt_error *error) {
  return list->count < 2 || bt_sort_indexes(list->items, list->count, &online->states->sequence,
                                            sizeof(job_state))
             ? BT_OK
             : bt_fail_memory(error);
}

static bt_status retire_finished(bt_online *online, bt_error *error) {
  bt_status status = sort_by_submission(online, &online->finished, error);
  for (int64_t i = 0; status == BT_OK && i < online->finished.count; i++) {
    job_state *const state = &online->states[online->finished.items[i]];
    state->shown = false;
    status = bt_layout_retire(online->layout, state->ticket, error);
  }
  online->finished.count = 0;
  return status;
}

static bt_status show_touched(bt_online *online, bt_error *error) {
  bt_status status = sort_by_submission(online, &online->touched, error);
  for (int64_t i = 0; status == BT_OK && i < online->touched.count; i++) {
    online->states[online->touched.items[i]].touched = false;
    status = show(online, online->touched.items[i], error);
  }
  online->touched.count = 0;
  return status;
}

static bt_status run_until(bt_online *online, int64_t time, bt_error *error) {
  if (time == online->now)
    return BT_OK;
  const bt_event gate = {online->now, 0, online->open ? BT_OPEN : BT_CLOSE};
  bt_status status = retire_finished(online, error);
  if (status == BT_OK && online->open) {
    online->open_clock += time - online->now;
    status = show_touched(online, error);
  }
  if (status == BT_OK)
    status = bt_layout_apply(online->layout, gate, 0, error);
  online->now = time;
  return status == BT_OK ? bt_layout_advance(online->layout, time, error) : status;
}

static void drop_finished(bt_online *online) {
  int64_t kept = 0;
  for (int64_t j = 0; j < online->count; j++)
    if (online->jobs[j].processing == 0) {
      online->free_tickets.items[online->free_tickets.count++] = online->states[j].ticket;
    } else {
      online->jobs[kept] = online->jobs[j];
      online->jobs[kept].arrival = bt_max(online->jobs[j].arrival, online->now);
      online->states[kept] = online->states[j];
      online->states[kept++].touched = false;
    }
  online->count = kept;
  online->touched.count = 0;
}

bt_status bt_online_advance(bt_online *online, int64_t time, bt_error *error) {
  if (time <= online->now)
    return BT_OK;
  bt_timing timing;
  if (!bt_time_jobs(online->jobs, online->count, online->capacity, BT_ONLINE, &timing))
    return bt_fail_memory(error);
  online->open = false;
  online->open_clock = 0;
  for (int32_t j = 0; j < online->count; j++)
    if (online->states[j].shown)
      touch(online, j);
  bt_status status = BT_OK;
  for (int64_t k = 0; status == BT_OK && k < timing.count && timing.events[k].time < time; k++) {
    status = run_until(online, timing.events[k].time, error);
    take_event(online, timing.events[k]);
  }
  bt_timing_free(&timing);
  if (status == BT_OK)
    status = run_until(online, time, error);
  for (int32_t j = 0; j < online->count; j++)
    if (online->states[j].present)
      leave(online, j);
  if (status == BT_OK)
    status = retire_finished(online, error);
  drop_finished(online);
  return status;
}

void bt_online_scale(bt_online *online, int64_t factor) {
  online->capacity *= factor;
  for (int64_t j = 0; j < online->count; j++)
    online->jobs[j].height *= factor;
  bt_layout_scale(online->layout, factor);
}

int64_t bt_online_live_jobs(const bt_online *online) {
  return online->count;
}

bt_layout_totals bt_online_totals(const bt_online *online) {
  return bt_layout_totals_of(online->layout);
}
