#include "driver/verify_schedule.h"

#include "driver/list_violations.h"
#include "driver/sort_events.h"
#include "limits_check.h"
#include "schedule/schedule.h"

#include <stdlib.h>

/* Unusable rows are left out of the orders. The checker rejects such a row before it reads them. */
static bt_verify_status sort_and_check(const bt_listing *listing, int32_t *by_job,
                                       int32_t *by_machine) {
  const int64_t usable = bt_list_faults_of_rows(listing, by_job);
  for (int64_t i = 0; i < usable; i++) {
    by_machine[usable - 1 - i] = -1 - by_job[i];
    by_machine[usable + i] = by_job[i];
  }
  if (!bt_sort_events(listing->rows, true, by_job, usable) ||
      !bt_sort_events(listing->rows, false, by_machine, 2 * usable))
    return BT_VERIFY_OUT_OF_MEMORY;
  bt_list_faults_of_jobs(listing, by_job, usable);
  if (!bt_list_faults_of_machines(listing, by_machine, 2 * usable))
    return BT_VERIFY_OUT_OF_MEMORY;

  const int64_t verdict = bt_check_schedule(listing->jobs, listing->n, listing->capacity,
                                            listing->rows, listing->m, by_job, by_machine);
  const bool accepted = verdict >= 0;
  bt_schedule_report *const report = listing->report;
  if (verdict == BT_SCHEDULE_UNSORTED || accepted != (report->violation_count == 0))
    return BT_VERIFY_INTERNAL_ERROR;
  report->feasible = accepted;
  report->busy_time = accepted ? verdict : 0;
  return BT_VERIFY_DONE;
}

bt_verify_status bt_verify_schedule(const bt_job *jobs, int64_t n, int64_t capacity,
                                    const bt_row *rows, int64_t m, bt_schedule_report *report) {
  *report = (bt_schedule_report){.violations = report->violations,
                                 .max_violations = report->max_violations};
  if (!bt_is_instance(jobs, n, capacity))
    return BT_VERIFY_BAD_INSTANCE;
  if (m < 0 || m > BT_MAX_ROWS)
    return BT_VERIFY_TOO_MANY_ROWS;
  int32_t *const orders = calloc(3 * (size_t)m + 1, sizeof *orders);
  if (!orders)
    return BT_VERIFY_OUT_OF_MEMORY;
  const bt_listing listing = {jobs, n, capacity, rows, m, report};
  const bt_verify_status status = sort_and_check(&listing, orders, orders + m);
  free(orders);
  return status;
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
