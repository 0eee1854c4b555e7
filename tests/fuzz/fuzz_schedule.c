/* Whatever rows are read have names and lines, and the verifier reaches a verdict on them. */
#include "driver/verify.h"
#include "fuzz/fuzz.h"
#include "io/read_schedule.h"

#include <unistd.h>

static void check_rows(const bt_schedule_file *schedule, const bt_instance *instance) {
  for (int64_t r = 0; r < schedule->rows.count; r++) {
    const bt_row row = schedule->rows.rows[r];
    BT_REQUIRE(row.job >= 0 && row.job < instance->count + schedule->unknown_jobs.count);
    BT_REQUIRE(row.machine >= 0 && row.machine < schedule->machines.count);
    BT_REQUIRE(*bt_schedule_job_name(schedule, instance, row.job));
    BT_REQUIRE(row.start > -BT_TIME_LIMIT && row.start < BT_TIME_LIMIT);
    BT_REQUIRE(row.end > -BT_TIME_LIMIT && row.end < BT_TIME_LIMIT);
    BT_REQUIRE(bt_line_of(&schedule->lines, r) > (r ? bt_line_of(&schedule->lines, r - 1) : 1));
  }
  bt_schedule_report report = {0};
  BT_REQUIRE(bt_verify_schedule(instance->jobs, instance->count, instance->capacity,
                                schedule->rows.rows, schedule->rows.count,
                                &report) == BT_VERIFY_DONE);
  BT_REQUIRE(!report.feasible || (schedule->unknown_jobs.count == 0 && report.busy_time >= 5));
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
  const bt_read_options options = bt_fuzz_options(&data, &size);
  const bt_fuzz_file file = bt_fuzz_file_of(data, size);
  bt_instance instance = {.capacity = 3};
  BT_REQUIRE(bt_instance_add(&instance, (bt_job){0, 6, 3, 2}, "a"));
  BT_REQUIRE(bt_instance_add(&instance, (bt_job){0, 8, 2, 2}, "=b"));
  bt_schedule_file schedule;
  bt_error error = {""};
  const bt_status status =
      bt_read_schedule(file.path, &instance, &options, NULL, &schedule, &error);
  if (status == BT_OK)
    check_rows(&schedule, &instance);
  else
    bt_fuzz_check_failure(status, &error);
  bt_schedule_file_free(&schedule);
  bt_instance_free(&instance);
  close(file.descriptor);
  return 0;
}
