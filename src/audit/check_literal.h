/* Holds the fast G, Ĝ and FFD to their slot-by-slot versions in src/paper. */
#ifndef BT_AUDIT_CHECK_LITERAL_H
#define BT_AUDIT_CHECK_LITERAL_H

#include "audit/claims.h"
#include "solve/time_jobs.h"

/* A feasible schedule by BT_OFFLINE or BT_ONLINE, and what the audit measured of it. */
typedef struct {
  const char *name;
  bt_algorithm algorithm;
  const bt_rows *rows;
  int64_t busy_time, huge_tiny_time;
} bt_fast_schedule;

/* Finds nothing where the slot-by-slot versions would take too long. */
bt_status bt_check_literal(const bt_job *jobs, int64_t n, int64_t capacity,
                           const bt_fast_schedule *fast, bt_finding *findings, bt_error *error);

#endif
