/* The limits of model.h, for jobs that come from a program rather than a file. */
#ifndef BT_BASE_JOB_CHECK_H
#define BT_BASE_JOB_CHECK_H

#include "base/error.h"
#include "model.h"

bt_status bt_check_capacity(int64_t capacity, bt_error *error);

/* Whether the job may join `count` others. One that is too tall but needs no time gets height 0. */
bt_status bt_check_job(bt_job *job, int64_t capacity, int64_t count, int64_t total_processing,
                       bt_error *error);

#endif
