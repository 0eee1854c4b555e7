#include "driver/verify_schedule.h"

#include "driver/list_violations.h"
#include "limits_check.h"
#include "schedule/schedule.h"

/* Negative if it, with all processing, passes the limit. */
static int64_t whole_time(const bt_job *jobs, int64_t n, const int64_t *whole_machines) {
  int64_t total = 0, with_processing = 0;
  for (int64_t j = 0; whole_machines && j < n; j++) {
    int64_t time = 0;
    if (whole_machines[j] < 0 ||
        __builtin_mul_overflow(whole_machines[j], jobs[j].processing, &time) ||
        __builtin_add_overflow(with_processing, time, &with_processing) ||
        __builtin_add_overflow(with_processing, jobs[j].processing, &with_processing))
      return -1;
    total += time;
  }
  return total;
}

static bt_verify_status check(const bt_listing *listing, const bt_sorted_schedule *sorted,
                              int64_t whole) {
  bt_list_violations(listing, sorted);
  const int64_t busy =
      bt_check_schedule(listing->jobs, listing->n, listing->capacity, listing->rows, listing->m,
                        sorted->hints.by_job, sorted->hints.by_machine);
  bt_schedule_report *const report = listing->report;
  const int64_t *const counts = report->count_by_kind;
  const int64_t broken = counts[BT_VIOLATION_PREEMPTION] + counts[BT_VIOLATION_MIGRATION] +
                         counts[BT_VIOLATION_MACHINES];
  if (busy == BT_SCHEDULE_UNSORTED || (busy >= 0) != (report->violation_count == broken))
    return BT_VERIFY_INTERNAL_ERROR;
  report->feasible = report->violation_count == 0;
  report->busy_time = report->feasible ? busy + whole : 0;
  return BT_VERIFY_DONE;
}

bt_verify_status bt_verify_constrained(const bt_job *jobs, int64_t n, int64_t capacity,
                                       const bt_constraints *constraints, const bt_row *rows,
                                       int64_t m, bt_schedule_report *report) {
  static const bt_constraints none = {.no_moves = false};
  constraints = constraints ? constraints : &none;
  *report = (bt_schedule_report){.violations = report->violations,
                                 .max_violations = report->max_violations};
  if (!bt_is_instance(jobs, n, capacity))
    return BT_VERIFY_BAD_INSTANCE;
  const int64_t whole = whole_time(jobs, n, constraints->whole_machines);
  if (whole < 0 || constraints->machines < 0)
    return BT_VERIFY_BAD_INSTANCE;
  if (m < 0 || m > BT_MAX_ROWS)
    return BT_VERIFY_TOO_MANY_ROWS;
  const bt_listing listing = {jobs, n, capacity, constraints, rows, m, report};
  bt_sorted_schedule sorted;
  const bt_verify_status status = bt_sort_schedule(rows, m, n, constraints->whole_machines, &sorted)
                                      ? check(&listing, &sorted, whole)
                                      : BT_VERIFY_OUT_OF_MEMORY;
  bt_sorted_schedule_free(&sorted);
  return status;
}

bt_verify_status bt_verify_schedule(const bt_job *jobs, int64_t n, int64_t capacity,
                                    const bt_row *rows, int64_t m, bt_schedule_report *report) {
  return bt_verify_constrained(jobs, n, capacity, NULL, rows, m, report);
}

const char *bt_verify_status_text(bt_verify_status status) {
  switch (status) {
  case BT_VERIFY_DONE:
    return "the schedule was checked";
  case BT_VERIFY_OUT_OF_MEMORY:
    return "out of memory while checking the schedule";
  case BT_VERIFY_BAD_INSTANCE:
    return "the jobs are not an instance within the limits";
  case BT_VERIFY_TOO_MANY_ROWS:
    return "the schedule has more rows than the limit of 1000000000";
  default:
    return "internal error: the proved checker disagrees with the code that prepares its input";
  }
}
