#include "api/api.h"
#include "base/memory.h"
#include "solve/check_rows.h"
#include "verify/verdict.h"

#include <inttypes.h>

static bt_status describe(const bt_instance *instance, const bt_violation *violation,
                          bt_error *cause) {
  const bool is_known = violation->job >= 0 && violation->job < instance->count;
  const bt_violation_names names = {.job =
                                        is_known ? bt_name(&instance->ids, violation->job) : NULL};
  char text[BT_MESSAGE_SIZE];
  bt_format_violation(text, sizeof text, violation, &names);
  if (violation->row == BT_VIOLATION_NONE)
    return bt_fail(cause, BT_REJECTED, "%s", text);
  return bt_fail(cause, BT_REJECTED, "row %" PRId64 ": %s", violation->row, text);
}

busytime_status busytime_verify(const busytime_instance *instance, const busytime_row *rows,
                                int64_t count, busytime_verdict *verdict, busytime_error *error) {
  const bt_instance *const data = &instance->data;
  bt_error cause;
  *verdict = (busytime_verdict){0};
  if (count < 0 || count > BT_MAX_ROWS)
    return bt_publish(bt_fail(&cause, BT_BAD_INPUT, "a schedule has 0 to %d rows", BT_MAX_ROWS),
                      &cause, error);
  bt_rows copy = {BT_NEW(bt_row, count), count, count};
  if (!copy.rows)
    return bt_publish(bt_fail_memory(&cause), &cause, error);
  for (int64_t r = 0; r < count; r++)
    copy.rows[r] = (bt_row){rows[r].job, rows[r].machine, rows[r].start, rows[r].end};
  bt_violation first = {0};
  bt_schedule_report report = {.violations = &first, .max_violations = 1};
  bt_status status = bt_check_rows(data->jobs, data->count, data->capacity, &copy, &report, &cause);
  bt_rows_free(&copy);
  if (status == BT_OK)
    *verdict = (busytime_verdict){report.busy_time, report.peak_machines, report.migrations,
                                  report.preemptions, report.violation_count};
  if (status == BT_OK && !report.feasible)
    status = describe(data, &first, &cause);
  return bt_publish(status, &cause, error);
}

busytime_status busytime_verify_certificate(const busytime_instance *instance, const char *path,
                                            int64_t *lower_bound, busytime_error *error) {
  bt_error cause;
  bt_certificate_result result = {0};
  bt_status status = bt_check_certificate_file(&instance->data, path, &result, &cause);
  if (status == BT_OK && result.fault != BT_CERTIFICATE_ACCEPTED) {
    bt_describe(&cause, path, 0, "%s", result.reason);
    status = BT_REJECTED;
  }
  *lower_bound = result.bound;
  return bt_publish(status, &cause, error);
}
