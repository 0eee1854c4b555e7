/* An instance that is held together with a feasible schedule of it. Every change keeps the schedule
   feasible, so an upper bound on the optimum is known without a search. */
#ifndef BT_AUDIT_SCHEDULED_JOBS_H
#define BT_AUDIT_SCHEDULED_JOBS_H

#include "base/instance.h"
#include "base/random.h"

/* One machine for a stretch of time, with the same jobs throughout. It is off if it has none. */
typedef struct {
  int64_t start, end;
  int64_t load, job_count;
} bt_machine_stretch;

typedef struct {
  int32_t job, bin;
} bt_job_in_bin;

typedef struct {
  int64_t capacity;
  bt_job *jobs;
  bt_machine_stretch *bins;
  bt_job_in_bin *placements;
  int64_t job_count, bin_count, placement_count;
  int64_t most_jobs; /* There is room for these, and for the most bins and placements. */
} bt_scheduled_jobs;

enum { BT_MOST_PLACEMENTS = 20000, BT_MOST_BINS = BT_MOST_PLACEMENTS };

/* It starts without jobs. False means out of memory. Free it either way. */
bool bt_scheduled_jobs_new(int64_t most_jobs, bt_scheduled_jobs *own);
void bt_scheduled_jobs_free(bt_scheduled_jobs *own);
/* Both have the same room. */
void bt_scheduled_jobs_copy(const bt_scheduled_jobs *from, bt_scheduled_jobs *to);

/* The rows must be feasible. Jobs without work are left out. False means that there is no room. */
bool bt_scheduled_jobs_set(bt_scheduled_jobs *own, const bt_instance *instance,
                           const bt_rows *rows);
/* Both start empty, and each bin is a machine of its own. False means out of memory. */
bool bt_scheduled_jobs_instance(const bt_scheduled_jobs *own, bt_instance *instance);
bool bt_scheduled_jobs_rows(const bt_scheduled_jobs *own, bt_rows *rows);

int64_t bt_scheduled_jobs_cost(const bt_scheduled_jobs *own);

/* Runs the job in the bin too, and widens its window to hold that. False, with nothing changed, if
   it does not fit, already runs at that time, or there is no room. */
bool bt_place_job(bt_scheduled_jobs *own, int64_t job, int64_t bin);
/* The job may be left without work. */
void bt_remove_placement(bt_scheduled_jobs *own, int64_t placement);
/* Drops jobs without work, and bins without jobs. Either may be renumbered. */
void bt_scheduled_jobs_tidy(bt_scheduled_jobs *own);

/* Makes one small random change, and tidies. False if the one that it tried was impossible: `own`
   is then in no state to be used. */
bool bt_mutate(bt_scheduled_jobs *own, bt_random *random);

#endif
