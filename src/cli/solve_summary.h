/* What `solve` prints. */
#ifndef BT_CLI_SOLVE_SUMMARY_H
#define BT_CLI_SOLVE_SUMMARY_H

#include "place/layout.h"
#include "solve/solve.h"

#include <stdio.h>

typedef struct {
  bt_algorithm rule;
  bool improved;
  int64_t offline_time; /* What --improve started from. */
  bt_solution solution;
  bool moves_counted;
} bt_solve_outcome;

bt_status bt_print_solve_summary(FILE *stream, const bt_instance *instance,
                                 const bt_solve_outcome *outcome, bool json, bt_error *error);

#endif
