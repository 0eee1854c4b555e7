/* This project's algorithms as solvers, through the pipeline. */
#ifndef BT_AUDIT_OWN_SOLVER_H
#define BT_AUDIT_OWN_SOLVER_H

#include "audit/solver.h"
#include "pipeline/request.h"

/* In the order of bt_algorithm, and then `solve --improve`. */
#define BT_OWN_SOLVER_CHOICES "offline|online|span|asap|improve"
enum { BT_IMPROVE_SOLVER = BT_ASAP + 1, BT_OWN_SOLVERS };

typedef struct {
  bt_request request;
  const bt_monitor *monitor;
} bt_own_solver;

/* The result points to `own`. With BT_NO_ROWS it is quicker, but its busy time is only computed:
   no schedule is verified. */
bt_solver bt_own_solver_new(int choice, bt_rows_wanted rows, const bt_monitor *monitor,
                            bt_own_solver *own);

#endif
