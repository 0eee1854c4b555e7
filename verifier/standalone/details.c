#include "standalone/details.h"

#include "reader/name_cells.h"

#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>

/* A violation in the user's words. */
typedef struct {
  char *job;
  char *machine; /* NULL if there is none. */
  int64_t line;  /* 0 if there is none. */
  char *message;
} wording;

static char *machine_text(const bt_plain_schedule *schedule, int64_t machine) {
  return machine == BT_VIOLATION_NONE ? NULL : bt_name_text(&schedule->machines, machine);
}

static wording word(const bt_findings *findings, const bt_violation *violation) {
  const bt_plain_jobs *const jobs = &findings->jobs;
  const bt_plain_schedule *const schedule = &findings->schedule;
  wording words = {.job = bt_name_text(&jobs->ids, violation->job),
                   .machine = machine_text(schedule, violation->machine),
                   .line =
                       violation->row == BT_VIOLATION_NONE ? 0 : schedule->lines[violation->row]};
  const bool has_other = violation->other_row != BT_VIOLATION_NONE;
  char *const other = has_other ? machine_text(schedule, violation->other_machine) : NULL;
  const bt_violation_names names = {words.job, words.machine, other, jobs->height_scale};
  const int length = bt_format_violation(NULL, 0, violation, &names);
  if (length < 0)
    bt_quit_for_memory();
  const size_t extra = sizeof " (see also line 9223372036854775807)";
  words.message = bt_zeroed(length + (int64_t)extra, 1);
  bt_format_violation(words.message, (size_t)length + 1, violation, &names);
  if (has_other)
    (void)snprintf(words.message + length, extra, " (see also line %" PRId64 ")",
                   schedule->lines[violation->other_row]);
  free(other);
  return words;
}

static void free_wording(wording *words) {
  free(words->job);
  free(words->machine);
  free(words->message);
}

static void print_violations(const bt_findings *findings) {
  const bt_schedule_report *const report = &findings->report;
  printf(": %" PRId64 " violation%s\n", report->violation_count,
         report->violation_count == 1 ? "" : "s");
  for (int64_t i = 0; i < report->listed; i++) {
    wording words = word(findings, &report->violations[i]);
    printf("%s:", findings->schedule.file.name);
    if (words.line > 0)
      printf("%" PRId64 ":", words.line);
    putchar(' ');
    bt_put_visibly(words.message, stdout);
    putchar('\n');
    free_wording(&words);
  }
  if (report->listed < report->violation_count)
    printf("and %" PRId64 " more; --max-violations lists them\n",
           report->violation_count - report->listed);
}

/* The reader has checked that names are UTF-8. */
static void print_string(const char *key, const char *text) {
  printf(", \"%s\": ", key);
  if (!text) {
    printf("null");
    return;
  }
  putchar('"');
  for (; *text; text++)
    if ((unsigned char)*text < ' ')
      printf("\\u%04x", (unsigned)*text);
    else
      printf(*text == '"' || *text == '\\' ? "\\%c" : "%c", *text);
  putchar('"');
}

static void print_integer(const char *key, int64_t value) {
  printf(", \"%s\": %" PRId64, key, value);
}

static void print_violation_as_json(const bt_findings *findings, const bt_violation *violation) {
  wording words = word(findings, violation);
  printf("{\"kind\": \"%s\"", bt_violation_kind_name(violation->kind));
  print_string("job", words.job);
  print_string("machine", words.machine);
  print_integer("time", violation->time);
  if (words.line > 0)
    print_integer("line", words.line);
  else
    print_string("line", NULL);
  print_string("message", words.message);
  putchar('}');
  free_wording(&words);
}

void bt_print_schedule_details(const bt_findings *findings, bool json) {
  const bt_schedule_report *const report = &findings->report;
  if (!findings->evidence.has_schedule)
    return;
  if (json) {
    if (!report->feasible)
      print_integer("peak_machines", report->peak_machines);
    print_integer("migrations", report->migrations);
    print_integer("preemptions", report->preemptions);
  } else if (report->feasible) {
    printf("migrations     %" PRId64 "\npreemptions    %" PRId64 "\n", report->migrations,
           report->preemptions);
  } else {
    print_violations(findings);
  }
}

void bt_print_certificate_details(const bt_findings *findings, bool json) {
  if (findings->certificate.fault == BT_CERTIFICATE_ACCEPTED)
    return;
  if (json)
    print_string("certificate_fault", findings->certificate.reason);
  else
    printf(": %s\n", findings->certificate.reason);
}

void bt_end_json_with_violations(const bt_findings *findings) {
  const bt_schedule_report *const report = &findings->report;
  print_integer("violation_count", report->violation_count);
  printf(", \"violations\": [");
  for (int64_t i = 0; i < report->listed; i++) {
    printf(i > 0 ? ",\n  " : "\n  ");
    print_violation_as_json(findings, &report->violations[i]);
  }
  printf("]}\n");
}

void bt_print_plain_jobs(const bt_plain_jobs *jobs) {
  printf("# capacity: %" PRId64 "\nid,arrival,deadline,processing,height\n", jobs->capacity);
  for (int64_t j = 0; j < jobs->count && !ferror(stdout); j++) {
    const bt_job *const job = &jobs->jobs[j];
    const int64_t whole = jobs->whole_machines ? jobs->whole_machines[j] : 0;
    bt_plain_name cell = bt_name_of(&jobs->ids, j);
    if (jobs->has_ids) {
      const int64_t at = jobs->offsets[j];
      cell = (bt_plain_name){jobs->file.bytes + at,
                             bt_skip_name(jobs->file.bytes, jobs->file.size, at) - at};
    }
    (void)fwrite(cell.bytes, 1, (size_t)cell.length, stdout);
    printf(",%" PRId64 ",%" PRId64 ",%" PRId64 ",%" PRId64 "\n", job->arrival, job->deadline,
           job->processing, job->height + whole * jobs->capacity);
  }
}
