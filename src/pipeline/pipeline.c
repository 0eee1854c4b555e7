#include "pipeline/pipeline.h"

#include "improve/constrained.h"
#include "improve/logged_timing.h"
#include "pipeline/literal.h"
#include "pipeline/spare.h"
#include "place/layout.h"
#include "solve/check_rows.h"

#include <inttypes.h>

/* Placing jobs on machines costs more than the rest of a solve, so beyond this many jobs it is
   done only on request; and so it is once it has taken this much work, a few seconds' worth. */
enum { MOST_JOBS_PLACED_UNASKED = 100000, MOST_WORK_UNASKED = 40000000 };

static bt_status by_algorithm(const bt_instance *instance, const bt_request *request,
                              const bt_monitor *monitor, bt_result *result, bt_error *error) {
  const bt_algorithm algorithm = request->algorithm;
  const bt_status status = bt_solve(instance->jobs, instance->count, instance->capacity, algorithm,
                                    monitor, &result->solution, error);
  if (status == BT_OK && (algorithm == BT_OFFLINE || algorithm == BT_ONLINE) &&
      !result->solution.premise_holds)
    return bt_fail(error, BT_REJECTED,
                   "internal error: the certificate does not confirm the guarantee");
  return status;
}

static bt_status by_paper(const bt_instance *instance, const bt_request *request,
                          const bt_monitor *monitor, bt_result *result, bt_error *error) {
  int64_t huge_tiny_time = 0;
  bt_status status =
      bt_literal_rows(instance, request->algorithm, &result->rows, &huge_tiny_time, error);
  if (status == BT_OK)
    status = bt_solve_bounds(instance->jobs, instance->count, instance->capacity, monitor,
                             &result->solution, error);
  result->solution.huge_tiny_time = huge_tiny_time;
  return status;
}

static bt_status by_improving(const bt_instance *instance, const bt_request *request,
                              const bt_monitor *monitor, bt_result *result, bt_error *error) {
  const bt_status status = by_algorithm(instance, request, monitor, result, error);
  if (status != BT_OK)
    return status;
  result->first_time = result->solution.busy_time;
  const bt_improve_options options = {request->seed, bt_request_deadline(request)};
  return bt_improve(instance->jobs, instance->count, instance->capacity, &options, monitor,
                    &result->solution, &result->rows, error);
}

static bt_status under_constraints(const bt_instance *instance, const bt_request *request,
                                   const bt_monitor *monitor, bt_result *result, bt_error *error) {
  bt_solution *const solution = &result->solution;
  const bt_status status = request->logged
                               ? bt_solve_logged(instance, monitor, solution, error)
                               : bt_solve_bounds(instance->jobs, instance->count,
                                                 instance->capacity, monitor, solution, error);
  if (status != BT_OK)
    return status;
  const bt_constrained_options options = {.no_moves = request->no_moves,
                                          .machines = request->machines,
                                          .raise_bound = request->improve,
                                          .search = {request->seed, bt_request_deadline(request)}};
  return bt_solve_constrained(instance, &options, monitor, solution, &result->rows,
                              &result->peak_bound, error);
}

static bt_status by_glpk(const bt_instance *instance, const bt_request *request,
                         const bt_monitor *monitor, bt_result *result, bt_error *error) {
  const bt_exact_options options = bt_glpk_options(request);
  bt_exact_result found = {0};
  const bt_status status = bt_exact(instance->jobs, instance->count, instance->capacity, &options,
                                    monitor, &found, error);
  result->rows = found.rows;
  result->solution = (bt_solution){.busy_time = found.busy_time, .lower_bound = found.lower_bound};
  result->exact_outcome = found.outcome;
  result->has_certificate = false;
  return status;
}

/* Whole machines cost the same whenever their job runs, so the steps above leave them out. */
static void add_whole_time(int64_t whole_time, const bt_request *request, bt_result *result) {
  bt_solution *const solution = &result->solution;
  solution->busy_time += whole_time;
  solution->lower_bound += whole_time;
  if (result->first_time > 0)
    result->first_time += whole_time;
  if (request->exact)
    return;
  solution->huge_tiny_time += whole_time;
  solution->bounds.volume += whole_time;
  solution->bounds.span += whole_time;
  solution->bounds.huge += whole_time;
  solution->bounds.big += whole_time;
  solution->bounds.huge_tiny += whole_time;
}

/* The figures of a result with rows are the checker's. */
static bt_status check(const bt_instance *instance, const bt_request *request,
                       const bt_monitor *monitor, bt_result *result, bt_error *error) {
  bt_progress(monitor, "checking the schedule", 0, 0);
  const bt_constraints constraints = bt_constraints_of(instance, request);
  bt_schedule_report report = {0};
  const bt_status status =
      bt_check_constrained_rows(instance, &constraints, &result->rows, &report, error);
  if (status != BT_OK)
    return status;
  bt_solution *const solution = &result->solution;
  if (!report.feasible)
    return bt_fail(error, BT_REJECTED, "internal error: the checker rejects the schedule");
  if (!request->literal && report.busy_time != solution->busy_time)
    return bt_fail(error, BT_REJECTED, "internal error: the rows do not cost what was computed");
  if (report.busy_time < solution->lower_bound)
    return bt_fail(error, BT_REJECTED, "internal error: the busy time is below the lower bound");
  solution->busy_time = report.busy_time;
  solution->peak_machines = report.peak_machines;
  solution->migrations = report.migrations;
  solution->preemptions = report.preemptions;
  result->moves_counted = result->has_rows = true;
  return BT_OK;
}

/* For a search that expects its peak above the limit. The checker's peak decides. */
static bt_status check_least_peak(const bt_instance *instance, const bt_request *request,
                                  const bt_monitor *monitor, bt_result *result, bt_error *error) {
  bt_request unlimited = *request;
  unlimited.machines = 0;
  const bt_status status = check(instance, &unlimited, monitor, result, error);
  if (status != BT_OK)
    return status;
  if (result->solution.peak_machines <= request->machines)
    return check(instance, request, monitor, result, error);
  result->exceeds_machines = true;
  return bt_fail(error, BT_REJECTED,
                 "found no schedule within %" PRId64 " machine%s: the least peak found is %" PRId64
                 ". Every schedule%s needs at least %" PRId64 ", %s",
                 request->machines, request->machines == 1 ? "" : "s",
                 result->solution.peak_machines, request->no_moves ? " without moves" : "",
                 result->peak_bound,
                 result->peak_bound > request->machines
                     ? "so the limit is ruled out"
                     : "so the limit is not ruled out; a longer --time-limit may reach it");
}

bt_status bt_place_and_check(const bt_instance *instance, const bt_request *request,
                             const bt_monitor *monitor, bt_result *result, bt_error *error) {
  const bt_status status =
      bt_lay_out_rows(instance->jobs, instance->capacity, &result->solution.timing, NULL, monitor,
                      &result->rows, NULL, error);
  return status == BT_OK ? check(instance, request, monitor, result, error) : status;
}

/* Keeps no rows, so that memory follows the jobs. */
static bt_status count_moves(const bt_instance *instance, int64_t most_work,
                             const bt_monitor *monitor, bt_result *result, bt_error *error) {
  bt_solution *const solution = &result->solution;
  bt_layout_totals totals = {0};
  const bt_status status =
      bt_lay_out(instance->jobs, instance->capacity, &solution->timing,
                 &(bt_layout_options){.most_work = most_work}, monitor, &totals, error);
  if (most_work > 0 && totals.work > most_work)
    return status;
  if (status == BT_OK && totals.busy_time != solution->busy_time)
    return bt_fail(error, BT_REJECTED, "internal error: the rows do not cost what was computed");
  solution->migrations = totals.migrations;
  solution->preemptions = totals.preemptions;
  result->moves_counted = true;
  return status;
}

static bt_status find_schedule(const bt_instance *instance, const bt_request *request,
                               const bt_monitor *monitor, bt_result *result, bt_error *error) {
  if (request->exact)
    return by_glpk(instance, request, monitor, result, error);
  if (request->literal)
    return by_paper(instance, request, monitor, result, error);
  if (bt_request_is_constrained(request))
    return under_constraints(instance, request, monitor, result, error);
  if (request->spare > 0)
    return bt_solve_with_spare(instance, request, monitor, result, error);
  if (!request->improve)
    bt_notice_long_run(instance, request, monitor);
  if (request->logged)
    return bt_solve_logged(instance, monitor, &result->solution, error);
  if (request->improve)
    return by_improving(instance, request, monitor, result, error);
  return by_algorithm(instance, request, monitor, result, error);
}

bt_status bt_run_pipeline(const bt_instance *instance, const bt_request *request,
                          const bt_monitor *monitor, bt_result *result, bt_error *error) {
  *result = (bt_result){.has_certificate = true};
  bt_status status = bt_check_request(request, error);
  if (status == BT_OK)
    status = find_schedule(instance, request, monitor, result, error);
  if (status != BT_OK)
    return status;
  if (!request->literal && result->solution.busy_time < result->solution.lower_bound)
    return bt_fail(error, BT_REJECTED, "internal error: the busy time is below the lower bound");
  add_whole_time(instance->whole_time, request, result);
  if (request->machines > 0 && result->solution.peak_machines > request->machines)
    return check_least_peak(instance, request, monitor, result, error);
  if (request->literal || request->spare > 0 || bt_request_searches(request))
    return check(instance, request, monitor, result, error);
  /* Only rows show the peak with whole machines in it. */
  if (request->rows == BT_KEEP_ROWS || instance->whole_machines)
    return bt_place_and_check(instance, request, monitor, result, error);
  if (request->count_moves ||
      (request->rows == BT_COUNT_MOVES_IF_QUICK && instance->count <= MOST_JOBS_PLACED_UNASKED))
    return count_moves(instance, request->count_moves ? 0 : MOST_WORK_UNASKED, monitor, result,
                       error);
  return BT_OK;
}

void bt_result_free(bt_result *result) {
  bt_solution_free(&result->solution);
  bt_rows_free(&result->rows);
  *result = (bt_result){0};
}
