/* What unproved code works out for the schedule checkers, which confirm all of it. */
#ifndef BT_VERIFIER_SCHEDULE_SCHEDULE_HINTS_H
#define BT_VERIFIER_SCHEDULE_SCHEDULE_HINTS_H

#include "model.h"

typedef struct bt_schedule_hints {
  /* The m starts, and all 2m events, in the order of events.acsl. */
  int32_t *by_job;
  int32_t *by_machine;
  /* The machines in use are written as the load of one machine, number 0. Its rows are the periods
     in which a machine is on, by machine and time, and then the rows of jobs that take whole
     machines. A period's job is one of `sizes`, whose height says how many machines it takes. */
  bt_row *periods;
  int64_t period_count;
  bt_job *sizes;
  int64_t size_count;
  int32_t *by_time; /* The periods' events. */
} bt_schedule_hints;

#endif
