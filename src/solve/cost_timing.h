/* Gives the proved costing its ranks and its memory. */
#ifndef BT_SOLVE_COST_TIMING_H
#define BT_SOLVE_COST_TIMING_H

#include "base/error.h"
#include "core/cost/cost.h"

/* False means out of memory. Free the ranks either way. */
bool bt_rank_heights(const bt_job *jobs, int64_t n, int64_t capacity, bt_ranks *ranks);
void bt_ranks_free(bt_ranks *ranks);

typedef struct {
  bt_ranks ranks;
  bt_cost_memory memory;
} bt_cost_input;

/* False means out of memory. Free the input either way. */
bool bt_prepare_cost_input(const bt_job *jobs, int64_t n, int64_t capacity, bt_cost_input *input);
void bt_cost_input_free(bt_cost_input *input);

/* The jobs must be a valid instance. BT_REJECTED means that the events are no timing of them. */
bt_status bt_cost_of_timing(const bt_job *jobs, int64_t n, int64_t capacity, const bt_event *events,
                            int64_t count, bt_cost *cost, bt_error *error);

#endif
