#include "intervals.h"

#include "base/memory.h"
#include "driver/sort.h"

#include <stdlib.h>

bool bt_intervals_build(const bt_problem *problem, bt_intervals *intervals) {
  const int64_t n = problem->count;
  *intervals = (bt_intervals){
      .times = BT_NEW(int64_t, 2 * n), .first = BT_NEW(int32_t, n), .end = BT_NEW(int32_t, n)};
  int64_t *const ends = BT_NEW(int64_t, 2 * n);
  for (int64_t j = 0; ends && j < n; j++) {
    ends[2 * j] = problem->jobs[j].arrival;
    ends[2 * j + 1] = problem->jobs[j].deadline;
  }
  int32_t *const order = ends ? bt_sorted_indexes(2 * n, ends, sizeof *ends) : NULL;
  const bool ready = order && intervals->times && intervals->first && intervals->end;
  for (int64_t i = 0; ready && i < 2 * n; i++) {
    const int32_t j = order[i] / 2;
    if (problem->jobs[j].processing == 0)
      continue;
    if (intervals->time_count == 0 || intervals->times[intervals->time_count - 1] != ends[order[i]])
      intervals->times[intervals->time_count++] = ends[order[i]];
    (order[i] % 2 ? intervals->end : intervals->first)[j] = (int32_t)intervals->time_count - 1;
  }
  free(ends);
  free(order);
  return ready;
}

void bt_intervals_free(bt_intervals *intervals) {
  free(intervals->times);
  free(intervals->first);
  free(intervals->end);
  *intervals = (bt_intervals){0};
}
