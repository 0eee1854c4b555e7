/* Several solvers on one instance, beside the best that is known of its optimum. */
#ifndef BT_AUDIT_COMPARISON_H
#define BT_AUDIT_COMPARISON_H

#include "audit/solver.h"

typedef struct {
  int64_t jobs;
  int64_t lower_bound;
  bool bound_is_optimum; /* A verified schedule meets it. */
  bt_solver_run *runs;   /* The caller's room, for one run of each solver. */
} bt_comparison;

/* `exact` gets the seconds. If the monitor is interrupted, the comparison is incomplete. */
bt_status bt_compare_solvers(const bt_instance *instance, const bt_solver *solvers, int count,
                             double seconds, const bt_monitor *monitor, bt_comparison *comparison,
                             bt_error *error);

#endif
