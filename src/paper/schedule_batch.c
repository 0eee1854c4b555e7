/* ScheduleBatch(t) (Appendix D.2): reverse EDF, modified so that it fulfills every job of the
   batch, and never puts two unit jobs of one job in a timeslot. */
#include "paper/paper.h"

#include "base/memory.h"

void bt_schedule_batch(bt_timetable *table, bt_slot_interval batch, int64_t known_until) {
  int64_t *const units = table->units;
  for (int64_t j = 0; j < table->n; j++) {
    const bt_job *const job = &table->jobs[j];
    const bool in_batch =
        bt_is_huge_job(table, j) && job->arrival <= known_until && job->deadline <= batch.end;
    units[j] = in_batch ? table->remaining[j] : 0;
  }

  for (int64_t slot = batch.end - 1; slot >= batch.start; slot--) {
    bt_timeslot_at(table, slot)->kind = BT_BATCH_SLOT;
    const int64_t latest = bt_latest_arrival(table, units, slot);
    for (int64_t j = 0; j < table->n; j++) {
      /* The modification: rp(j) may never exceed R - max(t, a(j)). */
      const int64_t slots_before = slot - bt_max(batch.start, table->jobs[j].arrival);
      if (units[j] > 0 && (j == latest || units[j] > slots_before)) {
        bt_schedule_in(table, j, slot);
        units[j]--;
      }
    }
  }
}
