/* Bin packing by local search. */
#ifndef BT_IMPROVE_PACKING_REPACK_H
#define BT_IMPROVE_PACKING_REPACK_H

#include "base/random.h"
#include "improve/allowance.h"
#include "improve/packing/packing_cache.h"

/* Records better packings of the classes in the cache, until one has `goal` bins or the allowance
   is spent. False means out of memory. */
bool bt_repack(bt_cache *cache, const bt_class *classes, uint32_t count, int64_t capacity,
               int64_t goal, bt_random *random, bt_allowance *allowance);

#endif
