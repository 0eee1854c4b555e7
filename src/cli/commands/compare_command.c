#include "audit/own_solver.h"
#include "base/memory.h"
#include "cli/compare_summary.h"
#include "cli/console.h"
#include "cli/external_solver.h"
#include "cli/input_options.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

enum { OPTIMUM_SECONDS = 5, SOLVER_SECONDS = 60 };

typedef struct {
  const bt_arguments *arguments;
  double seconds;
  bt_instance_list instances;
  bt_own_solver own[BT_OWN_SOLVERS];
  bt_external_solver *external; /* Room for one for each setting. */
  bt_solver *solvers;
  bt_solver_run *runs;
  bt_output csv;
  bt_compare_table table;
} compare_run;

static bool is_chosen(const bt_arguments *arguments, const char *algorithm) {
  for (int i = 0; i < arguments->setting_count; i++)
    if (strcmp(arguments->settings[i].option->name, "algorithm") == 0 &&
        strcmp(arguments->settings[i].value, algorithm) == 0)
      return true;
  return !bt_option_given(arguments, "algorithm");
}

static bt_status read_solvers(compare_run *run, bt_error *error) {
  const bt_arguments *const arguments = run->arguments;
  run->external = BT_NEW(bt_external_solver, arguments->setting_count);
  run->solvers = BT_NEW(bt_solver, BT_OWN_SOLVERS + arguments->setting_count);
  if (!run->external || !run->solvers)
    return bt_fail_memory(error);
  int count = 0;
  for (int choice = 0; choice < BT_OWN_SOLVERS; choice++) {
    run->solvers[count] = bt_own_solver_new(choice, BT_KEEP_ROWS, &bt_console, &run->own[choice]);
    count += is_chosen(arguments, run->solvers[count].name);
  }
  bt_status status = BT_OK;
  for (int i = 0; status == BT_OK && i < arguments->setting_count; i++)
    if (strcmp(arguments->settings[i].option->name, "solver") == 0)
      status = bt_external_solver_new(arguments, arguments->settings[i].value, SOLVER_SECONDS,
                                      &run->external[i], &run->solvers[count++], error);
  run->table = (bt_compare_table){
      .instances = &run->instances, .solvers = run->solvers, .solver_count = count};
  return status;
}

static bt_status open_csv(compare_run *run, bt_error *error) {
  const char *const path = bt_option_text(run->arguments, "output");
  const bt_status status = bt_check_unlisted(&run->instances, path, error);
  return status == BT_OK && path ? bt_console_open(&run->csv, path, error) : status;
}

static bt_status compare_all(compare_run *run, bt_error *error) {
  bt_compare_table *const table = &run->table;
  const int64_t total = run->instances.paths.count;
  table->comparisons = BT_NEW(bt_comparison, total);
  run->runs = BT_NEW(bt_solver_run, total * table->solver_count);
  bt_status status = table->comparisons && run->runs ? BT_OK : bt_fail_memory(error);
  bt_console_defer_interrupt();
  while (status == BT_OK && table->count < total && !bt_interrupted(&bt_console)) {
    bt_comparison *const next = &table->comparisons[table->count];
    next->runs = run->runs + table->count * table->solver_count;
    bt_instance instance;
    status = bt_load_listed(run->arguments, &run->instances, table->count, &instance, error);
    bt_progress(&bt_console, "comparing", table->count, total);
    if (status == BT_OK)
      status = bt_compare_solvers(&instance, table->solvers, table->solver_count, run->seconds,
                                  &bt_console, next, error);
    table->count += !bt_interrupted(&bt_console);
    bt_instance_free(&instance);
  }
  return status;
}

static bt_status report(const compare_run *run, bt_error *error) {
  bt_console_clear();
  bt_status status = run->csv.stream ? bt_write_compare_csv(&run->csv, &run->table, error) : BT_OK;
  const bt_output summary = bt_console_summary(run->csv.stream == stdout);
  if (status == BT_OK && bt_option_given(run->arguments, "json"))
    status = bt_print_compare_json(summary.stream, &run->table, error);
  else if (status == BT_OK)
    bt_print_compare_table(summary.stream, &run->table);
  return status == BT_OK ? bt_output_flush(&summary, error) : status;
}

static bt_status verdict(const compare_run *run, bt_error *error) {
  const int64_t failures = bt_compare_failures(&run->table);
  if (failures > 0)
    return bt_fail(error, BT_REJECTED,
                   "runs without a feasible schedule: %" PRId64
                   "; 'busytime audit --solver' shrinks such an instance",
                   failures);
  if (run->table.count < run->instances.paths.count)
    return bt_fail(error, BT_EXHAUSTED,
                   "interrupted: the table has %" PRId64 " of %" PRId64 " instances",
                   run->table.count, run->instances.paths.count);
  return BT_OK;
}

static bt_status run_compare(const bt_arguments *arguments, bt_error *error) {
  compare_run run = {.arguments = arguments, .seconds = OPTIMUM_SECONDS};
  bt_status status = bt_option_seconds(arguments, "time-limit", &run.seconds, error);
  if (status == BT_OK)
    status = read_solvers(&run, error);
  if (status == BT_OK)
    status = bt_list_instances(arguments, &run.instances, error);
  if (status == BT_OK)
    status = open_csv(&run, error);
  if (status == BT_OK)
    status = compare_all(&run, error);
  if (status == BT_OK)
    status = report(&run, error);
  status = bt_console_close(&run.csv, status, error);
  if (status == BT_OK)
    status = verdict(&run, error);
  bt_instance_list_free(&run.instances);
  free(run.table.comparisons);
  free(run.runs);
  free(run.solvers);
  free(run.external);
  return status;
}

static const bt_option options[] = {
    {"solver", 0, "COMMAND", "Add this program. Repeatable. " BT_SOLVER_HELP},
    {"algorithm", 0, BT_OWN_SOLVER_CHOICES, "Of ours, run only this. Repeatable. Default: all."},
    {"output", 'o', "TABLE", "Write the table as CSV."},
    {"time-limit", 0, "SECONDS", "For finding the optimum of each instance. Default: 5."},
    {"solver-time-limit", 0, "SECONDS", "For each run of --solver. Default: 60."},
    BT_MAX_OUTPUT_OPTION,
    {"json", 0, NULL, "Print one JSON object in place of the table."},
    {NULL, 0, NULL, NULL},
};

const bt_command bt_compare_command = {
    .name = "compare",
    .summary = "tabulate algorithms, ours and yours, against the optimum",
    .operands = "JOBS or FOLDER ...",
    .description =
        "Runs each algorithm on each instance, verifies the schedule, and gives its busy time, "
        "its ratio to the optimum, and the time that it took. Where the optimum is out of reach, "
        "the best lower bound stands in for it.\n"
        "A run of --solver that gives no feasible schedule is a row of the table, and gives exit "
        "code 1.\n",
    .example = "busytime generate mixed --count 20 -o instances/\n"
               "busytime compare instances/ --solver 'python3 mine.py' -o table.csv\n",
    .least_operands = 1,
    .most_operands = BT_ANY_NUMBER,
    .options = options,
    .input_options = bt_input_options,
    .run = run_compare,
};
