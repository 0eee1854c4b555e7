#include "improve/timing/runs.h"

#include "base/memory.h"
#include "driver/sort.h"

#include <stdlib.h>

typedef struct {
  int32_t *present; /* In no order. */
  int32_t present_count;
  int32_t *place;   /* Of each present job in that list. */
  int64_t *entered; /* When each present job did. */
  int64_t opened;   /* When time last did, or BT_TIME_LIMIT while it is closed. */
} presence;

static bool end_run(const presence *own, int32_t job, int64_t now, bt_rows *runs) {
  const int64_t start = bt_max(own->entered[job], own->opened);
  return start >= now ||
         (runs->count < BT_MAX_ROWS && bt_rows_add(runs, (bt_row){job, 0, start, now}));
}

static bool apply(presence *own, bt_event event, bt_rows *runs) {
  switch (event.kind) {
  case BT_ENTER:
    own->entered[event.job] = event.time;
    own->place[event.job] = own->present_count;
    own->present[own->present_count++] = event.job;
    return true;
  case BT_LEAVE: {
    const int32_t last = own->present[--own->present_count];
    own->present[own->place[event.job]] = last;
    own->place[last] = own->place[event.job];
    return end_run(own, event.job, event.time, runs);
  }
  case BT_OPEN:
    own->opened = bt_min(own->opened, event.time);
    return true;
  default:
    for (int32_t i = 0; i < own->present_count; i++)
      if (!end_run(own, own->present[i], event.time, runs))
        return false;
    own->opened = BT_TIME_LIMIT;
    return true;
  }
}

bool bt_timing_to_runs(const bt_timing *timing, int64_t n, bt_rows *runs) {
  presence own = {BT_NEW(int32_t, n), 0, BT_NEW(int32_t, n), BT_NEW(int64_t, n), BT_TIME_LIMIT};
  bool ok = own.present && own.place && own.entered;
  for (int64_t k = 0; ok && k < timing->count; k++)
    ok = apply(&own, timing->events[k], runs);
  free(own.present);
  free(own.place);
  free(own.entered);
  return ok;
}

/* A run that ends goes before one that starts at the same time, which may be of the same job. */
static void merge_ends(const bt_rows *runs, const int32_t *by_start, const int32_t *by_end,
                       bt_timing *timing) {
  timing->events[timing->count++] = (bt_event){runs->rows[by_start[0]].start, 0, BT_OPEN};
  for (int64_t started = 0, ended = 0; ended < runs->count;) {
    const bt_row *ending = &runs->rows[by_end[ended]];
    if (started < runs->count && runs->rows[by_start[started]].start < ending->end) {
      const bt_row *run = &runs->rows[by_start[started++]];
      timing->events[timing->count++] = (bt_event){run->start, (int32_t)run->job, BT_ENTER};
    } else {
      timing->events[timing->count++] = (bt_event){ending->end, (int32_t)ending->job, BT_LEAVE};
      ended++;
    }
  }
}

bool bt_runs_to_timing(const bt_rows *runs, bt_timing *timing) {
  *timing = (bt_timing){0};
  if (runs->count == 0)
    return true;
  int32_t *by_start = bt_sorted_indexes(runs->count, &runs->rows->start, sizeof(bt_row));
  int32_t *by_end = bt_sorted_indexes(runs->count, &runs->rows->end, sizeof(bt_row));
  if (by_start && by_end && (timing->events = BT_NEW(bt_event, 2 * runs->count + 1)))
    merge_ends(runs, by_start, by_end, timing);
  free(by_start);
  free(by_end);
  return timing->events != NULL;
}
