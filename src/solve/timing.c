#include "solve/timing.h"

#include "base/memory.h"
#include "base/sort.h"
#include "core/greedy.h"

#include <stdlib.h>

/* The arrays behind a bt_orders, which only reads them. */
typedef struct {
  int32_t *by_arrival;
  int32_t *position;
  int32_t *by_deadline;
  int32_t *rank;
  int32_t huge_count;
} sorted_jobs;

static bool sort_jobs(const bt_job *jobs, int32_t n, int64_t huge_above, sorted_jobs *sorted) {
  sorted->position = BT_NEW(int32_t, n);
  sorted->by_deadline = BT_NEW(int32_t, n);
  sorted->rank = BT_NEW(int32_t, n);
  sorted->by_arrival = bt_sorted_indexes(n, &jobs->arrival, sizeof *jobs);
  if (!sorted->position || !sorted->by_deadline || !sorted->rank || !sorted->by_arrival)
    return false;
  int32_t huge_count = 0;
  for (int32_t j = 0; j < n; j++) {
    sorted->position[sorted->by_arrival[j]] = j;
    sorted->rank[j] = BT_NOT_HUGE;
    sorted->by_deadline[huge_count] = j;
    huge_count += jobs[j].height > huge_above;
  }
  sorted->huge_count = huge_count;
  if (!bt_sort_indexes(sorted->by_deadline, huge_count, &jobs->deadline, sizeof *jobs))
    return false;
  for (int32_t rank = 0; rank < huge_count; rank++)
    sorted->rank[sorted->by_deadline[rank]] = rank;
  return true;
}

static void free_sorted(const sorted_jobs *sorted) {
  free(sorted->by_arrival);
  free(sorted->position);
  free(sorted->by_deadline);
  free(sorted->rank);
}

static bool allocate_batches(int64_t huge_count, bt_batches *batches) {
  uint32_t leaves = 1;
  while (leaves < huge_count)
    leaves *= 2;
  *batches = (bt_batches){.tree = {BT_NEW(bt_tree_node, 2 * (int64_t)leaves), leaves},
                          .pieces = BT_NEW(bt_piece, 2 * huge_count),
                          .left = BT_NEW(uint64_t, huge_count),
                          .reserved = BT_NEW(uint64_t, huge_count),
                          .last_piece = BT_NEW(uint32_t, huge_count),
                          .previous_piece = BT_NEW(uint32_t, 2 * huge_count)};
  return batches->tree.nodes && batches->pieces && batches->left && batches->reserved &&
         batches->last_piece && batches->previous_piece;
}

static void free_batches(const bt_batches *batches) {
  free(batches->tree.nodes);
  free(batches->pieces);
  free(batches->left);
  free(batches->reserved);
  free(batches->last_piece);
  free(batches->previous_piece);
}

/* A job enters and leaves once, and time closes only where a job ends. A huge job displaces
   another at most twice: when it arrives and when its laxity runs out. Room that is never
   written costs no memory. */
static int32_t event_room(bt_orders orders) {
  return 4 * orders.n + 4 * orders.huge_count + 2;
}

static bool sweep_jobs(bt_orders orders, int64_t huge_above, bt_rule rule, bt_timing *out) {
  const bt_sweep sweep = {
      .orders = orders,
      .events = BT_NEW(bt_event, event_room(orders)),
      .room = event_room(orders),
      .eager = rule == BT_RULE_ASAP};
  const bt_heaps heaps = {BT_NEW(bt_heap_row, orders.n + 1), BT_NEW(bt_heap_place, orders.n)};
  bt_batches batches;
  const bool ready = allocate_batches(orders.huge_count, &batches) && heaps.rows &&
                     heaps.places && sweep.events;
  const int64_t count =
      ready ? bt_greedy(sweep, heaps, batches, huge_above, rule == BT_RULE_OFFLINE) : BT_OUT_OF_ROOM;
  free_batches(&batches);
  free(heaps.rows);
  free(heaps.places);
  if (count < 0) {
    free(sweep.events);
    return false;
  }
  *out = (bt_timing){sweep.events, count};
  return true;
}

bool bt_time_jobs(const bt_job *jobs, int64_t n, int64_t capacity, bt_rule rule, bt_timing *out) {
  *out = (bt_timing){NULL, 0};
  if (n == 0) {
    out->events = BT_NEW(bt_event, 0);
    return out->events != NULL;
  }
  const int64_t huge_above =
      rule == BT_RULE_OFFLINE || rule == BT_RULE_ONLINE ? capacity / 2 : INT64_MAX;
  sorted_jobs sorted;
  const bool done =
      sort_jobs(jobs, (int32_t)n, huge_above, &sorted) &&
      sweep_jobs((bt_orders){jobs, sorted.by_arrival, sorted.position, sorted.by_deadline,
                             sorted.rank, (int32_t)n, sorted.huge_count},
                 huge_above, rule, out);
  free_sorted(&sorted);
  return done;
}

void bt_timing_free(bt_timing *timing) {
  free(timing->events);
  *timing = (bt_timing){NULL, 0};
}
