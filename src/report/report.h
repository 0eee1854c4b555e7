/* A schedule as one HTML page, with no script and nothing to fetch. */
#ifndef BT_REPORT_REPORT_H
#define BT_REPORT_REPORT_H

#include "io/dates.h"
#include "place/machines_on.h"
#include "verify/verification.h"

#include <stdio.h>

/* With the limits of the charts, this keeps every page under 5 MB. */
enum { BT_REPORT_VIOLATIONS = 200 };

typedef struct {
  const bt_verification *verification; /* With a schedule. */
  const char *jobs_name;
  int64_t lower_bound, asap_time;
  int64_t logged_time; /* 0 unless the jobs come from a log with their starts. */
  bt_machines_on logged_on;
  bt_dates dates;
  int64_t from, to; /* The charts show no time outside [from, to). */
} bt_report;

/* False means out of memory. The caller checks the stream. */
bool bt_write_report(FILE *stream, const bt_report *report);

#endif
