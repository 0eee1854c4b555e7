#include "core/price.h"

#include "core/roster.h"

static bool ranks_hold(const bt_job *jobs, int64_t n, int64_t capacity, bt_ranks ranks) {
  for (uint32_t r = 0; r < ranks.count; r++)
    if (ranks.heights[r] < 0 || ranks.heights[r] > (r ? ranks.heights[r - 1] - 1 : capacity))
      return false;
  for (int64_t j = 0; j < n; j++)
    if (ranks.of_job[j] < 0 || (uint32_t)ranks.of_job[j] >= ranks.count ||
        ranks.heights[ranks.of_job[j]] != jobs[j].height)
      return false;
  return true;
}

bt_price bt_price_events(const bt_job *jobs, int64_t n, int64_t capacity, const bt_event *events,
                         int64_t count, bt_ranks ranks, bt_price_memory memory) {
  const bt_price refused = {false, 0, 0, 0, 0};
  if (!ranks_hold(jobs, n, capacity, ranks))
    return refused;
  bt_price price = {true, 0, 0, 0, 0};
  bt_roster roster = {0, 0};
  int64_t now = -BT_TIME_LIMIT + 1, clock = 0, present = 0, huge = 0;
  bool open = false;
  for (int64_t k = 0; k < count; k++) {
    const bt_event event = events[k];
    if (event.time < now || event.time >= BT_TIME_LIMIT)
      return refused;
    const int64_t length = open ? event.time - now : 0;
    now = event.time;
    clock += length;
    if (length > 0 && present > 0) {
      roster = bt_roster_classes(roster, memory.tally, memory.list, ranks.heights, ranks.count,
                                 memory.classes);
      const int64_t bins = bt_ffd(memory.classes, roster.size, (uint64_t)capacity, memory.stock,
                                  memory.patterns, memory.entries)
                               .bins;
      if (length > INT32_MAX && length > INT64_MAX / bins)
        return refused;
      if (length * bins > INT64_MAX - price.busy_time)
        return refused;
      price.busy_time += length * bins;
      price.huge_tiny_time += length * (huge > 1 ? huge : 1);
      price.huge_time += length * huge;
      price.peak_machines = bins > price.peak_machines ? bins : price.peak_machines;
    }
    if (event.kind == BT_OPEN || event.kind == BT_CLOSE) {
      open = event.kind == BT_OPEN;
      continue;
    }
    const int32_t j = event.job;
    if (j < 0 || j >= n || event.kind != memory.present[j] || now < jobs[j].arrival ||
        now > jobs[j].deadline)
      return refused;
    memory.marks[j] = (uint64_t)clock - memory.marks[j];
    memory.present[j] = event.kind == BT_ENTER;
    const int64_t change = event.kind == BT_ENTER ? 1 : -1;
    present += change;
    huge += 2 * jobs[j].height > capacity ? change : 0;
    if (event.kind == BT_ENTER)
      roster = bt_roster_enter(roster, memory.tally, memory.list, (uint32_t)ranks.of_job[j]);
    else
      roster = bt_roster_leave(roster, memory.tally, memory.list, (uint32_t)ranks.of_job[j]);
  }
  for (int64_t j = 0; j < n; j++)
    if (memory.present[j] || memory.marks[j] != (uint64_t)jobs[j].processing)
      return refused;
  return price;
}
