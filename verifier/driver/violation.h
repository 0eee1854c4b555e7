/* One way in which a schedule is not feasible, or breaks a constraint. */
#ifndef BT_VERIFIER_DRIVER_VIOLATION_H
#define BT_VERIFIER_DRIVER_VIOLATION_H

#include <stddef.h>
#include <stdint.h>

/* Each comment gives [time, until), then what else the kind sets. */
typedef enum {
  BT_VIOLATION_UNKNOWN_JOB,     /* The row's run. */
  BT_VIOLATION_UNKNOWN_MACHINE, /* The row's run. Its machine number is outside the limits. */
  BT_VIOLATION_EMPTY_RUN,       /* The row's run, with until <= time. */
  BT_VIOLATION_WINDOW,          /* The row's run; arrival and deadline. */
  BT_VIOLATION_PROCESSING,      /* From the job's first start to its last end; amount received and
                                   limit needed. The row ends last. With no row: the window. */
  BT_VIOLATION_OVERLAP,         /* What the row shares with other_row, on other_machine. */
  BT_VIOLATION_CAPACITY,        /* A longest stretch of overload, begun by the row; amount is the
                                   load at `time`, and limit the capacity. */
  BT_VIOLATION_PREEMPTION,      /* The pause between other_row, on other_machine, and the row. */
  BT_VIOLATION_MIGRATION,       /* The row's run, which follows other_row on other_machine. */
  BT_VIOLATION_MACHINES,        /* A longest stretch with too many machines on, begun by the row;
                                   amount is how many at `time`, and limit the most allowed. */
  BT_VIOLATION_KINDS
} bt_violation_kind;

/* For a row or a machine that does not apply. */
#define BT_VIOLATION_NONE (-1)

typedef struct {
  bt_violation_kind kind;
  int64_t job;
  int64_t machine;
  int64_t row;
  int64_t time;
  int64_t until;
  int64_t other_row;
  int64_t other_machine;
  int64_t amount; /* INT64_MAX stands for that much or more. */
  int64_t limit;
  int64_t arrival;
  int64_t deadline;
} bt_violation;

/* A row has at most six violations, and a job one more. */
static inline int64_t bt_most_violations(int64_t jobs, int64_t rows) {
  return 6 * rows + jobs;
}

/* The user's words for what a violation mentions. A NULL name is shown as its number. */
typedef struct {
  const char *job;
  const char *machine;
  const char *other_machine;
  int64_t height_scale; /* Heights are shown divided by this; 0 is taken as 1. */
} bt_violation_names;

/* The stable name: unknown_job, unknown_machine, empty_run, window, processing, overlap, capacity,
   preemption, migration or machines. */
const char *bt_violation_kind_name(bt_violation_kind kind);

/* Writes one sentence, with no capital or full stop, so that it can follow "file:line: ". Cuts it
   short and returns its whole length, as snprintf does. */
int bt_format_violation(char *text, size_t size, const bt_violation *violation,
                        const bt_violation_names *names);

#endif
