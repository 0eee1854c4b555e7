/* Seeded instances of mixed density, slack and heights, too large for the slot-by-slot oracles. */
#ifndef BT_TESTS_WORKLOAD_H
#define BT_TESTS_WORKLOAD_H

#include "base/random.h"
#include "model.h"

enum { BT_WORKLOAD_JOBS = 200 };

typedef struct {
  bt_job jobs[BT_WORKLOAD_JOBS];
  int64_t n, capacity;
} bt_workload;

bt_workload bt_random_workload(bt_random *random, int64_t most_jobs);

#endif
