#include "improve/logged_timing.h"

#include "improve/timing/runs.h"
#include "solve/cost_timing.h"

bool bt_timing_from_starts(const bt_job *jobs, int64_t n, const int64_t *starts,
                           bt_timing *timing) {
  *timing = (bt_timing){0};
  bt_rows runs = {0};
  bool ok = true;
  for (int64_t j = 0; ok && j < n; j++) {
    const int64_t start = starts ? starts[j] : jobs[j].arrival;
    ok = jobs[j].processing == 0 ||
         bt_rows_add(&runs, (bt_row){j, 0, start, start + jobs[j].processing});
  }
  ok = ok && bt_runs_to_timing(&runs, timing);
  bt_rows_free(&runs);
  return ok;
}

static bt_status take_logged_timing(const bt_instance *instance, bt_solution *solution,
                                    bt_error *error) {
  bt_timing *const timing = &solution->timing;
  bt_timing_free(timing);
  if (!bt_timing_from_starts(instance->jobs, instance->count, instance->logged_start, timing))
    return bt_fail_memory(error);
  bt_cost cost = {0};
  const bt_status status = bt_cost_of_timing(instance->jobs, instance->count, instance->capacity,
                                             timing->events, timing->count, &cost, error);
  solution->busy_time = cost.busy_time;
  solution->huge_tiny_time = cost.huge_tiny_time;
  solution->peak_machines = cost.peak_machines;
  return status;
}

bt_status bt_solve_logged(const bt_instance *instance, const bt_monitor *monitor,
                          bt_solution *solution, bt_error *error) {
  *solution = (bt_solution){0};
  if (instance->count > 0 && !instance->logged_start)
    return bt_fail(error, BT_BAD_INPUT,
                   "the logged timing needs a log that says when each job started, such as SWF or "
                   "sacct's output");
  bt_status status = bt_solve_bounds(instance->jobs, instance->count, instance->capacity, monitor,
                                     solution, error);
  if (status == BT_OK)
    status = take_logged_timing(instance, solution, error);
  if (status != BT_OK)
    bt_solution_free(solution);
  return status;
}
