#include "driver/sort_events.h"

#include "schedule/events.h"

#include <stdlib.h>
#include <string.h>

enum { SHORT_LIST = 40, LONG_LIST = 2048, NARROW_DIGIT = 8, WIDE_DIGIT = 11 };

/* Keys, each with an event that moves with it, unless `events` is NULL. */
typedef struct {
  int64_t *keys;
  int32_t *events;
} keyed_list;

static void insertion_sort(keyed_list list, int64_t count) {
  for (int64_t i = 1; i < count; i++) {
    const int64_t key = list.keys[i];
    const int32_t event = list.events ? list.events[i] : 0;
    int64_t at = i;
    for (; at > 0 && list.keys[at - 1] > key; at--) {
      list.keys[at] = list.keys[at - 1];
      if (list.events)
        list.events[at] = list.events[at - 1];
    }
    list.keys[at] = key;
    if (list.events)
      list.events[at] = event;
  }
}

static void counts_to_offsets(uint32_t *counts, size_t size) {
  uint32_t total = 0;
  for (size_t i = 0; i < size; i++) {
    const uint32_t count = counts[i];
    counts[i] = total;
    total += count;
  }
}

static void distribute(keyed_list from, keyed_list to, int64_t count, uint64_t least, int shift,
                       int bits) {
  uint32_t next[1 << WIDE_DIGIT];
  const size_t digits = (size_t)1 << bits;
  memset(next, 0, digits * sizeof *next);
  for (int64_t i = 0; i < count; i++)
    next[((uint64_t)from.keys[i] - least) >> shift & (digits - 1)]++;
  counts_to_offsets(next, digits);
  for (int64_t i = 0; i < count; i++) {
    const uint32_t at = next[((uint64_t)from.keys[i] - least) >> shift & (digits - 1)]++;
    to.keys[at] = from.keys[i];
    if (from.events)
      to.events[at] = from.events[i];
  }
}

static void sort_list(keyed_list list, keyed_list spare, int64_t count) {
  if (count <= SHORT_LIST) {
    insertion_sort(list, count);
    return;
  }
  int64_t least = INT64_MAX;
  int64_t greatest = INT64_MIN;
  bool sorted = true;
  for (int64_t i = 0; i < count; i++) {
    sorted &= list.keys[i] >= greatest;
    least = list.keys[i] < least ? list.keys[i] : least;
    greatest = list.keys[i] > greatest ? list.keys[i] : greatest;
  }
  if (sorted)
    return;
  const uint64_t range = (uint64_t)greatest - (uint64_t)least;
  const int bits = count < LONG_LIST ? NARROW_DIGIT : WIDE_DIGIT;
  keyed_list from = list;
  for (int shift = 0; shift < 64 && range >> shift; shift += bits) {
    const keyed_list to = from.keys == list.keys ? spare : list;
    distribute(from, to, count, (uint64_t)least, shift, bits);
    from = to;
  }
  if (from.keys == list.keys)
    return;
  memcpy(list.keys, from.keys, (size_t)count * sizeof *list.keys);
  if (list.events)
    memcpy(list.events, from.events, (size_t)count * sizeof *list.events);
}

bool bt_sort_times(int64_t *times, int64_t count) {
  int64_t *const spare = malloc((size_t)(count + 1) * sizeof *spare);
  if (!spare)
    return false;
  sort_list((keyed_list){times, NULL}, (keyed_list){spare, NULL}, count);
  free(spare);
  return true;
}

/* Events fall into buckets by group. Where group numbers are sparse, neighbours share a bucket. */
typedef struct {
  const bt_row *rows;
  bool by_job;
  int shift;
  size_t count;
  uint32_t *ends;
  keyed_list list; /* The events, bucket after bucket, with their times. */
} buckets;

static size_t bucket_of(const buckets *all, int32_t event) {
  return (size_t)bt_event_group(all->rows, all->by_job, event) >> all->shift;
}

/* Returns the size of the largest bucket. */
static size_t fill_buckets(const buckets *all, const int32_t *events, int64_t count) {
  size_t largest = 0;
  for (int64_t i = 0; i < count; i++) {
    const size_t size = ++all->ends[bucket_of(all, events[i])];
    largest = size > largest ? size : largest;
  }
  counts_to_offsets(all->ends, all->count);
  for (int64_t i = 0; i < count; i++) {
    const uint32_t at = all->ends[bucket_of(all, events[i])]++;
    all->list.keys[at] = bt_event_time(all->rows, events[i]);
    all->list.events[at] = events[i];
  }
  return largest;
}

static void sort_buckets(const buckets *all, keyed_list spare) {
  int64_t begin = 0;
  for (size_t bucket = 0; bucket < all->count; begin = all->ends[bucket++]) {
    const keyed_list list = {all->list.keys + begin, all->list.events + begin};
    const int64_t size = all->ends[bucket] - begin;
    sort_list(list, spare, size);
    if (all->shift == 0)
      continue;
    for (int64_t i = 0; i < size; i++)
      list.keys[i] = bt_event_group(all->rows, all->by_job, list.events[i]);
    sort_list(list, spare, size);
  }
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
  all.ends = calloc(all.count, sizeof *all.ends);
  all.list.keys = calloc((size_t)count + 1, sizeof *all.list.keys);
  all.list.events = calloc((size_t)count + 1, sizeof *all.list.events);
  /* Once the buckets are filled, `events` is free to serve as spare room. */
  keyed_list spare = {NULL, events};
  if (all.ends && all.list.keys && all.list.events)
    spare.keys = malloc((fill_buckets(&all, events, count) + 1) * sizeof *spare.keys);
  const bool has_memory = spare.keys != NULL;
  if (has_memory) {
    sort_buckets(&all, spare);
    memcpy(events, all.list.events, (size_t)count * sizeof *events);
  }
  free(spare.keys);
  free(all.list.events);
  free(all.list.keys);
  free(all.ends);
  return has_memory;
}
