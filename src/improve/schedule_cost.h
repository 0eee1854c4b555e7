/* What a search compares schedules by, under a limit on the machines that are on. */
#ifndef BT_IMPROVE_SCHEDULE_COST_H
#define BT_IMPROVE_SCHEDULE_COST_H

#include "base/memory.h"

typedef struct {
  int64_t busy_time;   /* Without whole machines. */
  int64_t peak;        /* With them. */
  int64_t excess_time; /* The sum over slots of the machines that are on above the limit. */
} bt_schedule_cost;

/* Negative if `a` is better. Above the limit, which is 0 for none, the lower peak is. */
static inline int bt_compare_costs(bt_schedule_cost a, bt_schedule_cost b, int64_t limit) {
  if (limit > 0 && bt_max(a.peak, limit) != bt_max(b.peak, limit))
    return a.peak < b.peak ? -1 : 1;
  if (a.excess_time != b.excess_time)
    return a.excess_time < b.excess_time ? -1 : 1;
  return (a.busy_time > b.busy_time) - (a.busy_time < b.busy_time);
}

#endif
