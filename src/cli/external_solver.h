/* Someone else's solver: a shell command that reads jobs and writes a schedule. */
#ifndef BT_CLI_EXTERNAL_SOLVER_H
#define BT_CLI_EXTERNAL_SOLVER_H

#include "audit/solver.h"
#include "cli/command.h"

#define BT_SOLVER_HELP                                                                             \
  "The shell runs it, with the jobs as CSV on standard input. It writes a schedule to standard "   \
  "output, and exits with code 0."

#define BT_MAX_OUTPUT_OPTION                                                                       \
  { "max-output", 0, "MEGABYTES", "The most that one run of --solver may write. Default: 64." }

typedef struct {
  const char *command;
  double seconds;
  int64_t megabytes;
} bt_external_solver;

/* Reads --max-output, and --solver-time-limit, whose default is `seconds` but at least 1.
   `solver` points to `external`. */
bt_status bt_external_solver_new(const bt_arguments *arguments, const char *command, double seconds,
                                 bt_external_solver *external, bt_solver *solver, bt_error *error);

#endif
