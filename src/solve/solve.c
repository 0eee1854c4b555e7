#include "solve/solve.h"

#include "base/thread.h"
#include "core/cost/premise.h"
#include "solve/lower_bounds.h"
#include "solve/run_algorithm.h"

enum { LEAST_JOBS_FOR_A_THREAD = 50000 };

/* The bounds take about as long as the timing and its cost, so a second thread finds them. */
typedef struct {
  const bt_job *jobs;
  int64_t n, capacity;
  bool runs_g; /* For the huge-tiny bound, where the caller will not have G's timing. */
  bt_solution *solution;
  bt_status status;
  bt_error error;
  bt_thread thread;
} bounds_task;

static void find_bounds(void *context) {
  bounds_task *const task = context;
  task->status =
      bt_certify_simple_bounds(task->jobs, task->n, task->capacity, task->solution, &task->error);
  if (task->status != BT_OK || !task->runs_g)
    return;
  bt_timing offline;
  task->status = bt_time_jobs(task->jobs, task->n, task->capacity, BT_OFFLINE, &offline)
                     ? bt_certify_huge_tiny(task->jobs, task->n, task->capacity, &offline,
                                            task->solution, &task->error)
                     : bt_fail_memory(&task->error);
  bt_timing_free(&offline);
}

static void start(bounds_task *task) {
  bt_start_thread(&task->thread, task->n >= LEAST_JOBS_FOR_A_THREAD, find_bounds, task);
}

/* `status` is that of the work done meanwhile. */
static bt_status finish(const bounds_task *task, bt_status status, bt_error *error) {
  bt_join_thread(&task->thread);
  if (status == BT_OK && task->status != BT_OK)
    return bt_fail(error, task->status, "%s", task->error.message);
  if (status != BT_OK || task->runs_g)
    return status;
  return bt_certify_huge_tiny(task->jobs, task->n, task->capacity, &task->solution->timing,
                              task->solution, error);
}

static bt_status keep_if_ok(bt_solution *solution, bt_status status) {
  if (status != BT_OK)
    bt_solution_free(solution);
  return status;
}

bt_status bt_solve(const bt_job *jobs, int64_t n, int64_t capacity, bt_algorithm algorithm,
                   const bt_monitor *monitor, bt_solution *solution, bt_error *error) {
  *solution = (bt_solution){0};
  bounds_task task = {jobs, n, capacity, .runs_g = algorithm != BT_OFFLINE, .solution = solution};
  bt_progress(monitor, "timing and packing the jobs", 0, 0);
  start(&task);
  bt_cost cost = {0};
  const bt_status status =
      finish(&task, bt_run_algorithm(jobs, n, capacity, algorithm, &solution->timing, &cost, error),
             error);
  solution->busy_time = cost.busy_time;
  solution->huge_tiny_time = cost.huge_tiny_time;
  solution->peak_machines = cost.peak_machines;
  if (algorithm == BT_OFFLINE)
    solution->premise_holds = bt_offline_premise(&cost, solution->bounds.huge_tiny);
  if (algorithm == BT_ONLINE)
    solution->premise_holds = bt_online_premise(&cost, solution->bounds.huge_tiny);
  return keep_if_ok(solution, status);
}

bt_status bt_solve_bounds(const bt_job *jobs, int64_t n, int64_t capacity,
                          const bt_monitor *monitor, bt_solution *solution, bt_error *error) {
  *solution = (bt_solution){0};
  bounds_task task = {jobs, n, capacity, .solution = solution};
  bt_progress(monitor, "checking the bounds", 0, 0);
  start(&task);
  const bool is_timed = bt_time_jobs(jobs, n, capacity, BT_OFFLINE, &solution->timing);
  return keep_if_ok(solution, finish(&task, is_timed ? BT_OK : bt_fail_memory(error), error));
}

void bt_solution_free(bt_solution *solution) {
  bt_timing_free(&solution->timing);
  bt_certificate_free(&solution->certificate);
  *solution = (bt_solution){0};
}
