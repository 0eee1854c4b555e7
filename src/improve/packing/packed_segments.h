/* The segments of a timing, packed by the cache. */
#ifndef BT_IMPROVE_PACKING_PACKED_SEGMENTS_H
#define BT_IMPROVE_PACKING_PACKED_SEGMENTS_H

#include "base/random.h"
#include "improve/budget.h"
#include "improve/packing/packing_cache.h"

/* What all the stages of the search share. */
typedef struct {
  const bt_job *jobs;
  int64_t n, capacity;
  bt_cache *cache;
  bt_random *random;
  int64_t lower_bound; /* A schedule of this cost ends the search. */
} bt_search;

/* The busy time of a timing. It counts its work, and always finishes. -1 means out of memory. */
int64_t bt_price_segments(const bt_search *search, const bt_timing *timing, bt_budget *budget);

/* Looks for better packings of the segments that are above their own lower bound, giving each an
   effort in proportion to its length. False means out of memory. */
bool bt_repack_segments(const bt_search *search, const bt_timing *timing, bt_budget *budget);

#endif
