/* Section 4's lower bound on s*, the tiny-only-slots of an optimum. For disjoint intervals I with
   attached tiny jobs j,

       s* >= Σ p_I(j) - maxcoverage(the huge jobs whose window meets an interval).

   On 𝒜's L-intervals it equals G's own number, which is why G is optimal. */
#include "paper/paper.h"

#include "base/memory.h"

static int64_t slots_in_common(const bt_job *job, bt_slot_interval e) {
  return bt_max(0, bt_min(job->deadline, e.end) - bt_max(job->arrival, e.start));
}

int64_t bt_slots_needed(const bt_job *job, bt_slot_interval e) {
  const int64_t outside = job->deadline - job->arrival - slots_in_common(job, e);
  return bt_max(0, job->processing - outside);
}

/* The most timeslots that the table's `units` can cover. EDF finds such a matching (Claim 2). */
static int64_t maxcoverage(bt_timetable *table) {
  int64_t covered = 0;
  for (int64_t t = table->horizon.start; t < table->horizon.end; t++) {
    const int64_t j = bt_earliest_deadline(table, table->units, t);
    if (j != BT_NO_SUCH_JOB) {
      table->units[j]--;
      covered++;
    }
  }
  return covered;
}

bt_tiny_only_bound bt_bound_tiny_only_slots(bt_timetable *table, const bt_l_interval *intervals,
                                            int64_t count) {
  int64_t needed = 0;
  for (int64_t l = 0; l < count; l++)
    needed += bt_slots_needed(&table->jobs[intervals[l].job], intervals[l].slots);
  for (int64_t j = 0; j < table->n; j++) {
    table->units[j] = 0;
    for (int64_t l = 0; l < count; l++)
      if (slots_in_common(&table->jobs[j], intervals[l].slots) > 0)
        table->units[j] = table->jobs[j].processing;
  }
  return (bt_tiny_only_bound){needed, maxcoverage(table)};
}
