/* Audits instances that are made up. Both ways end early if the audit has stopped. */
#ifndef BT_AUDIT_GENERATED_H
#define BT_AUDIT_GENERATED_H

#include "audit/audit.h"

typedef struct {
  int64_t count;
  uint64_t seed;
  int64_t most_jobs;
  bool huge_tiny; /* Restate each instance in that model. */
} bt_random_instances;

/* Each instance is named by the `busytime generate` command that makes it. */
bt_status bt_audit_random(bt_audit *audit, bt_random_instances source, bt_error *error);

enum { BT_MOST_EXHAUSTIVE_SIZE = 30 };

/* Every multiset of 1 to most_jobs jobs with windows in [0, horizon), some processing, and whole
   heights from 0 to the capacity. Each of the three is at most BT_MOST_EXHAUSTIVE_SIZE. */
typedef struct {
  int64_t most_jobs, horizon, capacity;
} bt_exhaustive_instances;

/* -1 if there are more than 10^12. */
int64_t bt_exhaustive_count(bt_exhaustive_instances source);
bt_status bt_audit_exhaustive(bt_audit *audit, bt_exhaustive_instances source, bt_error *error);

#endif
