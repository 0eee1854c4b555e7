/* Reads a whole file of jobs, in any of the formats of spec/formats.md. */
#ifndef BT_IO_READ_JOBS_H
#define BT_IO_READ_JOBS_H

#include "base/error.h"
#include "base/instance.h"
#include "base/monitor.h"
#include "io/read_options.h"

/* "-" is standard input, and NULL options are the defaults. On success the instance satisfies
   is_instance of spec/problem.acsl and its ids are distinct; on failure it is empty. */
bt_status bt_read_jobs(const char *path, const bt_read_options *options, const bt_monitor *monitor,
                       bt_instance *instance, bt_error *error);

#endif
