/* What the files behind busytime.h share. */
#ifndef BT_API_API_H
#define BT_API_API_H

#include "base/error.h"
#include "base/instance.h"
#include "busytime.h"
#include "io/read_options.h"
#include "pipeline/request.h"

#include <stdio.h>

struct busytime_instance {
  bt_instance data;
  int64_t total_time; /* The processing, and the busy time of whole machines. */
};

/* Each takes NULL options. The request's clock starts now, and the monitor may be NULL. */
bt_request bt_request_of(const busytime_options *options);
bt_read_options bt_read_options_of(const busytime_options *options);
const bt_monitor *bt_monitor_of(const busytime_options *options);

static inline busytime_status bt_publish(bt_status status, const bt_error *cause,
                                         busytime_error *error) {
  if (status != BT_OK)
    snprintf(error->message, sizeof error->message, "%s", cause->message);
  return (busytime_status)status;
}

static inline bt_job bt_job_of(busytime_job job) {
  return (bt_job){job.arrival, job.deadline, job.processing, job.height};
}

#endif
