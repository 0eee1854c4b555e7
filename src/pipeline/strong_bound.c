#include "pipeline/strong_bound.h"

#include "improve/bound/raise_bound.h"

bt_status bt_find_strong_bound(const bt_instance *instance, const bt_request *request,
                               int64_t enough, const bt_monitor *monitor, bt_strong_bound *bound,
                               bt_error *error) {
  const bt_improve_options options = {.seed = request->seed,
                                      .deadline = bt_request_deadline(request)};
  bt_solution solution = {0};
  bt_status status = bt_solve_bounds(instance->jobs, instance->count, instance->capacity, monitor,
                                     &solution, error);
  bound->plain = solution.lower_bound + instance->whole_time;
  if (status == BT_OK)
    status = bt_raise_bound(instance->jobs, instance->count, instance->capacity,
                            enough - instance->whole_time, &options, monitor, &solution, error);
  bound->lower_bound = solution.lower_bound + instance->whole_time;
  bound->certificate = solution.certificate;
  solution.certificate = (bt_certificate){0};
  bt_solution_free(&solution);
  return status;
}
