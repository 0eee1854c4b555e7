#include "audit/comparison.h"

#include "audit/optimum.h"
#include "base/memory.h"

bt_status bt_compare_solvers(const bt_instance *instance, const bt_solver *solvers, int count,
                             double seconds, const bt_monitor *monitor, bt_comparison *comparison,
                             bt_error *error) {
  int64_t low = 0;
  int64_t high = INT64_MAX;
  bt_status status = BT_OK;
  for (int s = 0; status == BT_OK && s < count && !bt_interrupted(monitor); s++) {
    bt_solver_run *const run = &comparison->runs[s];
    status = bt_run_solver(&solvers[s], instance, run, error);
    if (run->ending == BT_SOLVER_FEASIBLE) {
      low = bt_max(low, run->lower_bound);
      high = bt_min(high, run->busy_time);
    }
  }
  if (status == BT_OK && low < high && !bt_interrupted(monitor)) {
    bt_exact_result known;
    status = bt_best_known(instance, seconds, monitor, &known, error);
    low = bt_max(low, known.lower_bound);
    high = bt_min(high, known.busy_time);
    bt_exact_result_free(&known);
  }
  if (status == BT_OK && high < low)
    return bt_fail(error, BT_REJECTED, "internal error: a verified schedule is below the bound");
  comparison->jobs = instance->count;
  comparison->lower_bound = low;
  comparison->bound_is_optimum = low == high;
  return status;
}
