/* Reads jobs, a schedule and a certificate, and has the verifier judge them. */
#ifndef BT_CLI_VERDICT_H
#define BT_CLI_VERDICT_H

#include "cli/input.h"
#include "driver/verify_certificate.h"
#include "driver/verify_schedule.h"

typedef struct {
  bt_instance instance;
  const char *schedule_name, *certificate_name; /* For messages; NULL if not given. */
  bt_schedule_file schedule;
  bt_schedule_report report;
  bt_certificate_result certificate;
} bt_verdict;

/* Uses the operands JOBS [SCHEDULE] and the option --certificate. BT_OK means that there is a
   verdict, for or against. Free it whatever the status. */
bt_status bt_reach_verdict(const bt_arguments *arguments, int64_t most_violations,
                           bt_verdict *verdict, bt_error *error);
void bt_verdict_free(bt_verdict *verdict);

bool bt_verdict_is_positive(const bt_verdict *verdict);

/* A violation in the user's own names. */
typedef struct {
  const char *job;
  const char *machine; /* NULL, with a line of 0, for a job that has no row. */
  int64_t line;
  bt_error sentence;
} bt_named_violation;

bt_named_violation bt_name_violation(const bt_verdict *verdict, const bt_violation *violation);

#endif
