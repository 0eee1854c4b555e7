#include "cli/solve_summary.h"

#include "cli/console.h"

#include <inttypes.h>

static const struct {
  const char *name, *method, *ratio;
} algorithms[] = {
    [BT_OFFLINE] = {"offline", "G, then FFD", "22/9"},
    [BT_ONLINE] = {"online", "online G, then FFD", "5/2"},
    [BT_SPAN] = {"span", "least span, then FFD", "3"},
    [BT_ASAP] = {"asap", "at arrival, then FFD", NULL},
};

static const char *bound_name(const bt_solution *solution) {
  const bt_bounds *const bounds = &solution->bounds;
  if (solution->lower_bound == bounds->huge_tiny)
    return "huge-tiny";
  if (solution->lower_bound == bounds->volume)
    return "volume";
  return solution->lower_bound == bounds->big ? "big jobs" : "weights by stretch";
}

static bool has_uniform_heights(const bt_instance *instance) {
  int64_t height = -1;
  for (const bt_job *job = instance->jobs; job < instance->jobs + instance->count; job++) {
    if (job->processing && height >= 0 && job->height != height)
      return false;
    if (job->processing)
      height = job->height;
  }
  return height > 0 && instance->capacity % height == 0;
}

static void print_guarantee(FILE *stream, const bt_instance *instance,
                            const bt_solve_outcome *outcome) {
  const char *const ratio = algorithms[outcome->rule].ratio;
  if (!ratio) {
    fprintf(stream, "guarantee      none: this is the baseline\n");
    return;
  }
  const char *const basis = outcome->solution.premise_holds
                                ? "proved; its premise was checked on this run"
                                : "by the paper";
  fprintf(stream, "guarantee      at most %s times the optimum (%s)\n", ratio, basis);
  if (outcome->rule == BT_OFFLINE && instance->count && has_uniform_heights(instance))
    fprintf(stream, "               at most 2 times, as heights are uniform (by the paper)\n");
}

static void print_text(FILE *stream, const bt_instance *instance, const bt_solve_outcome *outcome) {
  const bt_solution *const solution = &outcome->solution;
  bt_console_clear();
  fprintf(stream, "jobs           %" PRId64 "\n", instance->count);
  fprintf(stream, "algorithm      %s (%s)%s\n", algorithms[outcome->rule].name,
          algorithms[outcome->rule].method, outcome->improved ? ", improved and verified" : "");
  fprintf(stream, "busy time      %" PRId64, solution->busy_time);
  if (outcome->improved && outcome->offline_time > solution->busy_time)
    fprintf(stream, " (down from %" PRId64 ")", outcome->offline_time);
  fprintf(stream, "\nlower bound    %" PRId64 " (%s; certificate checked)\n", solution->lower_bound,
          bound_name(solution));
  bt_print_gap(stream, solution->busy_time, solution->lower_bound);
  print_guarantee(stream, instance, outcome);
  fprintf(stream, "peak machines  %" PRId64 "\n", solution->peak_machines);
  if (outcome->moves_counted)
    fprintf(stream, "migrations     %" PRId64 "\npreemptions    %" PRId64 "\n",
            solution->migrations, solution->preemptions);
}

static json_t *as_json(const bt_instance *instance, const bt_solve_outcome *outcome) {
  const bt_solution *const solution = &outcome->solution;
  const bt_bounds *const bounds = &solution->bounds;
  json_t *object = json_object();
  bt_json_integer(&object, "jobs", instance->count);
  bt_json_integer(&object, "busy_time", solution->busy_time);
  bt_json_integer(&object, "peak_machines", solution->peak_machines);
  bt_json_integer(&object, "lower_bound", solution->lower_bound);
  bt_json_set(&object, "optimal", json_boolean(solution->busy_time == solution->lower_bound));
  bt_json_integer(&object, "huge_tiny_time", solution->huge_tiny_time);
  bt_json_set(&object, "guarantee_checked", json_boolean(solution->premise_holds));
  if (outcome->moves_counted) {
    bt_json_integer(&object, "migrations", solution->migrations);
    bt_json_integer(&object, "preemptions", solution->preemptions);
  }
  json_t *each = json_object();
  bt_json_integer(&each, "volume", bounds->volume);
  bt_json_integer(&each, "span", bounds->span);
  bt_json_integer(&each, "huge", bounds->huge);
  bt_json_integer(&each, "big", bounds->big);
  bt_json_integer(&each, "huge_tiny", bounds->huge_tiny);
  bt_json_set(&object, "bounds", each);
  return object;
}

bt_status bt_print_solve_summary(FILE *stream, const bt_instance *instance,
                                 const bt_solve_outcome *outcome, bool json, bt_error *error) {
  const bool has_premise = outcome->rule == BT_OFFLINE || outcome->rule == BT_ONLINE;
  if (has_premise && !outcome->solution.premise_holds)
    return bt_fail(error, BT_REJECTED,
                   "the premise of the %s guarantee fails on this instance; please report it",
                   algorithms[outcome->rule].ratio);
  if (json)
    return bt_print_json(stream, as_json(instance, outcome), error);
  print_text(stream, instance, outcome);
  return BT_OK;
}
