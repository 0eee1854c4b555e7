/* What a timing costs when FFD packs each of its segments. */
#ifndef BT_CORE_PRICE_H
#define BT_CORE_PRICE_H

#include "core/ffd.h"
#include "core/timing.h"

#include <stdbool.h>

typedef struct bt_price {
  bool valid; /* False if the events are no timing of the jobs, or the ranks are wrong. */
  int64_t busy_time;
  int64_t huge_tiny_time; /* Each slot that runs a job costs max(1, its huge jobs). */
  int64_t huge_time;      /* The paper's h. */
  int64_t peak_machines;
} bt_price;

/* The distinct heights, tallest first: job j has heights[of_job[j]]. Pricing confirms this. */
typedef struct bt_ranks {
  int64_t *heights;
  int32_t *of_job;
  uint32_t count;
} bt_ranks;

/* Zeroed arrays, each an allocation of its own. */
typedef struct bt_price_memory {
  uint32_t *tally, *list; /* These four have an element for each rank. */
  bt_class *classes;
  bt_stock *stock;
  bt_pattern *patterns; /* These four have an element for each job. */
  bt_entry *entries;
  uint64_t *marks;
  uint8_t *present;
} bt_price_memory;

bt_price bt_price_events(const bt_job *jobs, int64_t n, int64_t capacity, const bt_event *events,
                         int64_t count, bt_ranks ranks, bt_price_memory memory);

#endif
