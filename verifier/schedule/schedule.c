#include "schedule/schedule.h"

#include "schedule/events.h"
#include "schedule/schedule_jobs.h"
#include "schedule/schedule_machines.h"

/*@ requires readable: 0 <= m && BT_READABLE(jobs, n) && BT_READABLE(rows, m);
    assigns \nothing;
    ensures exact: \result <==> are_runs(jobs, n, rows, m);
*/
static bool are_runs(const bt_job *jobs, int64_t n, const bt_row *rows, int64_t m) {
  /*@ loop invariant range: 0 <= r <= m;
      loop invariant runs: are_runs(jobs, n, rows, r);
      loop assigns r;
      loop variant m - r;
  */
  for (int64_t r = 0; r < m; r++) {
    //@ assert needed: are_runs(jobs, n, rows, m) ==> is_run(jobs, n, rows, r);
    const int64_t job = rows[r].job;
    if (job < 0 || job >= n || rows[r].machine < 0 || rows[r].machine >= BT_MAX_MACHINES)
      return false;
    if (rows[r].start < jobs[job].arrival || rows[r].end <= rows[r].start ||
        rows[r].end > jobs[job].deadline)
      return false;
  }
  return true;
}

/*@ ghost
  /@ requires instance: is_instance(jobs, n, capacity);
     requires runs: 0 <= m <= BT_MAX_ROWS && are_runs(jobs, n, rows, m);
     assigns \nothing;
     ensures rows: are_in_range(rows, m) && name_jobs(rows, m, n);
     ensures heights: have_heights(jobs, rows, m, capacity);
  @/
  static void runs_are_in_range(const bt_job *jobs, int64_t n, int64_t capacity, const bt_row *rows,
                                int64_t m) {
    /@ loop invariant range: 0 <= r <= m;
       loop invariant rows: are_in_range(rows, r) && name_jobs(rows, r, n);
       loop invariant heights: have_heights(jobs, rows, r, capacity);
       loop assigns r;
       loop variant m - r;
    @/
    for (int64_t r = 0; r < m; r++) {
      /@ assert run: is_run(jobs, n, rows, r); @/
      /@ assert job: is_job(jobs, rows[r].job, capacity); @/
    }
  }
*/

int64_t bt_check_schedule(const bt_job *jobs, int64_t n, int64_t capacity, const bt_row *rows,
                          int64_t m, const int32_t *by_job, const int32_t *by_machine) {
  if (!are_runs(jobs, n, rows, m))
    return BT_SCHEDULE_VIOLATION;
  //@ ghost runs_are_in_range(jobs, n, capacity, rows, m);
  if (!bt_events_are_sorted(rows, true, by_job, 0, m) ||
      !bt_events_are_sorted(rows, false, by_machine, -m, m))
    return BT_SCHEDULE_UNSORTED;
  //@ ghost bt_lemma_received_is_length(rows, m);
  if (!bt_no_job_overlaps(rows, m, by_job) || !bt_processing_is_exact(jobs, n, rows, m, by_job))
    return BT_SCHEDULE_VIOLATION;
  //@ ghost bt_lemma_busy_within_processing(jobs, n, rows, m);
  return bt_sweep_machines(jobs, capacity, rows, m, by_machine) /*@ ghost (n) */;
}
