/* Moves work in time, region by region. */
#ifndef BT_IMPROVE_RETIME_H
#define BT_IMPROVE_RETIME_H

#include "improve/segments.h"
#include "improve/timeline.h"

/* Replaces a timing that costs `busy_time` by one that costs no more, as the book packs it.
   False means out of memory. */
bool bt_retime(const bt_search *search, const bt_cuts *cuts, int64_t *busy_time, bt_timing *timing,
               bt_budget *budget);

#endif
