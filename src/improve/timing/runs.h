/* A timing as a list of runs: rows in any order, whose machine means nothing. */
#ifndef BT_IMPROVE_TIMING_RUNS_H
#define BT_IMPROVE_TIMING_RUNS_H

#include "base/instance.h"
#include "solve/time_jobs.h"

/* Appends the runs of a timing of n jobs. False means out of memory. */
bool bt_timing_to_runs(const bt_timing *timing, int64_t n, bt_rows *runs);

/* A timing in which time is always open. False means out of memory, and `timing` is empty. */
bool bt_runs_to_timing(const bt_rows *runs, bt_timing *timing);

#endif
