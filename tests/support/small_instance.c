#include "support/oracles.h"

#include "base/memory.h"
#include "support/harness.h"

bt_slots bt_slots_between(int64_t start, int64_t end) {
  return start >= end ? 0 : UINT64_MAX >> (BT_ORACLE_SLOTS - (end - start)) << start;
}

int64_t bt_small_instance(bt_random *random, int64_t most_jobs, int64_t horizon, int64_t capacity,
                          bt_job *jobs) {
  const int64_t n = bt_random_between(random, 1, most_jobs);
  const int64_t huge_percent = bt_random_between(random, 10, 90);
  const int64_t widest = bt_random_between(random, (horizon + 3) / 4, horizon);
  const int64_t longest = bt_random_between(random, 1, widest);
  for (int64_t j = 0; j < n; j++) {
    const int64_t width = bt_random_between(random, 1, widest);
    const bool huge = bt_random_between(random, 1, 100) <= huge_percent;
    const bool empty = bt_random_between(random, 1, 25) == 1;
    jobs[j].arrival = bt_random_between(random, 0, horizon - width);
    jobs[j].deadline = jobs[j].arrival + width;
    jobs[j].processing = empty ? 0 : bt_random_between(random, 1, bt_min(width, longest));
    jobs[j].height = huge ? bt_random_between(random, capacity / 2 + 1, capacity)
                          : bt_random_between(random, 0, capacity / 2);
  }
  bt_case_jobs(jobs, n, capacity);
  return n;
}
