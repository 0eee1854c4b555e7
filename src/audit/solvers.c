#include "audit/solvers.h"

#include "exact.h"
#include "place/layout.h"

bt_status bt_real_solver(const bt_job *jobs, int64_t n, int64_t capacity, bt_algorithm rule,
                         bt_answer *answer, bt_error *error) {
  const bt_status status = bt_solve(jobs, n, capacity, rule, NULL, &answer->solution, error);
  if (status != BT_OK)
    return status;
  return bt_lay_out_rows(jobs, capacity, &answer->solution.timing, NULL, NULL, &answer->rows, NULL,
                         error);
}

void bt_answer_free(bt_answer *answer) {
  bt_solution_free(&answer->solution);
  bt_rows_free(&answer->rows);
}

bt_status bt_find_optimum(const bt_solvers *solvers, const bt_job *jobs, int64_t n,
                          int64_t capacity, int64_t *optimum, bt_error *error) {
  *optimum = -1;
  if (solvers->seconds <= 0)
    return BT_OK;
  bt_exact_options options = BT_EXACT_DEFAULTS;
  options.seconds = solvers->seconds;
  options.unaided = true;
  /* Its progress would hide the audit's own. */
  bt_monitor quiet = solvers->monitor ? *solvers->monitor : (bt_monitor){0};
  quiet.progress = NULL;
  bt_exact_result result;
  bt_status status = bt_exact(jobs, n, capacity, &options, &quiet, &result, error);
  if (status == BT_OK && result.outcome == BT_EXACT_OUT_OF_MEMORY)
    status = bt_fail_memory(error);
  if (status == BT_OK && result.optimal)
    *optimum = result.busy_time;
  bt_exact_result_free(&result);
  return status;
}
