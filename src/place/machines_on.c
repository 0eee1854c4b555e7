#include "place/machines_on.h"

#include "base/memory.h"
#include "driver/find_hints.h"
#include "schedule/events.h"

#include <stdlib.h>

static bool add_step(bt_machines_on *on, int64_t time, int64_t change) {
  if (on->count == 0 || on->steps[on->count - 1].time < time) {
    if (!BT_RESERVE(on->steps, on->room, on->count + 1))
      return false;
    on->steps[on->count] =
        (bt_machines_step){time, on->count ? on->steps[on->count - 1].machines : 0};
    on->count++;
  }
  /* The sum of an infeasible schedule may wrap. */
  int64_t *const machines = &on->steps[on->count - 1].machines;
  (void)__builtin_add_overflow(*machines, change, machines);
  return true;
}

bool bt_find_machines_on(const bt_rows *rows, int64_t n, const int64_t *whole_machines,
                         bt_machines_on *on) {
  *on = (bt_machines_on){0};
  bt_sorted_schedule sorted;
  bool ok = bt_sort_schedule(rows->rows, rows->count, n, whole_machines, &sorted);
  const bt_schedule_hints *const hints = &sorted.hints;
  for (int64_t at = 0; ok && at < 2 * sorted.load_count; at++) {
    const int32_t event = hints->by_time[at];
    const int64_t size = hints->sizes[hints->periods[bt_event_row(event)].job].height;
    ok = size == 0 || add_step(on, bt_event_time(hints->periods, event), event < 0 ? -size : size);
  }
  bt_sorted_schedule_free(&sorted);
  return ok;
}

bool bt_add_machines_on(bt_machines_on *sum, const bt_machines_on *more) {
  bt_machines_on merged = {0};
  bool ok = true;
  for (int64_t i = 0, k = 0; ok && (i < sum->count || k < more->count);) {
    const bool is_own =
        k == more->count || (i < sum->count && sum->steps[i].time < more->steps[k].time);
    const bt_machines_step *const steps = is_own ? sum->steps : more->steps;
    const int64_t at = is_own ? i++ : k++;
    ok = add_step(&merged, steps[at].time, steps[at].machines - (at ? steps[at - 1].machines : 0));
  }
  free(sum->steps);
  *sum = merged;
  return ok;
}
