/* The limits of model.h, for jobs that come from a program rather than a file. */
#ifndef BT_BASE_JOB_CHECK_H
#define BT_BASE_JOB_CHECK_H

#include "base/error.h"
#include "model.h"

#include <stdbool.h>

bt_status bt_check_capacity(int64_t capacity, bt_error *error);

/* Whether the job may join `count` others. One that is too tall but needs no time gets height 0. */
bt_status bt_check_job(bt_job *job, int64_t capacity, int64_t count, int64_t total_processing,
                       bt_error *error);

/* The same with --wide: a job that is too tall is left with its rest. `total_time` is the others'
   processing plus the busy time of their whole machines. */
bt_status bt_check_wide_job(bt_job *job, int64_t capacity, int64_t count, int64_t total_time,
                            int64_t *whole_machines, bt_error *error);

/* Whether `total_time` stays below 2^63 with a job's processing on all its machines. */
static inline bool bt_time_fits(int64_t total_time, int64_t processing, int64_t whole_machines) {
  const int64_t room = BT_MAX_TOTAL_PROCESSING - total_time;
  return processing <= (whole_machines == 0 ? room : room / (whole_machines + 1));
}

#endif
