#include "cli/verdict_summary.h"

#include "cli/console.h"
#include "verify/forgotten_options.h"

#include <string.h>

static const char *shown_name(const char *path) {
  return path && strcmp(path, "-") == 0 ? "standard input" : path;
}

static bt_status check_schedule(const bt_arguments *arguments, const bt_request *request,
                                int64_t most_violations, bt_verdict *verdict, bt_error *error) {
  const bt_status status = bt_load_schedule(arguments, arguments->operands[1], &verdict->instance,
                                            &verdict->schedule, error);
  if (status != BT_OK)
    return status;
  bt_progress(&bt_console, "checking the schedule", 0, 0);
  const bt_constraints constraints = bt_constraints_of(&verdict->instance, request);
  return bt_check_schedule_file(verdict, &constraints, most_violations, error);
}

bt_status bt_reach_verdict(const bt_arguments *arguments, const bt_request *request,
                           int64_t most_violations, bt_verdict *verdict, bt_error *error) {
  const char *const schedule = arguments->operand_count > 1 ? arguments->operands[1] : NULL;
  const char *const certificate = bt_option_text(arguments, "certificate");
  const char *const paths[] = {arguments->operands[0], schedule, certificate,
                               bt_option_text(arguments, "output"),
                               bt_option_text(arguments, "junit")};
  *verdict = (bt_verdict){.schedule_name = shown_name(schedule),
                          .certificate_name = shown_name(certificate)};
  bt_status status = bt_check_outputs(paths, 3, 5, error);
  if (status == BT_OK)
    status = bt_load_jobs(arguments, paths[0], &verdict->instance, error);
  if (status == BT_OK && schedule)
    status = check_schedule(arguments, request, most_violations, verdict, error);
  if (status == BT_OK && certificate)
    status =
        bt_check_certificate_file(&verdict->instance, certificate, &verdict->certificate, error);
  bt_read_options options;
  if (status == BT_OK)
    status = bt_input_settings(arguments, &options, error);
  if (status == BT_OK)
    bt_suggest_forgotten_options(verdict, &options, &bt_console);
  return status;
}
