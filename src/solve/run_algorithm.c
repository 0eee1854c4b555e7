#include "solve/run_algorithm.h"

#include "core/guarantee.h"
#include "solve/cost_timing.h"
#include "solve/greedy_input.h"

static bt_cost run(const bt_job *jobs, int64_t capacity, bt_algorithm algorithm,
                   bt_greedy_input *greedy, const bt_cost_input *costing) {
  const bt_event *const events = greedy->memory.log->events;
  const bt_ranks *const ranks = &costing->ranks;
  if (algorithm == BT_SPAN)
    return bt_span(jobs, greedy->n, capacity, &greedy->memory, events, greedy->room, ranks->heights,
                   ranks->count, ranks->of_job, &costing->memory);
  return (algorithm == BT_OFFLINE ? bt_offline : bt_online)(
      jobs, greedy->n, capacity, &greedy->memory, greedy->huge_count, events, greedy->room,
      ranks->heights, ranks->count, ranks->of_job, &costing->memory);
}

bt_status bt_run_algorithm(const bt_job *jobs, int64_t n, int64_t capacity, bt_algorithm algorithm,
                           bt_timing *timing, bt_cost *cost, bt_error *error) {
  if (algorithm == BT_ASAP)
    return bt_time_jobs(jobs, n, capacity, algorithm, timing)
               ? bt_cost_of_timing(jobs, n, capacity, timing->events, timing->count, cost, error)
               : bt_fail_memory(error);
  *timing = (bt_timing){0};
  bt_greedy_input greedy;
  bt_cost_input costing = {0};
  const bool ready = bt_prepare_greedy_input(
                         jobs, n, algorithm == BT_SPAN ? BT_NONE_HUGE : capacity / 2, &greedy) &&
                     bt_prepare_cost_input(jobs, n, capacity, &costing);
  if (ready) {
    *cost = run(jobs, capacity, algorithm, &greedy, &costing);
    *timing = (bt_timing){bt_take_events(&greedy), greedy.memory.log->count};
  }
  bt_greedy_input_free(&greedy);
  bt_cost_input_free(&costing);
  if (!ready)
    return bt_fail_memory(error);
  return cost->valid
             ? BT_OK
             : bt_fail(error, BT_REJECTED, "internal error: the proved code refuses its input");
}
