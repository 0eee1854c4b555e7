#include "driver/violation.h"

#include <inttypes.h>
#include <stdio.h>

#define INTERVAL "[%" PRId64 ", %" PRId64 ")"
#define DECIMAL_GRID INT64_C(1000000000000000000)

typedef struct {
  char text[48]; /* Two 64-bit numbers and a sign between them. */
} numeral;

const char *bt_violation_kind_name(bt_violation_kind kind) {
  static const char *const names[BT_VIOLATION_KINDS] = {
      "unknown_job", "unknown_machine", "empty_run",  "window",    "processing",
      "overlap",     "capacity",        "preemption", "migration", "machines"};
  return names[kind];
}

static const char *name_or_number(const char *name, int64_t number, numeral *room) {
  if (name)
    return name;
  snprintf(room->text, sizeof room->text, "%" PRId64, number);
  return room->text;
}

static int64_t common_divisor(int64_t a, int64_t b) {
  while (b != 0) {
    const int64_t rest = a % b;
    a = b;
    b = rest;
  }
  return a;
}

/* Exact, so that a load just over the capacity never prints as equal to it. */
static const char *height_text(int64_t height, int64_t scale, numeral *room) {
  const int64_t divisor = scale > 1 ? common_divisor(height, scale) : 1;
  const int64_t top = height / divisor;
  const int64_t bottom = scale > 1 ? scale / divisor : 1;
  if (bottom == 1)
    return name_or_number(NULL, top, room);
  if (DECIMAL_GRID % bottom != 0) {
    snprintf(room->text, sizeof room->text, "%" PRId64 "/%" PRId64, top, bottom);
    return room->text;
  }
  int length = snprintf(room->text, sizeof room->text, "%" PRId64 ".%018" PRId64, top / bottom,
                        top % bottom * (DECIMAL_GRID / bottom));
  while (room->text[length - 1] == '0')
    room->text[--length] = '\0';
  return room->text;
}

int bt_format_violation(char *text, size_t size, const bt_violation *violation,
                        const bt_violation_names *names) {
  numeral room[4];
  const char *const job = name_or_number(names->job, violation->job, &room[0]);
  const char *const machine = name_or_number(names->machine, violation->machine, &room[1]);
  const char *const at_least = violation->amount == INT64_MAX ? "at least " : "";
  const int64_t time = violation->time;
  const int64_t until = violation->until;
  switch (violation->kind) {
  case BT_VIOLATION_UNKNOWN_JOB:
    return snprintf(text, size, "job %s, on machine %s in " INTERVAL ", is not one of the jobs",
                    job, machine, time, until);
  case BT_VIOLATION_UNKNOWN_MACHINE:
    return snprintf(text, size,
                    "job %s runs in " INTERVAL " on machine %s, whose number is out of range", job,
                    time, until, machine);
  case BT_VIOLATION_EMPTY_RUN:
    return snprintf(text, size,
                    "job %s on machine %s ends at %" PRId64
                    ", which is not after its start at %" PRId64,
                    job, machine, until, time);
  case BT_VIOLATION_WINDOW:
    return snprintf(text, size,
                    "job %s runs on machine %s in " INTERVAL ", outside its window " INTERVAL, job,
                    machine, time, until, violation->arrival, violation->deadline);
  case BT_VIOLATION_PROCESSING:
    return snprintf(text, size, "job %s runs for %s%" PRId64 ", but its processing is %" PRId64,
                    job, at_least, violation->amount, violation->limit);
  case BT_VIOLATION_OVERLAP:
    if (violation->machine == violation->other_machine)
      return snprintf(text, size, "job %s runs twice on machine %s in " INTERVAL, job, machine,
                      time, until);
    return snprintf(text, size, "job %s runs on machines %s and %s at once in " INTERVAL, job,
                    name_or_number(names->other_machine, violation->other_machine, &room[2]),
                    machine, time, until);
  case BT_VIOLATION_PREEMPTION:
    return snprintf(text, size, "job %s is paused in " INTERVAL ", but no moves are allowed", job,
                    time, until);
  case BT_VIOLATION_MIGRATION:
    return snprintf(text, size,
                    "job %s moves from machine %s to %s at %" PRId64 ", but no moves are allowed",
                    job, name_or_number(names->other_machine, violation->other_machine, &room[2]),
                    machine, time);
  case BT_VIOLATION_MACHINES:
    return snprintf(text, size,
                    "the limit of %" PRId64 " machine%s is passed in " INTERVAL ": %s%" PRId64
                    " are on when job %s starts",
                    violation->limit, violation->limit == 1 ? "" : "s", time, until, at_least,
                    violation->amount, job);
  default:
    return snprintf(text, size,
                    "machine %s is over its capacity of %s in " INTERVAL
                    ": its load is %s%s when job %s starts",
                    machine, height_text(violation->limit, names->height_scale, &room[2]), time,
                    until, at_least, height_text(violation->amount, names->height_scale, &room[3]),
                    job);
  }
}
