/* The solver under audit, and the independent optimum that it is held against. */
#ifndef BT_AUDIT_SOLVERS_H
#define BT_AUDIT_SOLVERS_H

#include "base/instance.h"
#include "solve/solve.h"

/* The audit believes none of it. */
typedef struct {
  bt_solution solution;
  bt_rows rows;
} bt_answer;

/* BT_REJECTED means that the solver found a fault in its own work. The answer starts zeroed, and
   the caller frees it whatever the status. */
typedef bt_status bt_audited_solver(const bt_job *jobs, int64_t n, int64_t capacity,
                                    bt_algorithm rule, bt_answer *answer, bt_error *error);

/* What `busytime solve` runs. */
bt_audited_solver bt_real_solver;
void bt_answer_free(bt_answer *answer);

typedef struct {
  bt_audited_solver *solve;
  double seconds; /* For each integer program. At 0, none is tried. */
  const bt_monitor *monitor;
} bt_solvers;

/* From the integer program alone. It is -1 if that is out of reach. */
bt_status bt_find_optimum(const bt_solvers *solvers, const bt_job *jobs, int64_t n,
                          int64_t capacity, int64_t *optimum, bt_error *error);

#endif
