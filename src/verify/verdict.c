#include "verify/verdict.h"

#include "base/memory.h"
#include "io/formats/certificate_file.h"
#include "solve/check_rows.h"

#include <inttypes.h>
#include <stdlib.h>

bt_status bt_check_certificate_file(const bt_instance *instance, const char *path,
                                    bt_certificate_result *result, bt_error *error) {
  bt_certificate certificate;
  const bt_status status = bt_read_certificate(path, &certificate, error);
  if (status != BT_OK)
    return status;
  bt_verify_certificate(instance->jobs, instance->count, instance->capacity, &certificate, result);
  bt_certificate_free(&certificate);
  if (result->fault == BT_CERTIFICATE_ACCEPTED)
    result->bound += instance->whole_time;
  return result->fault == BT_CERTIFICATE_NO_MEMORY ? bt_fail_memory(error) : BT_OK;
}

bt_status bt_check_schedule_file(bt_verdict *verdict, const bt_constraints *constraints,
                                 int64_t most_violations, bt_error *error) {
  const bt_rows *const rows = &verdict->schedule.rows;
  const int64_t room =
      bt_min(most_violations, bt_most_violations(verdict->instance.count, rows->count));
  verdict->report =
      (bt_schedule_report){.violations = BT_NEW(bt_violation, room), .max_violations = room};
  if (!verdict->report.violations)
    return bt_fail_memory(error);
  return bt_check_constrained_rows(&verdict->instance, constraints, rows, &verdict->report, error);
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
  if (violation->other_row != BT_VIOLATION_NONE)
    bt_describe(&named.sentence, NULL, 0, "%s (see also line %" PRId64 ")", text,
                bt_line_of(&schedule->lines, violation->other_row));
  else
    bt_describe(&named.sentence, NULL, 0, "%s", text);
  return named;
}
