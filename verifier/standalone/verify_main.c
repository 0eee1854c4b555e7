/* busytime-verify: the proved checkers behind a strict reader, with nothing from the solver. */
#include "standalone/options.h"
#include "standalone/print.h"

#include <signal.h>
#include <stdlib.h>

static void check_schedule(bt_findings *findings, const char *path, int64_t max_violations) {
  const bt_plain_jobs *const jobs = &findings->jobs;
  findings->has_schedule = true;
  findings->schedule = bt_load_plain_schedule(path, jobs);
  /* A row breaks at most three rules, and a job one more. */
  const int64_t possible = 3 * findings->schedule.count + jobs->count;
  const int64_t room = max_violations < possible ? max_violations : possible;
  findings->report = (bt_schedule_report){.violations = bt_zeroed(room, sizeof(bt_violation)),
                                          .max_violations = room};
  const bt_verify_status status =
      bt_verify_schedule(jobs->jobs, jobs->count, jobs->capacity, findings->schedule.rows,
                         findings->schedule.count, &findings->report);
  if (status != BT_VERIFY_DONE)
    bt_quit(status == BT_VERIFY_OUT_OF_MEMORY ? BT_EXIT_RESOURCES : BT_EXIT_UNREADABLE, "%s",
            bt_verify_status_text(status));
}

static void check_certificate(bt_findings *findings, const char *path) {
  const bt_plain_jobs *const jobs = &findings->jobs;
  bt_certificate certificate = bt_load_plain_certificate(path);
  findings->has_certificate = true;
  findings->certificate_accepted = bt_verify_certificate(jobs->jobs, jobs->count, jobs->capacity,
                                                         &certificate, &findings->certificate);
  bt_certificate_free(&certificate);
  if (findings->certificate.fault == BT_CERTIFICATE_NO_MEMORY)
    bt_quit_for_memory();
}

int main(int count, char **words) {
  /* A closed pipe or a file size limit is then a failed write, which has an exit code. */
  (void)signal(SIGPIPE, SIG_IGN);
  (void)signal(SIGXFSZ, SIG_IGN);
  const bt_verify_options options = bt_parse_verify_options(count, words);
  bt_findings findings = {
      .jobs = bt_load_plain_jobs(options.jobs, options.has_capacity ? &options.capacity : NULL,
                                 options.huge_tiny)};
  if (options.schedule)
    check_schedule(&findings, options.schedule, options.max_violations);
  if (options.certificate)
    check_certificate(&findings, options.certificate);

  if (options.json)
    bt_print_findings_as_json(&findings);
  else if (options.schedule || options.certificate)
    bt_print_findings(&findings);
  else
    bt_print_plain_jobs(&findings.jobs);
  bt_close_output();

  const bool holds = (!options.schedule || findings.report.feasible) &&
                     (!options.certificate || findings.certificate_accepted);
  free(findings.report.violations);
  bt_plain_schedule_free(&findings.schedule);
  bt_plain_jobs_free(&findings.jobs);
  return holds ? BT_EXIT_CHECKED : BT_EXIT_REJECTED;
}
