#include "audit/shrink.h"

#include "base/memory.h"

#include <stdlib.h>
#include <string.h>

typedef struct {
  bt_job *jobs;
  int32_t *origins; /* Each job's number in the first instance. */
  int64_t count, capacity;
} job_list;

typedef struct {
  const bt_instance *first;
  const bt_shrink_options *options;
  double end;
  job_list best, trial;
  bool progressed, stopped;
  bt_status status;
  bt_error *error;
} shrinker;

static void start_trial(shrinker *own) {
  own->trial.count = own->best.count;
  own->trial.capacity = own->best.capacity;
  memcpy(own->trial.jobs, own->best.jobs, (size_t)own->best.count * sizeof(bt_job));
  memcpy(own->trial.origins, own->best.origins, (size_t)own->best.count * sizeof(int32_t));
}

static bool keeps_work(const shrinker *own) {
  for (int64_t j = 0; j < own->trial.count; j++)
    if (own->trial.jobs[j].processing == 0 &&
        own->first->jobs[own->trial.origins[j]].processing > 0)
      return false;
  return own->trial.count > 0;
}

static bool is_new_and_valid(const shrinker *own) {
  const job_list *const trial = &own->trial;
  for (const bt_job *job = trial->jobs; job < trial->jobs + trial->count; job++)
    if (job->processing < 0 || job->deadline >= BT_TIME_LIMIT || job->deadline < job->arrival ||
        job->processing > job->deadline - job->arrival || job->height < 0 ||
        job->height > trial->capacity)
      return false;
  return trial->capacity > 0 && (!own->options->keep_work || keeps_work(own)) &&
         (trial->count != own->best.count || trial->capacity != own->best.capacity ||
          memcmp(trial->jobs, own->best.jobs, (size_t)trial->count * sizeof(bt_job)) != 0);
}

static bt_status name_jobs(const shrinker *own, const job_list *list, bt_instance *instance) {
  instance->capacity = list->capacity;
  for (int64_t j = 0; j < list->count; j++)
    if (!bt_instance_add(instance, list->jobs[j], bt_name(&own->first->ids, list->origins[j])))
      return bt_fail_memory(own->error);
  return BT_OK;
}

/* Keeps the trial if it still has the property. */
static bool try_trial(shrinker *own) {
  own->stopped |= bt_seconds() > own->end || bt_interrupted(own->options->monitor);
  if (own->stopped || !is_new_and_valid(own))
    return false;
  bt_instance trial = {0};
  bool holds = false;
  own->status = name_jobs(own, &own->trial, &trial);
  if (own->status == BT_OK)
    own->status = own->options->test(own->options->context, &trial, &holds, own->error);
  bt_instance_free(&trial);
  own->stopped = own->status != BT_OK;
  if (own->stopped || !holds)
    return false;
  const job_list spare = own->best;
  own->best = own->trial;
  own->trial = spare;
  own->progressed = true;
  return true;
}

static void drop_jobs(shrinker *own) {
  for (int64_t size = (own->best.count + 1) / 2; size > 0; size /= 2)
    for (int64_t first = 0; !own->stopped && first + size <= own->best.count;) {
      job_list *const trial = &own->trial;
      start_trial(own);
      trial->count -= size;
      const size_t moved = (size_t)(trial->count - first);
      memmove(trial->jobs + first, trial->jobs + first + size, moved * sizeof(bt_job));
      memmove(trial->origins + first, trial->origins + first + size, moved * sizeof(int32_t));
      if (!try_trial(own))
        first += size;
    }
}

/* Each makes the instance smaller by `amount`, at job j or as a whole. */
typedef void reduction(job_list *trial, int64_t j, int64_t amount);

static void lower_processing(job_list *trial, int64_t j, int64_t amount) {
  trial->jobs[j].processing -= amount;
}

static void lower_height(job_list *trial, int64_t j, int64_t amount) {
  trial->jobs[j].height -= amount;
}

static void lower_deadline(job_list *trial, int64_t j, int64_t amount) {
  bt_job *const job = &trial->jobs[j];
  job->deadline = bt_max(job->arrival, job->deadline - amount);
  job->processing = bt_min(job->processing, job->deadline - job->arrival);
}

static void raise_arrival(job_list *trial, int64_t j, int64_t amount) {
  bt_job *const job = &trial->jobs[j];
  job->arrival = bt_min(job->deadline, job->arrival + amount);
  job->processing = bt_min(job->processing, job->deadline - job->arrival);
}

static int64_t time_after_cut(int64_t time, int64_t from, int64_t amount) {
  return time <= from ? time : bt_max(from, time - amount);
}

/* Takes `amount` slots out of time, for all jobs. */
static void cut_time(job_list *trial, int64_t from, int64_t amount) {
  for (bt_job *job = trial->jobs; job < trial->jobs + trial->count; job++) {
    job->arrival = time_after_cut(job->arrival, from, amount);
    job->deadline = time_after_cut(job->deadline, from, amount);
    job->processing = bt_min(job->processing, job->deadline - job->arrival);
  }
}

static void cut_after_arrival(job_list *trial, int64_t j, int64_t amount) {
  cut_time(trial, trial->jobs[j].arrival, amount);
}

static void cut_after_deadline(job_list *trial, int64_t j, int64_t amount) {
  cut_time(trial, trial->jobs[j].deadline, amount);
}

static void lower_capacity(job_list *trial, int64_t j, int64_t amount) {
  trial->capacity -= j == 0 ? amount : 0;
}

/* Whole-instance changes that single steps cannot make without losing the property on the way. */
static void rescale(shrinker *own) {
  for (bool halved = true; halved;) {
    start_trial(own);
    own->trial.capacity = (own->trial.capacity + 1) / 2;
    for (bt_job *job = own->trial.jobs; job < own->trial.jobs + own->trial.count; job++)
      job->height = (job->height + 1) / 2;
    halved = try_trial(own);
  }
  start_trial(own);
  int64_t earliest = BT_TIME_LIMIT;
  for (int64_t j = 0; j < own->trial.count; j++)
    earliest = bt_min(earliest, own->trial.jobs[j].arrival);
  for (bt_job *job = own->trial.jobs; job < own->trial.jobs + own->trial.count; job++) {
    job->arrival -= earliest;
    job->deadline -= earliest;
  }
  try_trial(own);
}

static int64_t largest_step(const job_list *best) {
  int64_t largest = best->capacity;
  for (int64_t j = 0; j < best->count; j++)
    largest = bt_max(largest, bt_max(labs(best->jobs[j].arrival), labs(best->jobs[j].deadline)));
  return 1L << (63 - __builtin_clzl((uint64_t)largest));
}

static void lower_numbers(shrinker *own) {
  static reduction *const reductions[] = {cut_after_arrival, cut_after_deadline, lower_deadline,
                                          raise_arrival,     lower_processing,   lower_height,
                                          lower_capacity};
  for (int64_t amount = largest_step(&own->best); amount > 0; amount /= 2)
    for (int64_t r = 0; r < BT_LENGTH(reductions); r++)
      for (int64_t j = 0; !own->stopped && j < own->best.count; j++) {
        start_trial(own);
        reductions[r](&own->trial, j, amount);
        try_trial(own);
      }
}

/* A program that hangs costs its whole time limit at each step that is kept, so long steps go
   first. */
static void take_long_steps(shrinker *own) {
  start_trial(own);
  own->trial.count = bt_min(own->trial.count, 1);
  try_trial(own);
  drop_jobs(own);
  start_trial(own);
  own->trial.capacity = 1;
  for (int64_t j = 0; j < own->trial.count; j++)
    own->trial.jobs[j] = (bt_job){0, 1, bt_min(own->trial.jobs[j].processing, 1), 0};
  try_trial(own);
}

static bt_status shrink(shrinker *own, bt_shrunk *shrunk) {
  for (int64_t j = 0; j < own->first->count; j++) {
    own->best.jobs[j] = own->first->jobs[j];
    own->best.origins[j] = (int32_t)j;
  }
  if (own->options->keep_work)
    take_long_steps(own);
  do {
    bt_progress(own->options->monitor, "shrinking the instance", 0, 0);
    own->progressed = false;
    drop_jobs(own);
    rescale(own);
    lower_numbers(own);
  } while (own->progressed && !own->stopped);
  shrunk->minimal = !own->stopped;
  return own->status == BT_OK ? name_jobs(own, &own->best, &shrunk->instance) : own->status;
}

bt_status bt_shrink(const bt_instance *instance, const bt_shrink_options *options,
                    bt_shrunk *shrunk, bt_error *error) {
  const int64_t n = instance->count;
  shrinker own = {.first = instance,
                  .options = options,
                  .end = bt_seconds() + options->seconds,
                  .best = {BT_NEW(bt_job, n), BT_NEW(int32_t, n), n, instance->capacity},
                  .trial = {BT_NEW(bt_job, n), BT_NEW(int32_t, n), 0, 0},
                  .error = error};
  const bt_status status = own.best.jobs && own.best.origins && own.trial.jobs && own.trial.origins
                               ? shrink(&own, shrunk)
                               : bt_fail_memory(error);
  free(own.best.jobs);
  free(own.best.origins);
  free(own.trial.jobs);
  free(own.trial.origins);
  return status;
}
