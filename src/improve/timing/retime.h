/* Moves work in time, region by region. */
#ifndef BT_IMPROVE_TIMING_RETIME_H
#define BT_IMPROVE_TIMING_RETIME_H

#include "improve/packing/packed_segments.h"
#include "improve/timing/timeline.h"

/* Replaces a timing that costs at most `busy_time`, as the cache packs it, and takes off what the
   new one saves. False means out of memory. */
bool bt_retime(const bt_search *search, const bt_cuts *cuts, int64_t *busy_time, bt_timing *timing,
               bt_budget *budget);

#endif
