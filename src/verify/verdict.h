/* The user's files together with what the verifier found. */
#ifndef BT_VERIFY_VERDICT_H
#define BT_VERIFY_VERDICT_H

#include "driver/verify_certificate.h"
#include "driver/verify_schedule.h"
#include "io/read_schedule.h"

typedef struct {
  bt_instance instance;
  const char *schedule_name, *certificate_name; /* For messages; NULL if not given. */
  bt_schedule_file schedule;
  bt_schedule_report report;
  bt_certificate_result certificate;
} bt_verdict;

/* BT_OK means that there is a verdict, for or against. */
bt_status bt_check_certificate_file(const bt_instance *instance, const char *path,
                                    bt_certificate_result *result, bt_error *error);

/* The same for the verdict's own instance and schedule, listing at most so many violations. */
bt_status bt_check_schedule_file(bt_verdict *verdict, const bt_constraints *constraints,
                                 int64_t most_violations, bt_error *error);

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
