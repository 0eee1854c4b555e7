/* The LP behind a stretch certificate. Each job spreads its work over the cells of its window, and
   a cell needs as many machines as its most demanding rule says. The shares of a certificate are
   the dual variables of those rules, found here by the primal-dual hybrid gradient method. */
#ifndef BT_IMPROVE_BOUND_RELAXATION_H
#define BT_IMPROVE_BOUND_RELAXATION_H

#include "improve/allowance.h"
#include "improve/timing/timeline.h"

/* A cell's rows are the rules that all cells have, its rigid rule, and the conflict rule of each of
   its entries. */
enum { BT_COMMON_RULES = 8, BT_RIGID_ROW = BT_COMMON_RULES, BT_FIXED_ROWS };

typedef struct {
  float by_rule[BT_COMMON_RULES];
} bt_weights;

typedef struct {
  const bt_job *jobs;
  int64_t n, capacity;
  const bt_timeline *cells;
  const bt_weights *weights; /* For each job. */
  const int32_t *rigid_bins; /* For each cell. */
} bt_relaxation;

static inline int64_t bt_first_row(const bt_timeline *cells, int64_t cell) {
  return cells->first[cell] + BT_FIXED_ROWS * cell;
}

/* Whether the job has no slack and covers the cell, so that the rigid rule counts it. */
static inline bool bt_is_rigid_in(const bt_job *job, const bt_timeline *cells, int64_t cell) {
  return bt_job_slack(job) == 0 && job->arrival <= cells->times[cell] &&
         cells->times[cell + 1] <= job->deadline;
}

/* Gives a share for every row, to free; those of a cell add up to 1. It stops once the bound seems
   to exceed `enough`, or to be the LP's. NULL means out of memory. */
float *bt_solve_relaxation(const bt_relaxation *relaxation, double enough, bt_allowance *allowance);

#endif
