/* The table of `compare`, for the terminal, as CSV and as JSON. */
#ifndef BT_CLI_COMPARE_SUMMARY_H
#define BT_CLI_COMPARE_SUMMARY_H

#include "audit/comparison.h"
#include "base/output.h"
#include "cli/instance_list.h"

typedef struct {
  const bt_instance_list *instances;
  const bt_solver *solvers;
  int solver_count;
  bt_comparison *comparisons; /* Of the first `count` instances. */
  int64_t count;
} bt_compare_table;

void bt_print_compare_table(FILE *stream, const bt_compare_table *table);
bt_status bt_write_compare_csv(const bt_output *output, const bt_compare_table *table,
                               bt_error *error);
bt_status bt_print_compare_json(FILE *stream, const bt_compare_table *table, bt_error *error);

/* The runs that gave no feasible schedule. */
int64_t bt_compare_failures(const bt_compare_table *table);

#endif
