/* LeftmostBatch(t) (Appendix D.1). A batch is all the unscheduled huge jobs with deadline at most
   δ, when they can cover every timeslot from its start to δ. Reverse EDF covers intervals Z_1,
   Z_2, ... from right to left, and the last of them is the leftmost batch. */
#include "paper/paper.h"

bt_slot_interval bt_leftmost_batch(bt_timetable *table, int64_t t, int64_t known_until) {
  for (int64_t j = 0; j < table->n; j++)
    table->units[j] = table->jobs[j].arrival <= known_until ? table->remaining[j] : 0;

  bt_slot_interval z = {table->horizon.end, table->horizon.end};
  for (int64_t slot = table->horizon.end - 1; slot >= t; slot--) {
    const int64_t j = bt_latest_arrival(table, table->units, slot);
    if (j == BT_NO_SUCH_JOB)
      continue;
    table->units[j]--;
    if (z.start != slot + 1) /* The pending set was empty, so a new Z begins. */
      z.end = slot + 1;
    z.start = slot;
  }
  return z;
}
