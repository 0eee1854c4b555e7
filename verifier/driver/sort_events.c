#include "driver/sort_events.h"

#include "driver/sort.h"
#include "schedule/events.h"

#include <stdlib.h>

/* Events fall into buckets by group, so that each sort by time stays within the cache. Where group
   numbers are sparse, neighbours share a bucket. */
typedef struct {
  const bt_row *rows;
  bool by_job;
  int shift;
  size_t count;
  uint32_t *ends;
  int32_t *events; /* Bucket after bucket, */
  int64_t *keys;   /* with their times. */
} buckets;

static size_t bucket_of(const buckets *all, int32_t event) {
  return (size_t)bt_event_group(all->rows, all->by_job, event) >> all->shift;
}

static void fill_buckets(const buckets *all, const int32_t *events, int64_t count) {
  for (int64_t i = 0; i < count; i++)
    all->ends[bucket_of(all, events[i]) + 1]++;
  for (size_t bucket = 0; bucket < all->count; bucket++)
    all->ends[bucket + 1] += all->ends[bucket];
  for (int64_t i = 0; i < count; i++) {
    const uint32_t at = all->ends[bucket_of(all, events[i])]++;
    all->keys[at] = bt_event_time(all->rows, events[i]);
    all->events[at] = events[i];
  }
}

static bool sort_bucket(const buckets *all, int64_t begin, int64_t end, int32_t *sorted) {
  for (int64_t at = begin; at < end; at++)
    sorted[at] = (int32_t)at;
  if (!bt_sort_indexes(sorted + begin, end - begin, all->keys, sizeof *all->keys))
    return false;
  if (all->shift > 0) {
    for (int64_t at = begin; at < end; at++)
      all->keys[at] = bt_event_group(all->rows, all->by_job, all->events[at]);
    if (!bt_sort_indexes(sorted + begin, end - begin, all->keys, sizeof *all->keys))
      return false;
  }
  for (int64_t at = begin; at < end; at++)
    sorted[at] = all->events[sorted[at]];
  return true;
}

bool bt_sort_events(const bt_row *rows, bool by_job, int32_t *events, int64_t count) {
  int64_t last_group = 0;
  for (int64_t i = 0; i < count; i++) {
    const int64_t group = bt_event_group(rows, by_job, events[i]);
    last_group = group > last_group ? group : last_group;
  }
  buckets all = {.rows = rows, .by_job = by_job};
  while (last_group >> all.shift > 2 * count)
    all.shift++;
  all.count = (size_t)(last_group >> all.shift) + 1;
  all.ends = calloc(all.count + 1, sizeof *all.ends);
  all.keys = calloc((size_t)count + 1, sizeof *all.keys);
  all.events = calloc((size_t)count + 1, sizeof *all.events);
  bool has_memory = all.ends && all.keys && all.events;
  if (has_memory)
    fill_buckets(&all, events, count);
  for (size_t bucket = 0; has_memory && bucket < all.count; bucket++)
    has_memory = sort_bucket(&all, bucket ? all.ends[bucket - 1] : 0, all.ends[bucket], events);
  free(all.events);
  free(all.keys);
  free(all.ends);
  return has_memory;
}
