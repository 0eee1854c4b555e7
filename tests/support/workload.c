#include "support/workload.h"

#include "support/harness.h"

bt_workload bt_random_workload(bt_random *random, int64_t most_jobs) {
  bt_workload load = {0};
  load.n = bt_random_between(random, 0, most_jobs);
  load.capacity = bt_random_between(random, 1, 40);
  const int64_t horizon = load.n * bt_random_between(random, 0, 12) / 4;
  const int64_t longest = bt_random_between(random, 1, 8);
  const int64_t most_slack = bt_random_between(random, 0, 14);
  const int64_t tallest = bt_random_between(random, load.capacity / 2, load.capacity);
  for (bt_job *job = load.jobs; job < load.jobs + load.n; job++) {
    job->arrival = bt_random_between(random, 0, horizon) - 5;
    const int64_t stretch = bt_random_between(random, 0, 7) ? 1 : 3;
    job->processing = bt_random_between(random, stretch == 1, longest * stretch);
    job->deadline = job->arrival + job->processing + bt_random_between(random, 0, most_slack);
    job->height = bt_random_between(random, 0, tallest);
  }
  bt_case_jobs(load.jobs, load.n, load.capacity);
  return load;
}
