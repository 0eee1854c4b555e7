/* A packer that remembers: FFD, except for sets of heights that a search has packed better. */
#ifndef BT_IMPROVE_PACKING_PACKING_CACHE_H
#define BT_IMPROVE_PACKING_PACKING_CACHE_H

#include "improve/packing/assignment.h"
#include "place/layout.h"

typedef struct bt_cache bt_cache;

/* For sets of these jobs. NULL means out of memory. */
bt_cache *bt_cache_new(const bt_job *jobs, int64_t n, int64_t capacity);
void bt_cache_free(bt_cache *cache);

/* A job above this height fits beside no other, so it costs the same whenever it runs. */
int64_t bt_cache_sharing_height(const bt_cache *cache);

/* Raises that height to the capacity: under a limit on machines it matters when any job runs. Call
   it before the first packing is recorded. */
void bt_cache_hold_all_jobs(bt_cache *cache);

/* The best known packing, valid until the next call. Classes are as for bt_ffd. */
bt_bins bt_cache_pack(bt_cache *cache, const bt_class *classes, uint32_t count);

/* Keeps a packing if it beats the best known, and the cache is not full. Items come tallest first,
   none above the sharing height; those in no bin are ignored. False means out of memory. */
bool bt_cache_record(bt_cache *cache, const bt_item *items, int32_t item_count, int32_t bin_count);

/* Counts one more item at the end of a list of classes, and gives the list's new length. */
static inline uint32_t bt_classes_append(bt_class *classes, uint32_t count, int64_t height) {
  if (count == 0 || classes[count - 1].height != (uint64_t)height)
    classes[count++] = (bt_class){(uint64_t)height, 0};
  classes[count - 1].count++;
  return count;
}

#endif
