#include "cli/verdict.h"

#include "base/memory.h"
#include "cli/console.h"
#include "solve/judge.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

static const char *shown_name(const char *path) {
  return path && strcmp(path, "-") == 0 ? "standard input" : path;
}

static bt_status judge_schedule(const bt_arguments *arguments, int64_t most_violations,
                                bt_verdict *verdict, bt_error *error) {
  const bt_instance *const instance = &verdict->instance;
  const bt_rows *const rows = &verdict->schedule.rows;
  const bt_status status =
      bt_load_schedule(arguments, arguments->operands[1], instance, &verdict->schedule, error);
  if (status != BT_OK)
    return status;
  /* A row breaks at most three rules, and a job one more. */
  const int64_t room = bt_min(most_violations, 3 * rows->count + instance->count);
  verdict->report =
      (bt_schedule_report){.violations = BT_NEW(bt_violation, room), .max_violations = room};
  if (!verdict->report.violations)
    return bt_fail_memory(error);
  bt_progress(&bt_console, "checking the schedule", 0, 0);
  return bt_judge_rows(instance->jobs, instance->count, instance->capacity, rows, &verdict->report,
                       error);
}

bt_status bt_reach_verdict(const bt_arguments *arguments, int64_t most_violations,
                           bt_verdict *verdict, bt_error *error) {
  const char *const schedule = arguments->operand_count > 1 ? arguments->operands[1] : NULL;
  const char *const certificate = bt_option_text(arguments, "certificate");
  const char *const paths[] = {arguments->operands[0], schedule, certificate,
                               bt_option_text(arguments, "output")};
  *verdict = (bt_verdict){.schedule_name = shown_name(schedule),
                          .certificate_name = shown_name(certificate)};
  bt_status status = bt_check_outputs(paths, 3, 4, error);
  if (status == BT_OK)
    status = bt_load_jobs(arguments, paths[0], &verdict->instance, error);
  if (status == BT_OK && schedule)
    status = judge_schedule(arguments, most_violations, verdict, error);
  if (status == BT_OK && certificate)
    status =
        bt_judge_certificate_file(&verdict->instance, certificate, &verdict->certificate, error);
  return status;
}

void bt_verdict_free(bt_verdict *verdict) {
  bt_instance_free(&verdict->instance);
  bt_schedule_file_free(&verdict->schedule);
  free(verdict->report.violations);
  *verdict = (bt_verdict){0};
}

bool bt_verdict_is_positive(const bt_verdict *verdict) {
  return (!verdict->schedule_name || verdict->report.feasible) &&
         (!verdict->certificate_name || verdict->certificate.fault == BT_CERTIFICATE_ACCEPTED);
}

static const char *machine_name(const bt_schedule_file *schedule, int64_t machine) {
  return machine >= 0 && machine < schedule->machines.count ? bt_name(&schedule->machines, machine)
                                                            : NULL;
}

bt_named_violation bt_name_violation(const bt_verdict *verdict, const bt_violation *violation) {
  const bt_schedule_file *const schedule = &verdict->schedule;
  const bt_violation_names names = {
      bt_schedule_job_name(schedule, &verdict->instance, violation->job),
      machine_name(schedule, violation->machine), machine_name(schedule, violation->other_machine),
      verdict->instance.height_scale};
  bt_named_violation named = {.job = names.job, .machine = names.machine};
  if (violation->row != BT_VIOLATION_NONE)
    named.line = bt_line_of(&schedule->lines, violation->row);
  char text[BT_MESSAGE_SIZE];
  bt_format_violation(text, sizeof text, violation, &names);
  if (violation->kind == BT_VIOLATION_OVERLAP)
    bt_describe(&named.sentence, NULL, 0, "%s (see also line %" PRId64 ")", text,
                bt_line_of(&schedule->lines, violation->other_row));
  else
    bt_describe(&named.sentence, NULL, 0, "%s", text);
  return named;
}
