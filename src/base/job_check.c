#include "base/job_check.h"

#include <inttypes.h>

bt_status bt_check_capacity(int64_t capacity, bt_error *error) {
  if (capacity <= 0 || capacity >= BT_CAPACITY_LIMIT)
    return bt_fail(error, BT_BAD_INPUT, "capacity %" PRId64 " must be positive and below 2^62",
                   capacity);
  return BT_OK;
}

bt_status bt_check_job(bt_job *job, int64_t capacity, int64_t count, int64_t total_processing,
                       bt_error *error) {
  if (job->processing == 0 && job->height > capacity)
    job->height = 0;
  if (job->deadline < job->arrival)
    return bt_fail(error, BT_BAD_INPUT, "deadline %" PRId64 " is before arrival %" PRId64,
                   job->deadline, job->arrival);
  if (job->arrival <= -BT_TIME_LIMIT || job->deadline >= BT_TIME_LIMIT)
    return bt_fail(error, BT_BAD_INPUT, "times must be below 2^62 in size");
  if (job->processing < 0 || job->processing > job->deadline - job->arrival)
    return bt_fail(error, BT_BAD_INPUT,
                   "processing %" PRId64 " must be from 0 to the window's length, %" PRId64,
                   job->processing, job->deadline - job->arrival);
  if (job->height < 0 || job->height > capacity)
    return bt_fail(error, BT_BAD_INPUT,
                   "height %" PRId64 " must be from 0 to the capacity, %" PRId64, job->height,
                   capacity);
  if (job->processing > BT_MAX_TOTAL_PROCESSING - total_processing)
    return bt_fail(error, BT_BAD_INPUT, "total processing must be below 2^63");
  if (count >= BT_MAX_JOBS)
    return bt_fail(error, BT_BAD_INPUT, "the limit is %d jobs", BT_MAX_JOBS);
  return BT_OK;
}

bt_status bt_check_wide_job(bt_job *job, int64_t capacity, int64_t count, int64_t total_time,
                            int64_t *whole_machines, bt_error *error) {
  const bool is_wide = job->processing > 0 && job->height > capacity;
  *whole_machines = is_wide ? (job->height - 1) / capacity : 0;
  job->height -= *whole_machines * capacity;
  const bt_status status = bt_check_job(job, capacity, count, total_time, error);
  if (status == BT_OK && !bt_time_fits(total_time, job->processing, *whole_machines))
    return bt_fail(error, BT_BAD_INPUT, "total processing on all machines must be below 2^63");
  return status;
}
