#include "solve/solve.h"

#include "core/guarantee.h"
#include "solve/bounds.h"
#include "solve/pricing.h"

#include <pthread.h>

enum { LEAST_JOBS_FOR_A_THREAD = 50000 };

/* The bounds and the price need nothing of each other, and take about equally long. */
typedef struct {
  const bt_job *jobs;
  int64_t n, capacity;
  bt_timing offline;
  bt_solution *solution;
  bt_status status;
  bt_error error;
} bounds_task;

static void *find_bounds(void *context) {
  bounds_task *const task = context;
  task->status = bt_certify_bounds(task->jobs, task->n, task->capacity, &task->offline,
                                   task->solution, &task->error);
  return NULL;
}

static bt_status price_rule(const bounds_task *task, bt_rule rule, bt_timing *timing,
                            bt_price *price, bt_error *error) {
  if (rule == BT_RULE_OFFLINE)
    *timing = task->offline;
  else if (!bt_time_jobs(task->jobs, task->n, task->capacity, rule, timing))
    return bt_fail_memory(error);
  return bt_price_timing(task->jobs, task->n, task->capacity, timing->events, timing->count, price,
                         error);
}

static bt_status keep_if_ok(bt_solution *solution, bt_status status) {
  if (status != BT_OK)
    bt_solution_free(solution);
  return status;
}

bt_status bt_solve(const bt_job *jobs, int64_t n, int64_t capacity, bt_rule rule,
                   const bt_monitor *monitor, bt_solution *solution, bt_error *error) {
  *solution = (bt_solution){0};
  bounds_task task = {.jobs = jobs, .n = n, .capacity = capacity, .solution = solution};
  bt_progress(monitor, "timing the jobs", 0, 0);
  if (!bt_time_jobs(jobs, n, capacity, BT_RULE_OFFLINE, &task.offline))
    return bt_fail_memory(error);
  bt_progress(monitor, "packing, and checking the bounds", 0, 0);
  pthread_t thread;
  const bool in_parallel =
      n >= LEAST_JOBS_FOR_A_THREAD && pthread_create(&thread, NULL, find_bounds, &task) == 0;
  if (!in_parallel)
    find_bounds(&task);
  bt_price price = {0};
  bt_status status = price_rule(&task, rule, &solution->timing, &price, error);
  if (in_parallel)
    pthread_join(thread, NULL);
  if (rule != BT_RULE_OFFLINE)
    bt_timing_free(&task.offline);
  if (status == BT_OK && task.status != BT_OK)
    status = bt_fail(error, task.status, "%s", task.error.message);
  solution->busy_time = price.busy_time;
  solution->huge_tiny_time = price.huge_tiny_time;
  solution->peak_machines = price.peak_machines;
  if (status == BT_OK && rule == BT_RULE_OFFLINE)
    solution->premise_holds = bt_offline_premise(&price, solution->bounds.huge_tiny);
  if (status == BT_OK && rule == BT_RULE_ONLINE)
    solution->premise_holds = bt_online_premise(&price, solution->bounds.huge_tiny);
  return keep_if_ok(solution, status);
}

bt_status bt_solve_bounds(const bt_job *jobs, int64_t n, int64_t capacity,
                          const bt_monitor *monitor, bt_solution *solution, bt_error *error) {
  *solution = (bt_solution){0};
  bt_progress(monitor, "checking the bounds", 0, 0);
  if (!bt_time_jobs(jobs, n, capacity, BT_RULE_OFFLINE, &solution->timing))
    return bt_fail_memory(error);
  return keep_if_ok(solution,
                    bt_certify_bounds(jobs, n, capacity, &solution->timing, solution, error));
}

void bt_solution_free(bt_solution *solution) {
  bt_timing_free(&solution->timing);
  bt_certificate_free(&solution->certificate);
  *solution = (bt_solution){0};
}
