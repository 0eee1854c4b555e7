#include "cli/verdict_summary.h"

#include "base/memory.h"
#include "cli/console.h"
#include "solve/check_rows.h"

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
  return bt_check_rows(instance->jobs, instance->count, instance->capacity, rows, &verdict->report,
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
        bt_check_certificate_file(&verdict->instance, certificate, &verdict->certificate, error);
  return status;
}
