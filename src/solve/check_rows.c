#include "solve/check_rows.h"

static bt_status status_of(bt_verify_status status, bt_error *error) {
  if (status == BT_VERIFY_DONE)
    return BT_OK;
  if (status == BT_VERIFY_OUT_OF_MEMORY)
    return bt_fail_memory(error);
  return bt_fail(error, BT_BAD_INPUT, "%s", bt_verify_status_text(status));
}

bt_status bt_check_rows(const bt_job *jobs, int64_t n, int64_t capacity, const bt_rows *rows,
                        bt_schedule_report *report, bt_error *error) {
  return status_of(bt_verify_schedule(jobs, n, capacity, rows->rows, rows->count, report), error);
}

bt_status bt_check_constrained_rows(const bt_instance *instance, const bt_constraints *constraints,
                                    const bt_rows *rows, bt_schedule_report *report,
                                    bt_error *error) {
  return status_of(bt_verify_constrained(instance->jobs, instance->count, instance->capacity,
                                         constraints, rows->rows, rows->count, report),
                   error);
}
