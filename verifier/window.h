/* A job's window, measured. */
#ifndef BT_WINDOW_H
#define BT_WINDOW_H

#include "problem.acsl"

/* How many slots of [start, end) lie in the window of job j. */
int64_t bt_overlap(const bt_job *jobs, int64_t j, int64_t start, int64_t end);

/* How many slots of its window job j does not need. */
int64_t bt_slack(const bt_job *jobs, int64_t j);

#endif
