/* `--algorithm logged`: every job runs when the log says that it did. */
#ifndef BT_IMPROVE_LOGGED_TIMING_H
#define BT_IMPROVE_LOGGED_TIMING_H

#include "base/instance.h"
#include "solve/solve.h"

/* Each job in one run, from starts[j], or from its arrival if `starts` is NULL. False means out of
   memory, and `timing` is empty. */
bool bt_timing_from_starts(const bt_job *jobs, int64_t n, const int64_t *starts, bt_timing *timing);

/* As bt_solve, for the logged timing packed by FFD. No ratio holds for it. BT_BAD_INPUT means that
   the instance has no logged starts. On failure the solution is empty. */
bt_status bt_solve_logged(const bt_instance *instance, const bt_monitor *monitor,
                          bt_solution *solution, bt_error *error);

#endif
