/* The paper's five lower bounds, each as the certificate checker computes it. */
#ifndef BT_SOLVE_BOUNDS_H
#define BT_SOLVE_BOUNDS_H

#include "solve/solve.h"

/* Sets the solution's bounds, lower bound and certificate, and touches nothing else of it.
   `offline` is G's timing of the jobs. */
bt_status bt_certify_bounds(const bt_job *jobs, int64_t n, int64_t capacity,
                            const bt_timing *offline, bt_solution *solution, bt_error *error);

#endif
