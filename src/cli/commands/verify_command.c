#include "cli/console.h"
#include "cli/verdict_summary.h"

#include <inttypes.h>

enum { VIOLATIONS_IN_TEXT = 100, VIOLATIONS_IN_JSON = 1000 };

static bool has_bound(const bt_verdict *verdict) {
  return verdict->certificate_name && verdict->certificate.fault == BT_CERTIFICATE_ACCEPTED;
}

static void print_violations(const bt_verdict *verdict) {
  const bt_schedule_report *const report = &verdict->report;
  printf("schedule       infeasible: %" PRId64 " violation%s\n", report->violation_count,
         report->violation_count == 1 ? "" : "s");
  for (int64_t i = 0; i < report->listed; i++) {
    const bt_named_violation named = bt_name_violation(verdict, &report->violations[i]);
    bt_error located;
    bt_describe(&located, verdict->schedule_name, named.line, "%s", named.sentence.message);
    puts(located.message);
  }
  if (report->listed < report->violation_count)
    printf("and %" PRId64 " more; --max-violations lists them\n",
           report->violation_count - report->listed);
}

static void print_text(const bt_verdict *verdict) {
  const bt_schedule_report *const report = &verdict->report;
  bt_console_clear();
  printf("jobs           %" PRId64 "\n", verdict->instance.count);
  if (report->feasible)
    printf("schedule       feasible\nbusy time      %" PRId64 "\npeak machines  %" PRId64
           "\nmigrations     %" PRId64 "\npreemptions    %" PRId64 "\n",
           report->busy_time, report->peak_machines, report->migrations, report->preemptions);
  else if (verdict->schedule_name)
    print_violations(verdict);
  if (has_bound(verdict))
    printf("certificate    accepted\nlower bound    %" PRId64 "\n", verdict->certificate.bound);
  else if (verdict->certificate_name)
    printf("certificate    rejected: %s\n", verdict->certificate.reason);
  if (report->feasible && has_bound(verdict))
    bt_print_gap(stdout, report->busy_time, verdict->certificate.bound);
  if (!verdict->schedule_name && !verdict->certificate_name)
    printf("The jobs are valid. Give a schedule or a certificate to check it.\n");
}

static json_t *violation_as_json(const bt_verdict *verdict, const bt_violation *violation) {
  const bt_named_violation named = bt_name_violation(verdict, violation);
  json_t *object = json_object();
  bt_json_set(&object, "kind", json_string(bt_violation_kind_name(violation->kind)));
  bt_json_set(&object, "job", json_string(named.job));
  bt_json_set(&object, "machine", named.machine ? json_string(named.machine) : json_null());
  bt_json_integer(&object, "time", violation->time);
  bt_json_set(&object, "line", named.line ? json_integer(named.line) : json_null());
  bt_json_set(&object, "message", json_string(named.sentence.message));
  return object;
}

static json_t *violations_as_json(const bt_verdict *verdict) {
  json_t *const list = json_array();
  for (int64_t i = 0; i < verdict->report.listed; i++)
    if (json_array_append_new(list, violation_as_json(verdict, &verdict->report.violations[i]))) {
      json_decref(list);
      return NULL;
    }
  return list;
}

static json_t *as_json(const bt_verdict *verdict) {
  const bt_schedule_report *const report = &verdict->report;
  json_t *object = json_object();
  bt_json_integer(&object, "jobs", verdict->instance.count);
  if (verdict->schedule_name) {
    bt_json_set(&object, "feasible", json_boolean(report->feasible));
    bt_json_integer(&object, "busy_time", report->busy_time);
    bt_json_integer(&object, "peak_machines", report->peak_machines);
    bt_json_integer(&object, "migrations", report->migrations);
    bt_json_integer(&object, "preemptions", report->preemptions);
  }
  if (verdict->certificate_name) {
    bt_json_set(&object, "certificate_accepted", json_boolean(has_bound(verdict)));
    bt_json_integer(&object, "lower_bound", verdict->certificate.bound);
    if (!has_bound(verdict))
      bt_json_set(&object, "certificate_fault", json_string(verdict->certificate.reason));
  }
  if (verdict->schedule_name && verdict->certificate_name)
    bt_json_set(&object, "optimal",
                json_boolean(bt_verdict_is_positive(verdict) &&
                             report->busy_time == verdict->certificate.bound));
  bt_json_integer(&object, "violation_count", report->violation_count);
  bt_json_set(&object, "violations", violations_as_json(verdict));
  return object;
}

static bt_status run_verify(const bt_arguments *arguments, bt_error *error) {
  const bool json = bt_option_given(arguments, "json");
  int64_t most = json ? VIOLATIONS_IN_JSON : VIOLATIONS_IN_TEXT;
  bt_verdict verdict = {0};
  bt_status status = bt_option_integer(arguments, "max-violations", 0, INT64_MAX, &most, error);
  if (status == BT_OK)
    status = bt_reach_verdict(arguments, most, &verdict, error);
  if (status == BT_OK && json)
    status = bt_print_json(stdout, as_json(&verdict), error);
  else if (status == BT_OK)
    print_text(&verdict);
  if (status == BT_OK && !bt_verdict_is_positive(&verdict))
    status = BT_REJECTED;
  bt_verdict_free(&verdict);
  return status;
}

static const bt_option options[] = {
    {"certificate", 0, "FILE", "Check a certificate of a lower bound."},
    {"max-violations", 0, "N", "List at most this many. Default: 100, or 1000 with --json."},
    {"json", 0, NULL, "Print one JSON object in place of the summary."},
    {NULL, 0, NULL, NULL},
};

const bt_command bt_verify_command = {
    .name = "verify",
    .summary = "check anyone's schedule, or a certificate of a lower bound",
    .operands = "JOBS [SCHEDULE]",
    .description = "Checks windows, processing, capacity, jobs on two machines at once and unknown "
                   "jobs, and recomputes the busy time. With a certificate it computes the lower "
                   "bound, and with both it says whether the schedule is optimal.\n"
                   "Give the same options for JOBS as when the schedule was made. Exits 1 on an "
                   "infeasible schedule or a rejected certificate.\n",
    .example = "busytime verify jobs.csv schedule.csv --certificate bound.cert\n",
    .least_operands = 1,
    .most_operands = 2,
    .options = options,
    .input_options = bt_input_options,
    .run = run_verify,
};
