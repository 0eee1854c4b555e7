#include "standalone/findings.h"

#include "standalone/usage.h"

#include <stdlib.h>

static void require(bt_verify_status status) {
  if (status != BT_VERIFY_DONE)
    bt_quit(status == BT_VERIFY_OUT_OF_MEMORY ? BT_EXIT_RESOURCES : BT_EXIT_UNREADABLE, "%s",
            bt_verify_status_text(status));
}

static bt_certificate load_certificate(const bt_file *file) {
  bt_certificate certificate = {.job_count = 0};
  bt_syntax_error error;
  if (!file->bytes || bt_parse_certificate(file->bytes, file->size, &certificate, &error))
    return certificate;
  if (!error.cause)
    bt_quit_for_memory();
  bt_refuse_line(file, error.at, "%s", error.cause);
}

bt_findings *bt_gather_evidence(const bt_verify_options *options, bt_file jobs, bt_file schedule,
                                bt_file certificate) {
  bt_findings *const self = bt_zeroed(0, sizeof *self);
  const bt_quotient capacity = bt_capacity_option(options->capacity ? options->capacity : "1");
  self->jobs = bt_load_plain_jobs(jobs, options->capacity ? &capacity : NULL, options->huge_tiny,
                                  options->wide);
  self->schedule = schedule.bytes ? bt_load_plain_schedule(schedule, &self->jobs.ids)
                                  : (bt_plain_schedule){.machines = bt_name_table_new()};
  self->certificate_file = certificate;
  self->evidence = (bt_evidence){
      .jobs = self->jobs.jobs,
      .n = self->jobs.count,
      .capacity = self->jobs.capacity,
      .constraints = {options->no_moves, options->machines, self->jobs.whole_machines},
      .has_schedule = schedule.bytes != NULL,
      .rows = self->schedule.rows,
      .m = self->schedule.count,
      .has_certificate = certificate.bytes != NULL,
      .certificate = load_certificate(&certificate)};
  bt_name_table_sort(&self->jobs.ids);
  bt_name_table_sort(&self->schedule.machines);
  require(bt_prepare_evidence(&self->evidence, &self->sorted));
  const int64_t possible = bt_most_violations(self->jobs.count, self->schedule.count);
  const int64_t wanted = bt_violations_option(options);
  self->report.max_violations = wanted < possible ? wanted : possible;
  self->report.violations = bt_zeroed(self->report.max_violations, sizeof(bt_violation));
  return self;
}

void bt_explain_findings(bt_findings *self, bt_verdict verdict) {
  if (verdict.schedule != BT_UNDECIDED)
    require(bt_explain_verdict(&self->evidence, &self->sorted, &verdict, &self->report,
                               &self->certificate));
}

void bt_findings_free(bt_findings *self) {
  free(self->report.violations);
  bt_certificate_free(&self->evidence.certificate);
  bt_release_evidence(&self->evidence, &self->sorted);
  free(self->certificate_file.bytes);
  bt_plain_schedule_free(&self->schedule);
  bt_plain_jobs_free(&self->jobs);
  free(self);
}

void bt_quit_undecided(void) {
  bt_quit(BT_EXIT_UNREADABLE, "internal error: the proved code did not confirm what was read, so "
                              "there is no verdict; please report this");
}
