/* Any algorithm, ours or someone else's, as the audit, `compare` and `worst-case` run it. */
#ifndef BT_AUDIT_SOLVER_H
#define BT_AUDIT_SOLVER_H

#include "base/error.h"
#include "base/instance.h"
#include "base/monitor.h"

typedef enum {
  BT_SOLVER_FEASIBLE,
  BT_SOLVER_CRASHED,
  BT_SOLVER_TIMED_OUT,
  BT_SOLVER_TOO_MUCH_OUTPUT,
  BT_SOLVER_UNREADABLE,
  BT_SOLVER_INFEASIBLE,
  BT_SOLVER_INTERRUPTED
} bt_solver_ending;

enum { BT_DETAIL_SIZE = 400 };

typedef struct {
  bt_solver_ending ending;
  int cause;         /* Tells failures of one ending apart: an exit code, or a kind of violation. */
  int64_t busy_time; /* As the verifier computed it, whole machines included. */
  int64_t lower_bound; /* Certified, from one of our own algorithms; else 0. */
  double seconds;
  char detail[BT_DETAIL_SIZE]; /* Of a failure. */
} bt_solver_run;

typedef struct {
  const char *name;
  /* The solver's own failure is an ending, and BT_OK. */
  bt_status (*run)(const void *context, const bt_instance *instance, bt_solver_run *run,
                   bt_error *error);
  const void *context;
} bt_solver;

static inline bt_status bt_run_solver(const bt_solver *solver, const bt_instance *instance,
                                      bt_solver_run *run, bt_error *error) {
  *run = (bt_solver_run){0};
  return solver->run(solver->context, instance, run, error);
}

/* For a step whose progress would hide the caller's own. */
static inline bt_monitor bt_without_progress(const bt_monitor *monitor) {
  bt_monitor quiet = monitor ? *monitor : (bt_monitor){0};
  quiet.progress = NULL;
  return quiet;
}

#endif
