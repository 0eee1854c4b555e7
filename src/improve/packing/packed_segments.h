/* The segments of a timing, packed by the cache. */
#ifndef BT_IMPROVE_PACKING_PACKED_SEGMENTS_H
#define BT_IMPROVE_PACKING_PACKED_SEGMENTS_H

#include "base/random.h"
#include "improve/allowance.h"
#include "improve/packing/packing_cache.h"
#include "improve/schedule_cost.h"

/* What all the stages of the search share. */
typedef struct {
  const bt_job *jobs;
  int64_t n, capacity;
  bt_cache *cache;
  bt_random *random;
  int64_t lower_bound;           /* A schedule of this cost ends the search. */
  int64_t limit;                 /* On the machines that are on; 0 for none. */
  const int64_t *whole_machines; /* Of each job. NULL without a limit, or if no job has any. */
} bt_search;

static inline int64_t bt_whole_machines_in(const bt_search *search, int64_t job) {
  return search->whole_machines ? search->whole_machines[job] : 0;
}

static inline bool bt_could_be_better(const bt_search *search, bt_schedule_cost cost) {
  return cost.busy_time > search->lower_bound || cost.excess_time > 0;
}

/* It counts its work, and always finishes. False means out of memory. */
bool bt_cost_of_segments(const bt_search *search, const bt_timing *timing, bt_allowance *allowance,
                         bt_schedule_cost *cost);

/* Looks for better packings of the segments that are above their own lower bound, giving each an
   effort in proportion to its length. False means out of memory. */
bool bt_repack_segments(const bt_search *search, const bt_timing *timing, bt_allowance *allowance);

#endif
