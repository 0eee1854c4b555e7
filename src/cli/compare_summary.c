#include "cli/compare_summary.h"

#include "base/memory.h"
#include "cli/console.h"
#include "io/write.h"

#include <inttypes.h>
#include <math.h>
#include <string.h>

enum { WIDEST_NAME = 40 };

static const char *const ending_words[] = {
    [BT_SOLVER_FEASIBLE] = "feasible",      [BT_SOLVER_CRASHED] = "crashed",
    [BT_SOLVER_TIMED_OUT] = "timed_out",    [BT_SOLVER_TOO_MUCH_OUTPUT] = "too_much_output",
    [BT_SOLVER_UNREADABLE] = "unreadable",  [BT_SOLVER_INFEASIBLE] = "infeasible",
    [BT_SOLVER_INTERRUPTED] = "interrupted"};

/* Only an instance without work has a bound of 0, and there every feasible schedule costs 0. */
static double ratio_of(const bt_comparison *comparison, const bt_solver_run *run) {
  return comparison->lower_bound > 0 ? (double)run->busy_time / (double)comparison->lower_bound : 1;
}

typedef struct {
  int64_t feasible, optimal;
  double mean_ratio, worst_ratio, seconds;
} solver_totals;

static solver_totals totals_of(const bt_compare_table *table, int solver) {
  solver_totals totals = {0};
  for (const bt_comparison *each = table->comparisons; each < table->comparisons + table->count;
       each++) {
    const bt_solver_run *const run = &each->runs[solver];
    totals.seconds += run->seconds;
    if (run->ending != BT_SOLVER_FEASIBLE)
      continue;
    totals.feasible++;
    totals.optimal += run->busy_time == each->lower_bound;
    totals.mean_ratio += ratio_of(each, run);
    totals.worst_ratio = fmax(totals.worst_ratio, ratio_of(each, run));
  }
  totals.mean_ratio /= (double)bt_max(1, totals.feasible);
  return totals;
}

int64_t bt_compare_failures(const bt_compare_table *table) {
  int64_t failures = 0;
  for (int s = 0; s < table->solver_count; s++)
    failures += table->count - totals_of(table, s).feasible;
  return failures;
}

static int wider(int width, const bt_label name) {
  return (int)bt_max(width, bt_min(WIDEST_NAME, (int64_t)strlen(name.text)));
}

static void print_instance(FILE *stream, const bt_compare_table *table, int64_t index, int width) {
  const bt_comparison *const comparison = &table->comparisons[index];
  const bt_label name = bt_listed_name(table->instances, index);
  fprintf(stream, "%s: %" PRId64 " job%s, %s %" PRId64 "\n", name.text, comparison->jobs,
          comparison->jobs == 1 ? "" : "s",
          comparison->bound_is_optimum ? "optimum" : "lower bound", comparison->lower_bound);
  for (int s = 0; s < table->solver_count; s++) {
    const bt_solver_run *const run = &comparison->runs[s];
    const bt_label solver = bt_label_of(table->solvers[s].name);
    fprintf(stream, "  %-*s ", width, solver.text);
    if (run->ending == BT_SOLVER_FEASIBLE)
      fprintf(stream, "%14" PRId64 " %9.4f %9.3f\n", run->busy_time, ratio_of(comparison, run),
              run->seconds);
    else
      fprintf(stream, "%14s %9s %9.3f  %s\n", "failed", "-", run->seconds, run->detail);
  }
}

static void print_totals(FILE *stream, const bt_compare_table *table, int width) {
  fprintf(stream, "\n  %-*s %8s %8s %11s %11s %9s\n", width, "algorithm", "feasible", "optimal",
          "mean ratio", "worst ratio", "seconds");
  for (int s = 0; s < table->solver_count; s++) {
    const solver_totals totals = totals_of(table, s);
    const bt_label solver = bt_label_of(table->solvers[s].name);
    fprintf(stream, "  %-*s %8" PRId64 " %8" PRId64, width, solver.text, totals.feasible,
            totals.optimal);
    if (totals.feasible > 0)
      fprintf(stream, " %11.4f %11.4f", totals.mean_ratio, totals.worst_ratio);
    else
      fprintf(stream, " %11s %11s", "-", "-");
    fprintf(stream, " %9.3f\n", totals.seconds);
  }
}

void bt_print_compare_table(FILE *stream, const bt_compare_table *table) {
  int width = (int)strlen("algorithm");
  for (int s = 0; s < table->solver_count; s++)
    width = wider(width, bt_label_of(table->solvers[s].name));
  bt_console_clear();
  fprintf(stream, "  %-*s %14s %9s %9s\n", width, "algorithm", "busy time", "ratio", "seconds");
  int64_t open = 0;
  for (int64_t i = 0; i < table->count; i++) {
    print_instance(stream, table, i, width);
    open += !table->comparisons[i].bound_is_optimum;
  }
  if (table->count > 1)
    print_totals(stream, table, width);
  if (open > 0)
    fprintf(stream,
            "\nThe optimum is unknown for %" PRId64 " of %" PRId64
            ". There a ratio is to the lower bound, so the true one may be lower.\n",
            open, table->count);
}

static void write_csv_row(FILE *stream, const bt_compare_table *table, int64_t index, int solver) {
  const bt_comparison *const comparison = &table->comparisons[index];
  const bt_solver_run *const run = &comparison->runs[solver];
  const bt_label name = bt_listed_name(table->instances, index);
  const bt_label algorithm = bt_label_of(table->solvers[solver].name);
  const bool feasible = run->ending == BT_SOLVER_FEASIBLE;
  bt_write_text_field(stream, name.text);
  fprintf(stream, ",%" PRId64 ",", comparison->jobs);
  bt_write_text_field(stream, algorithm.text);
  fprintf(stream, ",%s,", ending_words[run->ending]);
  if (feasible)
    fprintf(stream, "%" PRId64, run->busy_time);
  fprintf(stream, ",%" PRId64 ",%s,", comparison->lower_bound,
          comparison->bound_is_optimum ? "true" : "false");
  if (feasible)
    fprintf(stream, "%.6f", ratio_of(comparison, run));
  fprintf(stream, ",%.6f,", run->seconds);
  if (!feasible)
    bt_write_text_field(stream, run->detail);
  fputc('\n', stream);
}

bt_status bt_write_compare_csv(const bt_output *output, const bt_compare_table *table,
                               bt_error *error) {
  fputs("instance,jobs,algorithm,status,busy_time,lower_bound,bound_is_optimum,ratio,seconds,"
        "detail\n",
        output->stream);
  for (int64_t i = 0; i < table->count; i++)
    for (int s = 0; s < table->solver_count; s++)
      write_csv_row(output->stream, table, i, s);
  return bt_output_flush(output, error);
}

static json_t *label_json(bt_label label) {
  return json_string(label.text);
}

static json_t *row_json(const bt_compare_table *table, int64_t index, int solver) {
  const bt_comparison *const comparison = &table->comparisons[index];
  const bt_solver_run *const run = &comparison->runs[solver];
  const bool feasible = run->ending == BT_SOLVER_FEASIBLE;
  json_t *row = json_object();
  bt_json_set(&row, "instance", label_json(bt_listed_name(table->instances, index)));
  bt_json_integer(&row, "jobs", comparison->jobs);
  bt_json_set(&row, "algorithm", label_json(bt_label_of(table->solvers[solver].name)));
  bt_json_set(&row, "status", json_string(ending_words[run->ending]));
  bt_json_set(&row, "busy_time", feasible ? json_integer(run->busy_time) : json_null());
  bt_json_integer(&row, "lower_bound", comparison->lower_bound);
  bt_json_set(&row, "bound_is_optimum", json_boolean(comparison->bound_is_optimum));
  bt_json_set(&row, "ratio", feasible ? json_real(ratio_of(comparison, run)) : json_null());
  bt_json_set(&row, "seconds", json_real(run->seconds));
  bt_json_set(&row, "detail", feasible ? json_null() : label_json(bt_label_of(run->detail)));
  return row;
}

static json_t *totals_json(const bt_compare_table *table, int solver) {
  const solver_totals totals = totals_of(table, solver);
  json_t *object = json_object();
  bt_json_set(&object, "algorithm", label_json(bt_label_of(table->solvers[solver].name)));
  bt_json_integer(&object, "feasible", totals.feasible);
  bt_json_integer(&object, "optimal", totals.optimal);
  bt_json_set(&object, "mean_ratio", totals.feasible ? json_real(totals.mean_ratio) : json_null());
  bt_json_set(&object, "worst_ratio",
              totals.feasible ? json_real(totals.worst_ratio) : json_null());
  bt_json_set(&object, "seconds", json_real(totals.seconds));
  return object;
}

bt_status bt_print_compare_json(FILE *stream, const bt_compare_table *table, bt_error *error) {
  json_t *rows = json_array();
  json_t *algorithms = json_array();
  for (int64_t i = 0; i < table->count; i++)
    for (int s = 0; s < table->solver_count; s++)
      bt_json_append(&rows, row_json(table, i, s));
  for (int s = 0; s < table->solver_count; s++)
    bt_json_append(&algorithms, totals_json(table, s));
  json_t *object = json_object();
  bt_json_integer(&object, "instances", table->count);
  bt_json_integer(&object, "failures", bt_compare_failures(table));
  bt_json_set(&object, "interrupted", json_boolean(table->count < table->instances->paths.count));
  bt_json_set(&object, "algorithms", algorithms);
  bt_json_set(&object, "rows", rows);
  return bt_print_json(stream, object, error);
}
