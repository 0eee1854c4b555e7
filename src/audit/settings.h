/* What is under audit, and how much time its optima get. */
#ifndef BT_AUDIT_SETTINGS_H
#define BT_AUDIT_SETTINGS_H

#include "audit/ratio.h"
#include "audit/solver.h"
#include "solve/solve.h"

/* The audit believes none of it. */
typedef struct {
  bt_solution solution;
  bt_rows rows;
} bt_answer;

/* BT_REJECTED means that the solver found a fault in its own work. The answer starts zeroed, and
   the caller frees it whatever the status. */
typedef bt_status bt_paper_solver(const bt_job *jobs, int64_t n, int64_t capacity,
                                  bt_algorithm algorithm, bt_answer *answer, bt_error *error);

/* What `busytime solve` runs. */
bt_paper_solver bt_real_solver;
void bt_answer_free(bt_answer *answer);

typedef struct {
  bt_paper_solver *solve;
  double seconds; /* For each integer program. At 0, none is tried. */
  const bt_monitor *monitor;
  const bt_solver *solver; /* If there is one, it is audited in place of the paper. */
  bt_ratio ratio;          /* The most that it may cost, over the optimum. Zeroed for no limit. */
} bt_audit_settings;

#endif
