#include "solve/check_rows.h"

#include "io/formats/certificate_file.h"

bt_status bt_check_rows(const bt_job *jobs, int64_t n, int64_t capacity, const bt_rows *rows,
                        bt_schedule_report *report, bt_error *error) {
  const bt_verify_status status =
      bt_verify_schedule(jobs, n, capacity, rows->rows, rows->count, report);
  if (status == BT_VERIFY_DONE)
    return BT_OK;
  if (status == BT_VERIFY_OUT_OF_MEMORY)
    return bt_fail_memory(error);
  return bt_fail(error, BT_BAD_INPUT, "%s", bt_verify_status_text(status));
}

bt_status bt_check_certificate_file(const bt_instance *instance, const char *path,
                                    bt_certificate_result *result, bt_error *error) {
  bt_certificate certificate;
  const bt_status status = bt_read_certificate(path, &certificate, error);
  if (status != BT_OK)
    return status;
  bt_verify_certificate(instance->jobs, instance->count, instance->capacity, &certificate, result);
  bt_certificate_free(&certificate);
  return result->fault == BT_CERTIFICATE_NO_MEMORY ? bt_fail_memory(error) : BT_OK;
}
