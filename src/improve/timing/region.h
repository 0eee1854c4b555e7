/* One attempt to improve a stretch of the schedule. */
#ifndef BT_IMPROVE_TIMING_REGION_H
#define BT_IMPROVE_TIMING_REGION_H

#include "improve/packing/packed_segments.h"

/* Schedules anew the work that `runs` does in [start, end), where at most BT_MAX_CELL_WIDTH windows
   share a slot, and keeps the result if it is cheaper, or as cheap in fewer runs. `budget` is for
   the lagrangian; the rest of the work is charged to its whole. Gives the busy time saved, or -1 when
   memory runs out. */
int64_t bt_improve_region(const bt_search *search, int64_t start, int64_t end, bt_rows *runs,
                          bt_budget *budget);

#endif
