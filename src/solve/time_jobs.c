#include "solve/time_jobs.h"

#include "base/memory.h"
#include "base/sort.h"
#include "core/greedy/greedy.h"

#include <stdlib.h>

/* The arrays behind a bt_orders, which only reads them. */
typedef struct {
  int32_t *by_arrival;
  int32_t *position;
  int32_t *by_deadline;
  int32_t *rank;
  int32_t huge_count;
} sorted_jobs;

/* Lists the jobs in the file's order, and says whether that is the order of arrival. */
static bool list_jobs(const bt_job *jobs, int32_t n, int64_t huge_above, sorted_jobs *sorted) {
  int32_t huge_count = 0;
  bool in_order = true;
  for (int32_t j = 0; j < n; j++) {
    in_order &= j == 0 || jobs[j - 1].arrival <= jobs[j].arrival;
    sorted->by_arrival[j] = sorted->position[j] = sorted->by_deadline[huge_count] = j;
    sorted->rank[j] = BT_NOT_HUGE;
    huge_count += jobs[j].height > huge_above;
  }
  sorted->huge_count = huge_count;
  return in_order;
}

static bool sort_with_inverse(int32_t *order, int32_t count, const int64_t *keys,
                              int32_t *inverse) {
  if (!bt_sort_indexes(order, count, keys, sizeof(bt_job)))
    return false;
  for (int32_t place = 0; place < count; place++)
    inverse[order[place]] = place;
  return true;
}

static bool sort_jobs(const bt_job *jobs, int32_t n, int64_t huge_above, sorted_jobs *sorted) {
  *sorted = (sorted_jobs){BT_NEW(int32_t, n), BT_NEW(int32_t, n), BT_NEW(int32_t, n),
                          BT_NEW(int32_t, n), 0};
  if (!sorted->position || !sorted->by_deadline || !sorted->rank || !sorted->by_arrival)
    return false;
  return (list_jobs(jobs, n, huge_above, sorted) ||
          sort_with_inverse(sorted->by_arrival, n, &jobs->arrival, sorted->position)) &&
         sort_with_inverse(sorted->by_deadline, sorted->huge_count, &jobs->deadline, sorted->rank);
}

static void free_sorted(const sorted_jobs *sorted) {
  free(sorted->by_arrival);
  free(sorted->position);
  free(sorted->by_deadline);
  free(sorted->rank);
}

static bool allocate_batches(int64_t n, int64_t huge_count, bt_batches *batches) {
  uint32_t leaves = 1;
  while (leaves < huge_count)
    leaves *= 2;
  *batches =
      (bt_batches){.tree = {.nodes = BT_NEW(bt_tree_node, 2 * (int64_t)leaves), .leaves = leaves},
                   .owned = {.pieces = BT_NEW(bt_piece, 2 * huge_count),
                             .in_gap = BT_NEW(uint64_t, huge_count),
                             .last = BT_NEW(uint32_t, n),
                             .previous = BT_NEW(uint32_t, 2 * huge_count)}};
  const bt_owned_slots *owned = &batches->owned;
  return batches->tree.nodes && owned->pieces && owned->in_gap && owned->last && owned->previous;
}

static void free_batches(const bt_batches *batches) {
  free(batches->tree.nodes);
  free(batches->owned.pieces);
  free(batches->owned.in_gap);
  free(batches->owned.last);
  free(batches->owned.previous);
}

/* A job enters and leaves once, and time closes only where a job ends. A huge job displaces
   another at most twice: when it arrives and when its laxity runs out. Room that is never
   written costs no memory. */
static int32_t event_room(int32_t n, int32_t huge_count) {
  return 4 * n + 4 * huge_count + 2;
}

static bool sweep_jobs(const bt_job *jobs, int32_t n, const sorted_jobs *sorted, int64_t huge_above,
                       bt_algorithm rule, bt_timing *out) {
  const int32_t room = event_room(n, sorted->huge_count);
  bt_queues queues = {
      .orders = {jobs, sorted->by_arrival, sorted->position, sorted->by_deadline, sorted->rank},
      .heaps = {BT_NEW(bt_heap_row, n + 1), BT_NEW(bt_heap_place, n)}};
  bt_event_log log = {.events = BT_NEW(bt_event, room)};
  uint64_t *left = BT_NEW(uint64_t, n);
  bt_batches batches;
  int32_t count = -1;
  if (allocate_batches(n, sorted->huge_count, &batches) && left && queues.heaps.rows &&
      queues.heaps.places && log.events)
    count = bt_greedy(&queues, &log, &batches, left, n, sorted->huge_count, room, huge_above,
                      rule == BT_OFFLINE, rule == BT_ASAP);
  free_batches(&batches);
  free(left);
  free(queues.heaps.rows);
  free(queues.heaps.places);
  if (count < 0) {
    free(log.events);
    return false;
  }
  *out = (bt_timing){log.events, count};
  return true;
}

bool bt_time_jobs(const bt_job *jobs, int64_t n, int64_t capacity, bt_algorithm rule,
                  bt_timing *out) {
  *out = (bt_timing){NULL, 0};
  if (n == 0) {
    out->events = BT_NEW(bt_event, 0);
    return out->events != NULL;
  }
  const int64_t huge_above = rule == BT_OFFLINE || rule == BT_ONLINE ? capacity / 2 : INT64_MAX;
  sorted_jobs sorted;
  const bool done = sort_jobs(jobs, (int32_t)n, huge_above, &sorted) &&
                    sweep_jobs(jobs, (int32_t)n, &sorted, huge_above, rule, out);
  free_sorted(&sorted);
  return done;
}

void bt_timing_free(bt_timing *timing) {
  free(timing->events);
  *timing = (bt_timing){NULL, 0};
}
