/* Ĝ and FFD for jobs that come one at a time, in memory that follows the live jobs.
   Ĝ remembers nothing but the work that is left, so each advance runs the proved sweep afresh, on
   the jobs that live_jobs.h selects. The rows do not depend on when the clock is advanced. */
#ifndef BT_PLACE_SCHEDULER_H
#define BT_PLACE_SCHEDULER_H

#include "place/layout.h"

typedef struct bt_scheduler bt_scheduler;

/* In the rows that the options' callbacks get, `job` is a ticket. A ticket is reused once its
   job's last row has been given. NULL means out of memory. */
bt_scheduler *bt_scheduler_new(int64_t capacity, const bt_layout_options *options);
void bt_scheduler_free(bt_scheduler *scheduler);

/* BT_BAD_INPUT changes nothing. A job of processing 0 gets the ticket -1. Of a wide job, `job` is
   the rest, and the caller has checked with bt_time_fits that its whole machines fit. */
bt_status bt_scheduler_submit(bt_scheduler *scheduler, bt_job job, int64_t whole_machines,
                              int64_t *ticket, bt_error *error);

/* Decides every slot before `time`; BT_TIME_LIMIT finishes every job. No later job may arrive
   before `time`. After a failure the scheduler can only be freed. */
bt_status bt_scheduler_advance(bt_scheduler *scheduler, int64_t time, bt_error *error);

/* Multiplies the capacity and every height. */
void bt_scheduler_scale(bt_scheduler *scheduler, int64_t factor);

int64_t bt_scheduler_live_jobs(const bt_scheduler *scheduler);
/* The processing of every job so far, and the busy time of their whole machines. */
int64_t bt_scheduler_total_time(const bt_scheduler *scheduler);
bt_layout_totals bt_scheduler_totals(const bt_scheduler *scheduler);

#endif
