/* Gives the proved pricing its ranks and its memory. */
#ifndef BT_SOLVE_COST_TIMING_H
#define BT_SOLVE_COST_TIMING_H

#include "base/error.h"
#include "core/cost/cost.h"

/* False means out of memory. Free the ranks either way. */
bool bt_rank_heights(const bt_job *jobs, int64_t n, int64_t capacity, bt_ranks *ranks);
void bt_ranks_free(bt_ranks *ranks);

/* The jobs must be a valid instance. BT_REJECTED means that the events are no timing of them. */
bt_status bt_cost_of_timing(const bt_job *jobs, int64_t n, int64_t capacity, const bt_event *events,
                            int64_t count, bt_cost *price, bt_error *error);

#endif
