#include "audit/optimum.h"

#include "audit/solver.h"

static bt_status run_quietly(const bt_job *jobs, int64_t n, int64_t capacity, double seconds,
                             bool unaided, const bt_monitor *monitor, bt_exact_result *result,
                             bt_error *error) {
  bt_exact_options options = BT_EXACT_DEFAULTS;
  options.seconds = seconds;
  options.unaided = unaided;
  const bt_monitor quiet = bt_without_progress(monitor);
  const bt_status status = bt_exact(jobs, n, capacity, &options, &quiet, result, error);
  return status == BT_OK && result->outcome == BT_EXACT_OUT_OF_MEMORY ? bt_fail_memory(error)
                                                                      : status;
}

bt_status bt_unaided_optimum(const bt_job *jobs, int64_t n, int64_t capacity, double seconds,
                             const bt_monitor *monitor, int64_t *optimum, bt_error *error) {
  *optimum = -1;
  if (seconds <= 0)
    return BT_OK;
  bt_exact_result result;
  const bt_status status = run_quietly(jobs, n, capacity, seconds, true, monitor, &result, error);
  if (status == BT_OK && result.optimal)
    *optimum = result.busy_time;
  bt_exact_result_free(&result);
  return status;
}

bt_status bt_best_known(const bt_instance *instance, double seconds, const bt_monitor *monitor,
                        bt_exact_result *result, bt_error *error) {
  const bt_status status = run_quietly(instance->jobs, instance->count, instance->capacity, seconds,
                                       false, monitor, result, error);
  result->busy_time += instance->whole_time;
  result->lower_bound += instance->whole_time;
  return status;
}
