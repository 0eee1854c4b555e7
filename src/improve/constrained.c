#include "improve/constrained.h"

#include "improve/bound/raise_bound.h"
#include "improve/constants.h"
#include "improve/no_moves/annealing.h"
#include "improve/peak_bound.h"
#include "improve/timing/runs.h"
#include "solve/cost_timing.h"

typedef struct {
  const bt_instance *instance;
  const bt_constrained_options *options;
  const bt_monitor *monitor;
  int64_t limit; /* The machines asked for, or the peak bound if that is higher. */
  int64_t peak_bound;
  bt_solution *solution;
  bt_rows *rows;
  bt_error *error;
} constrained_search;

/* The options of a stage that may use this share of the time that is left. */
static bt_improve_options share_of_time(const constrained_search *own, double share) {
  bt_improve_options options = own->options->search;
  if (options.deadline != 0)
    options.deadline -= (1 - share) * (options.deadline - bt_seconds());
  return options;
}

static bt_status anneal(const constrained_search *own, int64_t enough, double share, bt_rows *rows,
                        bt_schedule_cost *cost) {
  const bt_improve_options options = share_of_time(own, share);
  const int64_t n = own->instance->count;
  bt_random random = {options.seed};
  bt_allowance allowance =
      bt_allowance_for(n * BT_ENTRIES_LIKE_A_JOB, options.deadline, own->monitor);
  allowance.stage = "searching without moves";
  bt_allowance_end_early(&allowance, BT_CHECKING_SECONDS_PER_JOB * (double)n);
  bt_instance start = *own->instance;
  if ((double)own->peak_bound < BT_TIGHT_LIMIT_SHARE * (double)own->limit)
    start.logged_node = NULL;
  return bt_search_without_moves(&start, own->limit, enough, &random, &allowance, rows, cost)
             ? BT_OK
             : bt_fail_memory(own->error);
}

/* Makes the solution that of the rows. */
static bt_status describe_rows(const constrained_search *own, bt_schedule_cost cost) {
  const bt_instance *const instance = own->instance;
  bt_solution *const solution = own->solution;
  bt_timing *const timing = &solution->timing;
  bt_timing_free(timing);
  if (!bt_runs_to_timing(own->rows, timing))
    return bt_fail_memory(own->error);
  bt_cost by_ffd = {0};
  const bt_status status = bt_cost_of_timing(instance->jobs, instance->count, instance->capacity,
                                             timing->events, timing->count, &by_ffd, own->error);
  solution->huge_tiny_time = by_ffd.huge_tiny_time;
  solution->busy_time = cost.busy_time;
  solution->peak_machines = cost.peak;
  return status;
}

static bt_status without_moves(const constrained_search *own) {
  const bt_instance *const instance = own->instance;
  const bt_improve_options bound_options = share_of_time(own, BT_BOUND_SHARE);
  bt_status status = BT_OK;
  if (own->options->raise_bound)
    status = bt_raise_bound(instance->jobs, instance->count, instance->capacity, INT64_MAX,
                            &bound_options, own->monitor, own->solution, own->error);
  bt_schedule_cost cost = {0};
  if (status == BT_OK)
    status = anneal(own, own->solution->lower_bound, 1, own->rows, &cost);
  return status == BT_OK ? describe_rows(own, cost) : status;
}

/* The search with moves keeps a limit better than it reaches one. So where no simple timing is
   within the limit, the search without moves looks for a start, and its schedule stands unless the
   other does better. */
static bt_status with_moves(const constrained_search *own) {
  bt_limited_improvement task = {.instance = own->instance,
                                 .limit = own->limit,
                                 .raise_bound = own->options->raise_bound,
                                 .options = own->options->search,
                                 .monitor = own->monitor};
  bt_schedule_cost start = {0}, unmoved_cost = {.peak = INT64_MAX};
  bt_rows unmoved = {0};
  bt_status status = bt_choose_start(&task, NULL, own->solution, &start, own->error);
  if (status == BT_OK && start.peak > own->limit) {
    status = anneal(own, INT64_MAX, BT_START_SHARE, &unmoved, &unmoved_cost);
    if (status == BT_OK)
      status = bt_choose_start(&task, &unmoved, own->solution, &start, own->error);
  }
  if (status == BT_OK)
    status = bt_improve_within_limit(&task, start, own->solution, own->rows, own->error);
  const bt_schedule_cost found = {own->solution->busy_time, own->solution->peak_machines, 0};
  if (status == BT_OK && bt_compare_costs(unmoved_cost, found, own->limit) < 0) {
    const bt_rows worse = *own->rows;
    *own->rows = unmoved;
    unmoved = worse;
    status = describe_rows(own, unmoved_cost);
  }
  bt_rows_free(&unmoved);
  return status;
}

bt_status bt_solve_constrained(const bt_instance *instance, const bt_constrained_options *options,
                               const bt_monitor *monitor, bt_solution *solution, bt_rows *rows,
                               int64_t *peak_bound, bt_error *error) {
  *peak_bound = options->machines > 0 ? bt_peak_bound(instance, options->no_moves) : 0;
  if (*peak_bound < 0)
    return bt_fail_memory(error);
  /* Only jobs with no work have a bound of 0. */
  if (solution->lower_bound == 0)
    return BT_OK;
  const constrained_search own = {
      instance,    options,  monitor, bt_max(options->machines, *peak_bound),
      *peak_bound, solution, rows,    error};
  return options->no_moves ? without_moves(&own) : with_moves(&own);
}
