/* The problem's data and limits: all that the solver and the verifier share. */
#ifndef BT_MODEL_H
#define BT_MODEL_H

#include <stdint.h>

/* Times lie strictly between -BT_TIME_LIMIT and BT_TIME_LIMIT, which is 2^62. */
#define BT_TIME_LIMIT 4611686018427387904L
/* A capacity lies strictly between 0 and this, which is also 2^62. */
#define BT_CAPACITY_LIMIT 4611686018427387904L
#define BT_MAX_TOTAL_PROCESSING 9223372036854775807L
#define BT_MAX_JOBS 100000000
#define BT_MAX_ROWS 1000000000
#define BT_MAX_MACHINES 1000000000

/* Needs `processing` slots of [arrival, deadline), and `height` of a machine's capacity. */
typedef struct bt_job {
  int64_t arrival;
  int64_t deadline;
  int64_t processing;
  int64_t height;
} bt_job;

/* Job number `job` runs on machine number `machine` in every slot of [start, end). */
typedef struct bt_row {
  int64_t job;
  int64_t machine;
  int64_t start;
  int64_t end;
} bt_row;

#endif
