/* The paper's five lower bounds, each as the certificate checker computes it. */
#ifndef BT_SOLVE_LOWER_BOUNDS_H
#define BT_SOLVE_LOWER_BOUNDS_H

#include "solve/solve.h"

/* Both set the solution's bounds, lower bound and certificate, and touch nothing else of it. */

/* All but the huge-tiny bound. */
bt_status bt_certify_simple_bounds(const bt_job *jobs, int64_t n, int64_t capacity,
                                   bt_solution *solution, bt_error *error);
/* `offline` is G's timing. Call it last, so that it wins a tie: its certificate serves both
   models. */
bt_status bt_certify_huge_tiny(const bt_job *jobs, int64_t n, int64_t capacity,
                               const bt_timing *offline, bt_solution *solution, bt_error *error);

#endif
