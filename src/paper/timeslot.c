/* What G and Ĝ do in each timeslot: the "first", "second" and "third" of Section 4. */
#include "paper/paper.h"

static bool is_available_tiny(const bt_timetable *table, int64_t j, int64_t t) {
  return !bt_is_huge_job(table, j) && table->jobs[j].arrival <= t && table->remaining[j] > 0;
}

static void schedule_available_tiny_jobs(bt_timetable *table, int64_t t) {
  for (int64_t j = 0; j < table->n; j++)
    if (is_available_tiny(table, j, t))
      bt_schedule_in(table, j, t);
}

/* Section 2: from its starting deadline on, a job must run in every timeslot. */
static int64_t tiny_job_at_starting_deadline(const bt_timetable *table, int64_t t) {
  for (int64_t j = 0; j < table->n; j++)
    if (is_available_tiny(table, j, t) && table->jobs[j].deadline - table->remaining[j] == t)
      return j;
  return BT_NO_SUCH_JOB;
}

void bt_paper_timeslot(bt_timetable *table, int64_t t, int64_t known_until) {
  bt_timeslot *const slot = bt_timeslot_at(table, t);

  /* First: schedule a batch that starts here. LeftmostBatch finds the longest, so one is enough. */
  if (bt_earliest_deadline(table, table->remaining, t) != BT_NO_SUCH_JOB) {
    const bt_slot_interval batch = bt_leftmost_batch(table, t, known_until);
    if (batch.start == t)
      bt_schedule_batch(table, batch, known_until);
  }

  /* Second: a timeslot that has a huge job takes all the available tiny jobs. */
  if (slot->kind == BT_BATCH_SLOT) {
    schedule_available_tiny_jobs(table, t);
    return;
  }

  /* Third: a tiny job at its starting deadline opens the timeslot, and EDF brings a huge job. */
  slot->critical_job = tiny_job_at_starting_deadline(table, t);
  if (slot->critical_job == BT_NO_SUCH_JOB)
    return;
  schedule_available_tiny_jobs(table, t);
  const int64_t huge = bt_earliest_deadline(table, table->remaining, t);
  slot->kind = huge == BT_NO_SUCH_JOB ? BT_TINY_ONLY_SLOT : BT_COVERED_SLOT;
  if (huge != BT_NO_SUCH_JOB)
    bt_schedule_in(table, huge, t);
}
