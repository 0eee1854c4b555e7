#include "base/memory.h"
#include "cli/console.h"
#include "cli/verdict_summary.h"
#include "report/report.h"
#include "solve/solve.h"

static bt_status read_range(const bt_arguments *arguments, bt_report *report, bt_error *error) {
  report->from = -BT_TIME_LIMIT;
  report->to = BT_TIME_LIMIT;
  const bt_status status =
      bt_option_integer(arguments, "from", -BT_TIME_LIMIT, BT_TIME_LIMIT - 1, &report->from, error);
  if (status != BT_OK)
    return status;
  return bt_option_integer(arguments, "to", report->from + 1, BT_TIME_LIMIT, &report->to, error);
}

static bt_status find_comparisons(bt_report *report, bt_error *error) {
  const bt_instance *const instance = &report->verification->instance;
  bt_solution asap;
  const bt_status status = bt_solve(instance->jobs, instance->count, instance->capacity, BT_ASAP,
                                    &bt_console, &asap, error);
  report->asap_time = asap.busy_time;
  report->lower_bound = bt_max(asap.lower_bound, report->verification->certificate.bound);
  bt_solution_free(&asap);
  return status;
}

static bt_status run_report(const bt_arguments *arguments, bt_error *error) {
  const char *const path = bt_option_text(arguments, "output");
  if (!path)
    return bt_fail(error, BT_BAD_INPUT, "name the page to write with -o FILE.html");
  bt_verification verification = {0};
  bt_output output = {0};
  bt_report report = {.verification = &verification, .jobs_name = arguments->operands[0]};
  bt_request request;
  bt_status status = bt_option_request(arguments, &request, error);
  if (status == BT_OK)
    status = read_range(arguments, &report, error);
  if (status == BT_OK)
    status = bt_console_open(&output, path, error);
  if (status == BT_OK)
    status = bt_reach_verdict(arguments, &request, BT_REPORT_VIOLATIONS, &verification, error);
  if (status == BT_OK)
    status = find_comparisons(&report, error);
  bt_console_clear();
  if (status == BT_OK && !bt_write_report(output.stream, &report))
    status = bt_fail_memory(error);
  status = bt_console_close(&output, status, error);
  if (status == BT_OK && !bt_verification_passes(&verification))
    status = bt_fail(error, BT_REJECTED, "%s; the page says why",
                     verification.report.feasible ? "the certificate is rejected"
                                                  : "the schedule is infeasible");
  bt_verification_free(&verification);
  return status;
}

static const bt_option options[] = {
    {"output", 'o', "FILE.html", "The page to write."},
    {"certificate", 0, "FILE", "Use this certificate's lower bound where it is higher."},
    {"no-moves", 0, NULL, "Mark each preemption and migration as a violation."},
    {"machines", 0, "M", "Mark the times when more than M machines are on."},
    {"from", 0, "TIME", "Start the charts here."},
    {"to", 0, "TIME", "End the charts here."},
    {NULL, 0, NULL, NULL},
};

const bt_command bt_report_command = {
    .name = "report",
    .summary = "draw a schedule as one self-contained HTML page",
    .operands = "JOBS SCHEDULE",
    .description = "Verifies the schedule, and shows its busy time against the lower bound and "
                   "against starting every job at arrival, the machines that are on over time, "
                   "and the jobs on each machine.\n"
                   "An infeasible schedule is drawn with its violations marked, and the exit code "
                   "is 1.\n",
    .example = "busytime report jobs.csv schedule.csv -o report.html\n",
    .least_operands = 2,
    .most_operands = 2,
    .options = options,
    .input_options = bt_input_options,
    .run = run_report,
};
