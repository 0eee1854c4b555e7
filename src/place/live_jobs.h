/* The jobs of a scheduler between advances, and which of them an advance must give to the sweep.
   While a job with no laxity holds time open, only those matter that change on their own, and the
   huge jobs that EDF may reach. While time is known to be closed, none does. */
#ifndef BT_PLACE_LIVE_JOBS_H
#define BT_PLACE_LIVE_JOBS_H

#include "base/priority_queue.h"
#include "model.h"

typedef struct {
  bt_job job; /* What is left of it. */
  int64_t sequence, whole_machines;
  int64_t finish; /* If `runs_on`, when it is done; its processing is then out of date. */
  bool runs_on;
} bt_live_job;

typedef struct {
  int64_t deadline;
  int32_t ticket;
} bt_last_forced;

/* Jobs go by tickets, which are reused. */
typedef struct {
  int64_t capacity;
  bt_live_job *jobs;
  int32_t *free_tickets;
  int64_t count, submitted, free_count, job_room, ticket_room;
  bt_priority_queue
      by_change; /* Every job that is not taken, by when it may next change on its own. */
  bt_priority_queue by_deadline; /* The huge ones among them that have arrived. */
  int64_t closed_until;
  /* The job with no laxity that ends last holds time open, and the huge one stops EDF. */
  bt_last_forced any, huge;
} bt_live_jobs;

bt_live_jobs bt_no_live_jobs(int64_t capacity);
void bt_live_jobs_free(bt_live_jobs *live);

/* Gives the job's ticket, or -1 when memory runs out. */
int32_t bt_add_live_job(bt_live_jobs *live, bt_job job, int64_t now);

/* Takes out the jobs that decide the slots of [now, until), or all if time has not been open, and
   brings them up to date. Lists their tickets, and gives their number. */
int64_t bt_take_live_jobs(bt_live_jobs *live, int64_t now, int64_t until, bool was_open,
                          int32_t *tickets);

/* Puts one back after the advance, or frees its ticket if it is done. `ran` tells of the last slot. */
void bt_return_live_job(bt_live_jobs *live, int32_t ticket, bt_job rest, int64_t now, bool ran);

#endif
