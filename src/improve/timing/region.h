/* One attempt to improve a stretch of the schedule. */
#ifndef BT_IMPROVE_TIMING_REGION_H
#define BT_IMPROVE_TIMING_REGION_H

#include "improve/packing/packed_segments.h"

typedef enum {
  BT_REGION_DONE,
  BT_REGION_ABOVE_LIMIT, /* The new schedule was, and the old one stays. */
  BT_REGION_NO_MEMORY
} bt_region_outcome;

/* Schedules anew the work that `runs` does in [start, end), where at most BT_MAX_CELL_WIDTH windows
   share a slot, and keeps the result if it is better, or as good in fewer runs. The busy time and
   excess of `cost` then change by as much. `allowance` is for the Lagrangian method; the rest of
   the work is charged to its whole. */
bt_region_outcome bt_improve_region(const bt_search *search, int64_t start, int64_t end,
                                    bt_rows *runs, bt_schedule_cost *cost, bt_allowance *allowance);

#endif
