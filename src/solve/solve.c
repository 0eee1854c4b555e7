#include "solve/solve.h"

#include "core/cost/premise.h"
#include "solve/cost_timing.h"
#include "solve/lower_bounds.h"

#include <pthread.h>

enum { LEAST_JOBS_FOR_A_THREAD = 50000 };

/* The bounds take about as long as the timing and its price, so a second thread finds them. */
typedef struct bounds_task {
  const bt_job *jobs;
  int64_t n, capacity;
  bt_solution *solution;
  /* Both are NULL for the four bounds that do not need G. */
  const bt_timing *offline;
  const struct bounds_task *earlier; /* It writes to the solution too, so it must end first. */
  bt_status status;
  bt_error error;
  pthread_t thread;
  bool has_thread;
} bounds_task;

/* `status` is that of the work done meanwhile. */
static bt_status finish(const bounds_task *task, bt_status status, bt_error *error) {
  if (task->has_thread)
    pthread_join(task->thread, NULL);
  if (status == BT_OK && task->status != BT_OK)
    return bt_fail(error, task->status, "%s", task->error.message);
  return status;
}

static void *find_bounds(void *context) {
  bounds_task *const task = context;
  if (!task->earlier)
    task->status =
        bt_certify_simple_bounds(task->jobs, task->n, task->capacity, task->solution, &task->error);
  else if ((task->status = finish(task->earlier, BT_OK, &task->error)) == BT_OK)
    task->status = bt_certify_huge_tiny(task->jobs, task->n, task->capacity, task->offline,
                                        task->solution, &task->error);
  return NULL;
}

static void start(bounds_task *task) {
  task->has_thread = task->n >= LEAST_JOBS_FOR_A_THREAD &&
                     pthread_create(&task->thread, NULL, find_bounds, task) == 0;
  if (!task->has_thread)
    find_bounds(task);
}

static bt_status time_jobs(const bounds_task *task, bt_algorithm rule, bt_timing *timing,
                           bt_error *error) {
  return bt_time_jobs(task->jobs, task->n, task->capacity, rule, timing) ? BT_OK
                                                                         : bt_fail_memory(error);
}

/* Leaves G's timing in the solution. On success, the task is still to be finished. */
static bt_status run_offline(bounds_task *task, bt_error *error) {
  start(task);
  const bt_status status = time_jobs(task, BT_OFFLINE, &task->solution->timing, error);
  return status == BT_OK ? BT_OK : finish(task, status, error);
}

/* Replaces the solution's timing by that of the rule, and prices it. */
static bt_status price_rule(bounds_task *task, bt_algorithm rule, bt_error *error) {
  start(task);
  bt_solution *const solution = task->solution;
  bt_timing *const timing = &solution->timing;
  bt_status status = rule == BT_OFFLINE ? BT_OK : time_jobs(task, rule, timing, error);
  bt_cost price = {0};
  if (status == BT_OK)
    status = bt_cost_of_timing(task->jobs, task->n, task->capacity, timing->events, timing->count,
                               &price, error);
  status = finish(task, status, error);
  solution->busy_time = price.busy_time;
  solution->huge_tiny_time = price.huge_tiny_time;
  solution->peak_machines = price.peak_machines;
  if (rule == BT_OFFLINE)
    solution->premise_holds = bt_offline_premise(&price, solution->bounds.huge_tiny);
  if (rule == BT_ONLINE)
    solution->premise_holds = bt_online_premise(&price, solution->bounds.huge_tiny);
  return status;
}

static bt_status keep_if_ok(bt_solution *solution, bt_status status) {
  if (status != BT_OK)
    bt_solution_free(solution);
  return status;
}

bt_status bt_solve(const bt_job *jobs, int64_t n, int64_t capacity, bt_algorithm rule,
                   const bt_monitor *monitor, bt_solution *solution, bt_error *error) {
  *solution = (bt_solution){0};
  bounds_task task = {.jobs = jobs, .n = n, .capacity = capacity, .solution = solution};
  bt_progress(monitor, "timing the jobs", 0, 0);
  bt_status status = run_offline(&task, error);
  if (status != BT_OK)
    return keep_if_ok(solution, status);
  bt_progress(monitor, "packing, and checking the bounds", 0, 0);
  bt_timing offline = solution->timing;
  bounds_task last = {jobs, n, capacity, solution, .offline = &offline, .earlier = &task};
  status = price_rule(&last, rule, error);
  if (rule != BT_OFFLINE)
    bt_timing_free(&offline);
  return keep_if_ok(solution, status);
}

bt_status bt_solve_bounds(const bt_job *jobs, int64_t n, int64_t capacity,
                          const bt_monitor *monitor, bt_solution *solution, bt_error *error) {
  *solution = (bt_solution){0};
  bounds_task task = {.jobs = jobs, .n = n, .capacity = capacity, .solution = solution};
  bt_progress(monitor, "checking the bounds", 0, 0);
  bt_status status = run_offline(&task, error);
  if (status == BT_OK)
    status = finish(&task, status, error);
  if (status == BT_OK)
    status = bt_certify_huge_tiny(jobs, n, capacity, &solution->timing, solution, error);
  return keep_if_ok(solution, status);
}

void bt_solution_free(bt_solution *solution) {
  bt_timing_free(&solution->timing);
  bt_certificate_free(&solution->certificate);
  *solution = (bt_solution){0};
}
