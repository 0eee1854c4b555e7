/* Verifies anyone's schedule. The verdict and the busy time come from the proved checker alone;
   the code here sorts for it, and explains its verdict. */
#ifndef BT_VERIFIER_DRIVER_VERIFY_SCHEDULE_H
#define BT_VERIFIER_DRIVER_VERIFY_SCHEDULE_H

#include "constraints.h"
#include "driver/violation.h"
#include "model.h"

#include <stdbool.h>

typedef enum {
  BT_VERIFY_DONE, /* The report holds a verdict, for or against. */
  BT_VERIFY_OUT_OF_MEMORY,
  BT_VERIFY_BAD_INSTANCE,
  BT_VERIFY_TOO_MANY_ROWS,
  BT_VERIFY_INTERNAL_ERROR /* The proved checker refused our sorting, or disagrees with the list. */
} bt_verify_status;

typedef struct {
  /* The caller sets these two: room for the first violations, or NULL and 0. */
  bt_violation *violations;
  int64_t max_violations;

  bool feasible;
  int64_t busy_time; /* 0 unless feasible. */
  int64_t peak_machines;
  int64_t migrations;  /* Consecutive rows of a job on different machines. */
  int64_t preemptions; /* Consecutive rows of a job with a gap between them. */
  int64_t violation_count;
  int64_t count_by_kind[BT_VIOLATION_KINDS];
  /* How many are in `violations`: faults of single rows by row, then those of jobs by job, then
     those of machines by machine and time, then too many machines by time. */
  int64_t listed;
} bt_schedule_report;

/* Rows may hold any numbers. A row with an unknown job or machine, or an empty run, is reported
   and then takes no part in the other checks and figures. Needs nothing freed. */
bt_verify_status bt_verify_schedule(const bt_job *jobs, int64_t n, int64_t capacity,
                                    const bt_row *rows, int64_t m, bt_schedule_report *report);

/* The same under constraints, which may be NULL. `feasible` then also means that they are kept, and
   the busy time and the peak count whole machines too. */
bt_verify_status bt_verify_constrained(const bt_job *jobs, int64_t n, int64_t capacity,
                                       const bt_constraints *constraints, const bt_row *rows,
                                       int64_t m, bt_schedule_report *report);

/* What went wrong, for a status other than BT_VERIFY_DONE. */
const char *bt_verify_status_text(bt_verify_status status);

#endif
