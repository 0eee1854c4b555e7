#include "audit/instance_search.h"

#include "audit/optimum.h"
#include "audit/scheduled_jobs.h"
#include "base/memory.h"

#include <inttypes.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

enum {
  FIRST_ROUND_STEPS = 200,
  LONGEST_ROUND_STEPS = 200000,
  MOST_FIRST_BINS = 6,
  MOST_FAILED_MUTATIONS = 1000,
  MOST_ADDED_BINS = 3
};

/* Of the search's time, for the optima of all given starts. */
static const double starting_share = 0.25;
/* In bins. The penalty keeps instances small, and the temperatures let a step add a job or two. */
static const double job_penalty = 0.1, first_temperature = 0.15, last_temperature = 0.05;

typedef struct {
  bt_scheduled_jobs jobs;
  bt_solver_run run;
  int64_t cost; /* Of the schedule that is held with the jobs. */
} candidate;

typedef struct {
  const bt_worst_case_options *options;
  double end;
  bt_random random;
  candidate current, trial, worst;
  int64_t steps;
  bool stopped;
  bt_status status;
  bt_error *error;
} annealer;

static bt_ratio ratio_of(const candidate *each) {
  return bt_ratio_of(each->run.busy_time, each->cost);
}

static void copy(const candidate *from, candidate *to) {
  bt_scheduled_jobs_copy(&from->jobs, &to->jobs);
  to->run = from->run;
  to->cost = from->cost;
}

static bool is_new_worst(const annealer *own) {
  const int order = bt_ratio_compare(ratio_of(&own->trial), ratio_of(&own->worst));
  return order > 0 || (order == 0 && own->trial.jobs.job_count < own->worst.jobs.job_count);
}

static bool has_same_jobs(const bt_scheduled_jobs *a, const bt_scheduled_jobs *b) {
  return a->job_count == b->job_count && a->capacity == b->capacity &&
         memcmp(a->jobs, b->jobs, (size_t)a->job_count * sizeof(bt_job)) == 0;
}

static void run_solver(annealer *own) {
  bt_instance instance = {0};
  own->status =
      bt_scheduled_jobs_instance(&own->trial.jobs, &instance)
          ? bt_run_solver(own->options->quick_solver, &instance, &own->trial.run, own->error)
          : bt_fail_memory(own->error);
  bt_instance_free(&instance);
  own->steps++;
}

/* False if there is no ratio, which stops the search. A failure of the solver is the worst case. */
static bool evaluate_trial(annealer *own) {
  candidate *const trial = &own->trial;
  if (has_same_jobs(&trial->jobs, &own->current.jobs))
    trial->run = own->current.run;
  else
    run_solver(own);
  trial->cost = bt_scheduled_jobs_cost(&trial->jobs);
  const bool ran = own->status == BT_OK && trial->run.ending != BT_SOLVER_INTERRUPTED;
  const bool feasible = ran && trial->run.ending == BT_SOLVER_FEASIBLE;
  if (ran && (!feasible || is_new_worst(own)))
    copy(trial, &own->worst);
  own->stopped = !feasible || own->steps >= own->options->most_steps || bt_seconds() >= own->end ||
                 bt_interrupted(own->options->monitor);
  return feasible;
}

static void accept_trial(annealer *own) {
  const candidate spare = own->current;
  own->current = own->trial;
  own->trial = spare;
}

static bool mutate_into_trial(annealer *own) {
  for (int attempt = 0; attempt < MOST_FAILED_MUTATIONS; attempt++) {
    bt_scheduled_jobs_copy(&own->current.jobs, &own->trial.jobs);
    bool possible = bt_mutate(&own->trial.jobs, &own->random);
    while (possible && bt_random_between(&own->random, 0, 2) == 0)
      possible = bt_mutate(&own->trial.jobs, &own->random);
    if (possible)
      return true;
  }
  return false;
}

/* A round aims at schedules of some number of bins, since it would else shrink to a single one. */
typedef struct {
  double bins, bin_length;
} round_size;

/* The ratio, counted in bins. Those short of the round's size count as if they were on. */
static double score(const candidate *each, round_size size) {
  const double cost = fmax((double)each->cost, size.bins * size.bin_length);
  return size.bins * (double)each->run.busy_time / cost -
         job_penalty * (double)each->jobs.job_count;
}

static void run_round(annealer *own, int64_t steps) {
  const int64_t bins = own->current.jobs.bin_count;
  const round_size size = {(double)(bins + bt_random_between(&own->random, 0, MOST_ADDED_BINS)),
                           (double)own->current.cost / (double)bins};
  for (int64_t step = 0; step < steps && !own->stopped; step++) {
    bt_progress(own->options->monitor, "searching", 0, 0);
    own->stopped = !mutate_into_trial(own);
    const double temperature =
        first_temperature + (last_temperature - first_temperature) * (double)step / (double)steps;
    const double chance = bt_random_share(&own->random);
    if (!own->stopped && evaluate_trial(own) &&
        exp((score(&own->trial, size) - score(&own->current, size)) / temperature) > chance)
      accept_trial(own);
  }
}

/* A few bins of one slot, each with a job of any height and window. */
static void make_random_start(annealer *own) {
  bt_scheduled_jobs *const jobs = &own->trial.jobs;
  const int64_t count =
      bt_random_between(&own->random, 1, bt_min(MOST_FIRST_BINS, jobs->most_jobs));
  jobs->capacity = own->options->capacity;
  jobs->job_count = jobs->bin_count = count;
  jobs->placement_count = 0;
  for (int64_t j = 0; j < count; j++) {
    const int64_t slot = bt_random_between(&own->random, 0, count - 1);
    jobs->bins[j] = (bt_machine_stretch){.start = slot, .end = slot + 1};
    jobs->jobs[j].arrival = bt_random_between(&own->random, 0, slot);
    jobs->jobs[j].deadline = bt_random_between(&own->random, slot + 1, count);
    jobs->jobs[j].height = bt_random_between(&own->random, 1, jobs->capacity);
    jobs->jobs[j].processing = 0;
    bt_place_job(jobs, j, j);
  }
}

static void take_given_start(annealer *own, const bt_instance *start, const bt_rows *rows) {
  if (!bt_scheduled_jobs_set(&own->trial.jobs, start, rows))
    own->status = bt_fail(own->error, BT_BAD_INPUT,
                          "a start of %" PRId64 " jobs is too large: its schedule has over %d "
                          "pieces; start from a part of it",
                          start->count, BT_MOST_PLACEMENTS);
  own->stopped = own->status != BT_OK;
  if (!own->stopped && evaluate_trial(own))
    accept_trial(own);
}

/* Every start counts, however short the time. */
static void solve_starts(annealer *own, bt_exact_result *known) {
  const bt_worst_case_options *const options = own->options;
  const double seconds = (own->end - bt_seconds()) * starting_share / (double)options->start_count;
  for (int64_t s = 0; s < options->start_count && own->status == BT_OK &&
                      own->worst.run.ending == BT_SOLVER_FEASIBLE;
       s++) {
    own->status =
        bt_best_known(&options->starts[s], seconds, options->monitor, &known[s], own->error);
    if (own->status == BT_OK)
      take_given_start(own, &options->starts[s], &known[s].rows);
  }
  own->stopped |= own->status != BT_OK;
}

/* Rounds grow, so that a slow solver gets several too. Every other one goes on from the worst. */
static void run_rounds(annealer *own, const bt_exact_result *known) {
  const bt_worst_case_options *const options = own->options;
  int64_t steps = FIRST_ROUND_STEPS;
  for (int64_t round = 0; !own->stopped; round++) {
    if (round % 2) {
      copy(&own->worst, &own->current);
    } else if (options->start_count > 0) {
      const int64_t s = round / 2 % options->start_count;
      take_given_start(own, &options->starts[s], &known[s].rows);
    } else {
      make_random_start(own);
      if (evaluate_trial(own))
        accept_trial(own);
    }
    run_round(own, steps);
    steps = bt_min(steps + steps / 2, LONGEST_ROUND_STEPS);
  }
}

bt_status bt_anneal(const bt_worst_case_options *options, double end, bt_worst_case *worst,
                    bt_error *error) {
  annealer own = {.options = options, .end = end, .random = {options->seed}, .error = error};
  bt_exact_result *const known = BT_NEW(bt_exact_result, options->start_count);
  if (known && bt_scheduled_jobs_new(options->most_jobs, &own.current.jobs) &&
      bt_scheduled_jobs_new(options->most_jobs, &own.trial.jobs) &&
      bt_scheduled_jobs_new(options->most_jobs, &own.worst.jobs)) {
    if (options->start_count > 0)
      solve_starts(&own, known);
    run_rounds(&own, known);
  } else {
    own.status = bt_fail_memory(error);
  }
  worst->steps = own.steps;
  worst->run = own.worst.run;
  if (own.status == BT_OK && !(bt_scheduled_jobs_instance(&own.worst.jobs, &worst->instance) &&
                               bt_scheduled_jobs_rows(&own.worst.jobs, &worst->rows)))
    own.status = bt_fail_memory(error);
  for (int64_t s = 0; known && s < options->start_count; s++)
    bt_exact_result_free(&known[s]);
  free(known);
  bt_scheduled_jobs_free(&own.current.jobs);
  bt_scheduled_jobs_free(&own.trial.jobs);
  bt_scheduled_jobs_free(&own.worst.jobs);
  return own.status;
}
