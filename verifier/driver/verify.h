/* Verifies anyone's schedule or certificate. The verdict and its figures come from bt_decide alone;
   the code here finds hints for it, and explains what it says. */
#ifndef BT_VERIFIER_DRIVER_VERIFY_H
#define BT_VERIFIER_DRIVER_VERIFY_H

#include "driver/certificate_faults.h"
#include "driver/find_hints.h"
#include "driver/parse_certificate.h"
#include "driver/violation.h"
#include "verdict/verdict.h"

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

  bool feasible;     /* And within the constraints. */
  int64_t busy_time; /* 0 unless feasible. It and the peak count whole machines too. */
  int64_t peak_machines;
  int64_t migrations;  /* Consecutive rows of a job on different machines. */
  int64_t preemptions; /* Consecutive rows of a job with a gap between them. */
  int64_t violation_count;
  int64_t count_by_kind[BT_VIOLATION_KINDS];
  /* How many are in `violations`: faults of single rows by row, then those of jobs by job, then
     those of machines by machine and time, then too many machines by time. */
  int64_t listed;
} bt_schedule_report;

/* Adds hints and scratch to the evidence. Release it whatever the status. */
bt_verify_status bt_prepare_evidence(bt_evidence *evidence, bt_sorted_schedule *sorted);
void bt_release_evidence(bt_evidence *evidence, bt_sorted_schedule *sorted);

/* Fills the report if there is a schedule, and the result if there is a certificate. Rows may hold
   any numbers. One with an unknown job or machine, or an empty run, is reported and then takes no
   part in the other checks and figures. */
bt_verify_status bt_explain_verdict(const bt_evidence *evidence, const bt_sorted_schedule *sorted,
                                    const bt_verdict *verdict, bt_schedule_report *report,
                                    bt_certificate_result *result);

/* Prepares, decides and explains. */
bt_verify_status bt_verify(bt_evidence evidence, bt_verdict *verdict, bt_schedule_report *report,
                           bt_certificate_result *result);

/* The same for a schedule alone, with no constraints. */
bt_verify_status bt_verify_schedule(const bt_job *jobs, int64_t n, int64_t capacity,
                                    const bt_row *rows, int64_t m, bt_schedule_report *report);

/* The same for a certificate alone. True if accepted: then no feasible schedule costs less than
   result->bound. A builder claims 0, and copies that bound into the certificate before writing it. */
bool bt_verify_certificate(const bt_job *jobs, int64_t n, int64_t capacity,
                           const bt_certificate *certificate, bt_certificate_result *result);

/* What went wrong, for a status other than BT_VERIFY_DONE. */
const char *bt_verify_status_text(bt_verify_status status);

#endif
