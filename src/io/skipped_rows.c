#include "io/skipped_rows.h"

#include <inttypes.h>
#include <math.h>
#include <stdio.h>

static const char *const reasons[BT_FAULT_COUNT] = {
    [BT_FAULT_SHAPE] = "the wrong number of cells",
    [BT_FAULT_EMPTY] = "an empty cell",
    [BT_FAULT_UNREADABLE] = "an unreadable cell",
    [BT_FAULT_RANGE] = "a time past the limit",
    [BT_FAULT_NEGATIVE] = "negative processing or height",
    [BT_FAULT_WINDOW] = "too long for the window",
    [BT_FAULT_TOO_TALL] = "too tall for the capacity",
    [BT_FAULT_TOTALS] = "the totals of the rows above",
    [BT_FAULT_NO_RUN_TIME] = "no run time",
    [BT_FAULT_NO_SIZE] = "no processors",
    [BT_FAULT_PARTIAL_RUN] = "a partial run",
    [BT_FAULT_JOB_STEP] = "a job step",
    [BT_FAULT_LISTED_TWICE] = "a run that is listed twice",
    [BT_FAULT_NEVER_RAN] = "never ran",
    [BT_FAULT_UNFINISHED] = "still running"};

void bt_notice_skipped(const bt_monitor *monitor, const char *name, int64_t count,
                       const char *reason, int64_t first_line) {
  bt_error notice;
  bt_describe(&notice, name, 0, "skipped %" PRId64 " row%s: %s (%sline %" PRId64 ")", count,
              count == 1 ? "" : "s", reason, count == 1 ? "" : "first on ", first_line);
  bt_notice(monitor, notice.message);
}

double bt_skipped_share(const bt_file_facts *facts) {
  return facts->skipped_work > 0 ? facts->skipped_work / (facts->skipped_work + facts->kept_work)
                                 : 0;
}

bt_fraction_text bt_show_skipped_share(const bt_file_facts *facts) {
  const long thousandths = lround(1000 * bt_skipped_share(facts));
  bt_fraction_text shown = {"under 0.1%"};
  if (thousandths > 0)
    snprintf(shown.text, sizeof shown.text, "%ld.%ld%%", thousandths / 10, thousandths % 10);
  return shown;
}

static bt_status fail_nothing_usable(const bt_skipped_rows *skipped, const char *name,
                                     bt_error *error) {
  if (skipped->first_error.message[0])
    return bt_fail(error, BT_BAD_INPUT, "%s. Every row was dropped, so no job is left",
                   skipped->first_error.message);
  int most = 0;
  for (int fault = 0; fault < BT_FAULT_COUNT; fault++)
    most = skipped->count[fault] > skipped->count[most] ? fault : most;
  return bt_fail_at(error, name, skipped->first_line[most],
                    "every row was dropped, most for this reason: %s; export jobs that have run "
                    "to their end",
                    reasons[most]);
}

bt_status bt_report_skipped_rows(const bt_skipped_rows *skipped, const bt_file_facts *facts,
                                 const bt_input *input, int64_t kept, bool has_capacity,
                                 bt_error *error) {
  const bt_text *const text = &input->text;
  if (!has_capacity && skipped->count[BT_FAULT_TOO_TALL] > kept)
    return bt_fail_at(error, text->name, skipped->first_line[BT_FAULT_TOO_TALL],
                      "most heights are above the default capacity 1; give a machine's capacity "
                      "with --capacity");
  for (int fault = 0; fault < BT_FAULT_COUNT; fault++)
    if (skipped->count[fault] > 0)
      bt_notice_skipped(text->monitor, text->name, skipped->count[fault],
                        fault == BT_FAULT_TOO_TALL && !has_capacity
                            ? "too tall for the default capacity 1, which --capacity changes"
                            : reasons[fault],
                        skipped->first_line[fault]);
  if (kept == 0 && facts->skipped_rows > 0)
    return fail_nothing_usable(skipped, text->name, error);
  if (facts->skipped_work > 0)
    bt_text_notice(
        text, 0, "the skipped rows held %s of the work%s", bt_show_skipped_share(facts).text,
        skipped->count[BT_FAULT_TOO_TALL] > 0 && has_capacity ? "; --wide keeps the tall ones"
                                                              : "");
  return BT_OK;
}
