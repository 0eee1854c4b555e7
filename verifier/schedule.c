#include "schedule.h"

#include "events.h"
#include "schedule_jobs.h"
#include "schedule_machines.h"

static bool are_runs(const bt_job *jobs, int64_t n, const bt_row *rows, int64_t m) {
  for (int64_t r = 0; r < m; r++) {
    const int64_t job = rows[r].job;
    if (job < 0 || job >= n || rows[r].machine < 0 || rows[r].machine >= BT_MAX_MACHINES)
      return false;
    if (rows[r].start < jobs[job].arrival || rows[r].end <= rows[r].start ||
        rows[r].end > jobs[job].deadline)
      return false;
  }
  return true;
}

bt_schedule_check bt_check_schedule(const bt_job *jobs, int64_t n, int64_t capacity,
                                    const bt_row *rows, int64_t m, const int32_t *by_job,
                                    const int32_t *by_machine) {
  const bt_schedule_check violation = {BT_SCHEDULE_VIOLATION, 0};
  const bt_schedule_check unsorted = {BT_SCHEDULE_UNSORTED, 0};
  if (!are_runs(jobs, n, rows, m))
    return violation;
  if (!bt_events_are_sorted(rows, true, by_job, 0, m) ||
      !bt_events_are_sorted(rows, false, by_machine, -m, m))
    return unsorted;
  if (!bt_no_job_overlaps(rows, m, by_job) || !bt_processing_is_exact(jobs, n, rows, m, by_job))
    return violation;
  const int64_t busy_time = bt_sweep_machines(jobs, capacity, rows, m, by_machine);
  if (busy_time == BT_OVER_CAPACITY)
    return violation;
  const bt_schedule_check accepted = {BT_SCHEDULE_ACCEPTED, busy_time};
  return accepted;
}
