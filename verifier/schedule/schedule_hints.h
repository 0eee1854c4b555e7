/* What unproved code works out for the schedule checkers, which confirm all of it. */
#ifndef BT_VERIFIER_SCHEDULE_SCHEDULE_HINTS_H
#define BT_VERIFIER_SCHEDULE_SCHEDULE_HINTS_H

#include "model.h"

typedef struct bt_schedule_hints {
  /* The m starts, and all 2m events, in the order of events.acsl. */
  int32_t *by_job;
  int32_t *by_machine;
  /* The machines in use are written as the load of one machine, number 0. Its first rows are the
     `period_count` periods in which a machine is on, by machine and time. If jobs take whole
     machines, the schedule's m rows follow. Its jobs are `sizes`: job 0, of height 1, runs in the
     periods, and job j + 1 is as high as job j has whole machines. */
  bt_row *periods;
  int64_t period_count;
  bt_job *sizes;
  int32_t *by_time; /* The events of all those rows. */
} bt_schedule_hints;

#endif
