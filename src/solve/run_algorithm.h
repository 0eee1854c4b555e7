/* Finds memory for the proved entry point of an algorithm, and calls it. */
#ifndef BT_SOLVE_RUN_ALGORITHM_H
#define BT_SOLVE_RUN_ALGORITHM_H

#include "base/error.h"
#include "core/cost/cost.h"
#include "solve/time_jobs.h"

/* The jobs must be a valid instance. Free the timing whatever the status. */
bt_status bt_run_algorithm(const bt_job *jobs, int64_t n, int64_t capacity, bt_algorithm algorithm,
                           bt_timing *timing, bt_cost *cost, bt_error *error);

#endif
