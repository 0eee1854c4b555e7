#include "audit/shrink.h"

#include "base/memory.h"

#include <stdlib.h>
#include <string.h>

typedef struct {
  bt_job *jobs;
  int32_t *origins; /* Each job's number in the first instance. */
  int64_t count, capacity;
} draft;

typedef struct {
  bt_solvers solvers;
  bt_claim claim;
  double end;
  draft best, trial;
  bool progressed, stopped;
  bt_status status;
  bt_witness *witness;
  bt_error *error;
} shrinker;

static void start_trial(shrinker *own) {
  own->trial.count = own->best.count;
  own->trial.capacity = own->best.capacity;
  memcpy(own->trial.jobs, own->best.jobs, (size_t)own->best.count * sizeof(bt_job));
  memcpy(own->trial.origins, own->best.origins, (size_t)own->best.count * sizeof(int32_t));
}

static bool is_new_and_valid(const shrinker *own) {
  const draft *const trial = &own->trial;
  for (const bt_job *job = trial->jobs; job < trial->jobs + trial->count; job++)
    if (job->processing < 0 || job->deadline >= BT_TIME_LIMIT || job->deadline < job->arrival ||
        job->processing > job->deadline - job->arrival || job->height < 0 ||
        job->height > trial->capacity)
      return false;
  return trial->capacity > 0 &&
         (trial->count != own->best.count || trial->capacity != own->best.capacity ||
          memcmp(trial->jobs, own->best.jobs, (size_t)trial->count * sizeof(bt_job)) != 0);
}

/* Keeps the trial if it still violates the claim. */
static bool try_trial(shrinker *own) {
  own->stopped |= bt_seconds() > own->end || bt_interrupted(own->solvers.monitor);
  if (own->stopped || !is_new_and_valid(own))
    return false;
  bt_finding findings[BT_CLAIMS];
  own->status = bt_check_claims(&own->solvers, own->trial.jobs, own->trial.count,
                                own->trial.capacity, findings, own->error);
  own->stopped = own->status != BT_OK;
  if (own->stopped || findings[own->claim].kind != BT_FINDING_VIOLATED)
    return false;
  memcpy(own->witness->detail, findings[own->claim].detail, BT_DETAIL_SIZE);
  const draft spare = own->best;
  own->best = own->trial;
  own->trial = spare;
  own->progressed = true;
  return true;
}

static void drop_jobs(shrinker *own) {
  for (int64_t size = (own->best.count + 1) / 2; size > 0; size /= 2)
    for (int64_t first = 0; !own->stopped && first + size <= own->best.count;) {
      draft *const trial = &own->trial;
      start_trial(own);
      trial->count -= size;
      const size_t moved = (size_t)(trial->count - first);
      memmove(trial->jobs + first, trial->jobs + first + size, moved * sizeof(bt_job));
      memmove(trial->origins + first, trial->origins + first + size, moved * sizeof(int32_t));
      if (!try_trial(own))
        first += size;
    }
}

/* Each makes the draft smaller by `amount`, at job j or as a whole. */
typedef void reduction(draft *trial, int64_t j, int64_t amount);

static void lower_processing(draft *trial, int64_t j, int64_t amount) {
  trial->jobs[j].processing -= amount;
}

static void lower_height(draft *trial, int64_t j, int64_t amount) {
  trial->jobs[j].height -= amount;
}

static void lower_deadline(draft *trial, int64_t j, int64_t amount) {
  bt_job *const job = &trial->jobs[j];
  job->deadline = bt_max(job->arrival, job->deadline - amount);
  job->processing = bt_min(job->processing, job->deadline - job->arrival);
}

static void raise_arrival(draft *trial, int64_t j, int64_t amount) {
  bt_job *const job = &trial->jobs[j];
  job->arrival = bt_min(job->deadline, job->arrival + amount);
  job->processing = bt_min(job->processing, job->deadline - job->arrival);
}

static int64_t time_after_cut(int64_t time, int64_t from, int64_t amount) {
  return time <= from ? time : bt_max(from, time - amount);
}

/* Takes `amount` slots out of time, for all jobs. */
static void cut_time(draft *trial, int64_t from, int64_t amount) {
  for (bt_job *job = trial->jobs; job < trial->jobs + trial->count; job++) {
    job->arrival = time_after_cut(job->arrival, from, amount);
    job->deadline = time_after_cut(job->deadline, from, amount);
    job->processing = bt_min(job->processing, job->deadline - job->arrival);
  }
}

static void cut_after_arrival(draft *trial, int64_t j, int64_t amount) {
  cut_time(trial, trial->jobs[j].arrival, amount);
}

static void cut_after_deadline(draft *trial, int64_t j, int64_t amount) {
  cut_time(trial, trial->jobs[j].deadline, amount);
}

static void lower_capacity(draft *trial, int64_t j, int64_t amount) {
  trial->capacity -= j == 0 ? amount : 0;
}

/* Whole-instance changes that single steps cannot make without losing the violation on the way. */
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

static int64_t largest_step(const draft *best) {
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

static bt_status shrink(shrinker *own, const bt_instance *instance) {
  for (int64_t j = 0; j < instance->count; j++) {
    own->best.jobs[j] = instance->jobs[j];
    own->best.origins[j] = (int32_t)j;
  }
  do {
    bt_progress(own->solvers.monitor, "shrinking a violation", 0, 0);
    own->progressed = false;
    drop_jobs(own);
    rescale(own);
    lower_numbers(own);
  } while (own->progressed && !own->stopped);
  own->witness->minimal = !own->stopped;
  own->witness->instance.capacity = own->best.capacity;
  for (int64_t j = 0; own->status == BT_OK && j < own->best.count; j++)
    if (!bt_instance_add(&own->witness->instance, own->best.jobs[j],
                         bt_name(&instance->ids, own->best.origins[j])))
      return bt_fail_memory(own->error);
  return own->status;
}

bt_status bt_shrink(const bt_solvers *solvers, bt_claim claim, const bt_instance *instance,
                    double seconds, bt_witness *witness, bt_error *error) {
  const int64_t n = instance->count;
  shrinker own = {.solvers = *solvers,
                  .claim = claim,
                  .end = bt_seconds() + seconds,
                  .best = {BT_NEW(bt_job, n), BT_NEW(int32_t, n), n, instance->capacity},
                  .trial = {BT_NEW(bt_job, n), BT_NEW(int32_t, n), 0, 0},
                  .witness = witness,
                  .error = error};
  if (!bt_claim_needs_optimum(claim))
    own.solvers.seconds = 0;
  const bt_status status = own.best.jobs && own.best.origins && own.trial.jobs && own.trial.origins
                               ? shrink(&own, instance)
                               : bt_fail_memory(error);
  free(own.best.jobs);
  free(own.best.origins);
  free(own.trial.jobs);
  free(own.trial.origins);
  return status;
}
