/* The paper's pipelines: a timing, its cost under FFD, and five checked lower bounds. */
#ifndef BT_SOLVE_SOLVE_H
#define BT_SOLVE_SOLVE_H

#include "base/error.h"
#include "base/monitor.h"
#include "driver/verify.h"
#include "solve/time_jobs.h"

typedef struct {
  int64_t volume, span, huge, big, huge_tiny;
} bt_bounds;

typedef struct {
  bt_timing timing;
  int64_t busy_time;
  int64_t huge_tiny_time;
  int64_t peak_machines;
  int64_t migrations, preemptions; /* Left at 0 until rows are laid out. */
  bt_bounds bounds;                /* Each as the certificate checker computed it. */
  int64_t lower_bound;
  bt_certificate certificate; /* Of lower_bound. */
  bool premise_holds;         /* The certificate confirms 22/9 or 5/2, apart from any proof. */
} bt_solution;

/* BT_REJECTED means that one of the solver's own checks failed. */
bt_status bt_solve(const bt_job *jobs, int64_t n, int64_t capacity, bt_algorithm algorithm,
                   const bt_monitor *monitor, bt_solution *solution, bt_error *error);
/* Only G's timing, the bounds and the certificate, in O(n log n) whatever the heights. */
bt_status bt_solve_bounds(const bt_job *jobs, int64_t n, int64_t capacity,
                          const bt_monitor *monitor, bt_solution *solution, bt_error *error);
void bt_solution_free(bt_solution *solution);

#endif
