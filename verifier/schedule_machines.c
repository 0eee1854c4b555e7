#include "schedule_machines.h"

#include "events.h"

int64_t bt_sweep_machines(const bt_job *jobs, int64_t capacity, const bt_row *rows, int64_t m,
                          const int32_t *order) {
  int64_t now = -BT_TIME_LIMIT;
  int64_t load = 0;
  int64_t tenants = 0;
  int64_t busy = 0;
  for (int64_t at = 0; at < 2 * m; at++) {
    const int32_t event = order[at];
    const int64_t time = bt_event_time(rows, event);
    const int64_t height = jobs[rows[bt_event_row(event)].job].height;
    busy += tenants > 0 ? time - now : 0;
    now = time;
    load += event < 0 ? -height : height;
    tenants += event < 0 ? -1 : 1;
    if (load > capacity)
      return BT_OVER_CAPACITY;
  }
  return busy;
}
