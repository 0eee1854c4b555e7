#include "verify/verdict.h"

#include <inttypes.h>
#include <stdlib.h>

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
