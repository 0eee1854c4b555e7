/* Algorithm 𝒜 (Section 4) builds the L-intervals, from right to left. A block is a maximal
   interval that batches cover, and is active unless an L-interval contains it. */
#include "paper/paper.h"

#include "base/memory.h"

static int64_t earliest_huge_arrival(const bt_timetable *table, int64_t t) {
  int64_t earliest = INT64_MAX;
  for (int64_t j = 0; j < table->n; j++)
    if (bt_is_huge_job(table, j) && bt_is_scheduled(table, j, t))
      earliest = bt_min(earliest, table->jobs[j].arrival);
  return earliest;
}

/* The job's arrival, or the end of the block in which that falls. */
static int64_t left_endpoint(const bt_timetable *table, int64_t j) {
  int64_t t = table->jobs[j].arrival;
  while (bt_timeslot_at(table, t)->kind == BT_BATCH_SLOT)
    t++;
  return t;
}

int64_t bt_algorithm_a(const bt_timetable *table, bt_l_interval *intervals) {
  int64_t count = 0;
  /* Active chains reach every covered-slot from here on, which makes it deceptive. */
  int64_t chains_reach = INT64_MAX;
  for (int64_t t = table->horizon.end - 1; t >= table->horizon.start; t--) {
    const bt_timeslot *const slot = bt_timeslot_at(table, t);
    const bool is_deceptive = slot->kind == BT_COVERED_SLOT && chains_reach <= t;
    if (slot->kind == BT_BATCH_SLOT || is_deceptive) {
      chains_reach = bt_min(chains_reach, earliest_huge_arrival(table, t));
    } else if (slot->kind != BT_CLOSED_SLOT) { /* Tiny-only, or honest. */
      const int64_t start = left_endpoint(table, slot->critical_job);
      intervals[count++] = (bt_l_interval){{start, t + 1}, slot->critical_job};
      t = start;
    }
  }
  return count;
}
