/* Moves work in time, region by region. */
#ifndef BT_IMPROVE_TIMING_RETIME_H
#define BT_IMPROVE_TIMING_RETIME_H

#include "improve/packing/packed_segments.h"
#include "improve/timing/timeline.h"

/* Replaces a timing that costs at most `cost`, as the cache packs it, and takes off the busy time
   and excess that the new one saves. False means out of memory. */
bool bt_retime(const bt_search *search, const bt_cuts *cuts, bt_schedule_cost *cost,
               bt_timing *timing, bt_allowance *allowance);

#endif
