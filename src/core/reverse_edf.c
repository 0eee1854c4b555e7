#include "core/reverse_edf.h"

enum { LATEST_ARRIVAL };

int32_t bt_reverse_edf(bt_orders orders, bt_heaps heaps, uint64_t *left, bt_piece *pieces) {
  int32_t count = 0;
  int64_t time = BT_TIME_LIMIT;
  for (int32_t gap = orders.huge_count - 1; gap >= 0; gap--) {
    const bt_job *job = &orders.jobs[orders.by_deadline[gap]];
    const int64_t floor =
        gap > 0 ? orders.jobs[orders.by_deadline[gap - 1]].deadline : -BT_TIME_LIMIT;
    time = job->deadline;
    left[gap] = (uint64_t)job->processing;
    bt_heap_insert(heaps, LATEST_ARRIVAL, gap, (uint64_t)(BT_TIME_LIMIT - job->arrival));
    while (time > floor) {
      const int32_t owner = bt_heap_top(heaps, LATEST_ARRIVAL);
      if (owner == BT_NO_ITEM)
        break;
      const int64_t arrival = BT_TIME_LIMIT - (int64_t)bt_heap_least(heaps, LATEST_ARRIVAL);
      const int64_t earliest = arrival > floor ? arrival : floor;
      if (earliest < time && left[owner] > 0) {
        const uint64_t length = bt_lesser(left[owner], (uint64_t)(time - earliest));
        pieces[count++] = (bt_piece){time - (int64_t)length, time, owner, gap};
        left[owner] -= length;
        time -= (int64_t)length;
      }
      if (time > floor)
        bt_heap_remove(heaps, LATEST_ARRIVAL, owner);
    }
  }
  return count;
}
