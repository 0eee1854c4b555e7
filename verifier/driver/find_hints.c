#include "driver/find_hints.h"

#include "driver/sort_events.h"
#include "schedule/events.h"

#include <stdlib.h>

/* A machine's rows lie far apart in memory, so they are fetched this many events ahead. */
enum { ROW_LEAD = 32 };

/* Ends come first, by falling row, so that a stable sort leaves ties in the checker's order. */
static void list_events(int32_t *events, int64_t count) {
  for (int64_t i = 0; i < count; i++)
    events[count - 1 - i] = -1 - events[count + i];
}

static void add_period(bt_sorted_schedule *sorted, int64_t size, int32_t r, const bt_row *row) {
  sorted->first_rows[sorted->load_count] = r;
  sorted->hints.periods[sorted->load_count++] = (bt_row){size, 0, row->start, row->end};
}

static void add_machines(bt_sorted_schedule *sorted, const bt_row *rows) {
  bt_schedule_hints *const hints = &sorted->hints;
  const int32_t *const events = hints->by_machine;
  const int64_t count = 2 * sorted->usable;
  int64_t machine = -1;
  bt_row *period = NULL;
  for (int64_t at = 0; at < count; at++) {
    if (at + ROW_LEAD < count)
      __builtin_prefetch(&rows[events[at + ROW_LEAD] < 0 ? 0 : events[at + ROW_LEAD]].machine);
    if (events[at] < 0)
      continue;
    const bt_row *const row = &rows[events[at]];
    if (!period || row->machine != machine || row->start >= period->end) {
      period = &hints->periods[sorted->load_count];
      machine = row->machine;
      add_period(sorted, 0, events[at], row);
    } else if (row->end > period->end) {
      period->end = row->end;
    }
  }
}

static bool find_periods(bt_sorted_schedule *sorted, const bt_row *rows, int64_t m, int64_t n,
                         const int64_t *whole_machines) {
  bt_schedule_hints *const hints = &sorted->hints;
  const size_t repeated = whole_machines ? (size_t)m : 0;
  /* Most of this room is never touched. */
  hints->periods = calloc((size_t)m + repeated + 1, sizeof *hints->periods);
  sorted->first_rows = calloc((size_t)m + repeated + 1, sizeof *sorted->first_rows);
  hints->sizes = calloc(whole_machines ? (size_t)n + 1 : 1, sizeof *hints->sizes);
  if (!hints->periods || !sorted->first_rows || !hints->sizes)
    return false;
  hints->sizes[0].height = 1;
  add_machines(sorted, rows);
  hints->period_count = sorted->load_count;
  for (int32_t r = 0; whole_machines && r < m; r++)
    if (bt_row_is_usable(&rows[r], n)) {
      hints->sizes[rows[r].job + 1].height = whole_machines[rows[r].job];
      add_period(sorted, rows[r].job + 1, r, &rows[r]);
    }
  const int64_t count = sorted->load_count;
  if (count <= BT_MAX_ROWS)
    hints->by_time = calloc(2 * ((size_t)hints->period_count + repeated) + 1, sizeof(int32_t));
  if (!hints->by_time)
    return false;
  for (int32_t i = 0; i < count; i++)
    hints->by_time[count + i] = i;
  list_events(hints->by_time, count);
  return bt_sort_events(hints->periods, false, hints->by_time, 2 * count);
}

bool bt_sort_schedule(const bt_row *rows, int64_t m, int64_t n, const int64_t *whole_machines,
                      bt_sorted_schedule *sorted) {
  *sorted =
      (bt_sorted_schedule){.hints = {.by_job = calloc((size_t)m + 1, sizeof(int32_t)),
                                     .by_machine = calloc(2 * (size_t)m + 1, sizeof(int32_t))}};
  int32_t *const by_job = sorted->hints.by_job, *const by_machine = sorted->hints.by_machine;
  if (!by_job || !by_machine)
    return false;
  int64_t usable = 0;
  for (int32_t r = 0; r < m; r++)
    if (bt_row_is_usable(&rows[r], n))
      by_job[usable++] = r;
  sorted->usable = usable;
  for (int64_t i = 0; i < usable; i++)
    by_machine[usable + i] = by_job[i];
  list_events(by_machine, usable);
  return bt_sort_events(rows, true, by_job, usable) &&
         bt_sort_events(rows, false, by_machine, 2 * usable) &&
         find_periods(sorted, rows, m, n, whole_machines);
}

void bt_sorted_schedule_free(bt_sorted_schedule *sorted) {
  free(sorted->hints.by_job);
  free(sorted->hints.by_machine);
  free(sorted->hints.periods);
  free(sorted->hints.sizes);
  free(sorted->hints.by_time);
  free(sorted->first_rows);
  *sorted = (bt_sorted_schedule){.usable = 0};
}
