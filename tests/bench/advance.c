/* Prints the microseconds of one submission and advance of the library's scheduler, once so many
   jobs are live. The jobs are those of `busytime generate cloud`. */
#include "base/monitor.h"
#include "base/random.h"
#include "busytime.h"

#include <stdio.h>
#include <stdlib.h>

enum { TIMED_JOBS = 50000, GAP = 10, CAPACITY = 96 };

static busytime_job job_at(bt_random *random, int64_t index, int64_t live) {
  static const int64_t heights[] = {1, 1, 1, 2, 2, 2, 4, 4, 8, 8, 16, 24, 32, 48, 64, 96};
  const int64_t arrival = GAP * index + bt_random_between(random, 0, GAP - 1);
  const int64_t processing = bt_random_between(random, 1, live * 2 * GAP);
  const int64_t slack = bt_random_between(random, 0, processing / 4);
  return (busytime_job){arrival, arrival + processing + slack, processing,
                        heights[bt_random_between(random, 0, 15)]};
}

int main(int count, char **words) {
  const int64_t live = count > 1 ? strtoll(words[1], NULL, 10) : 0, warm_up = 3 * live;
  busytime_scheduler *scheduler = NULL;
  busytime_error error;
  bt_random random = {1};
  bool failed = live < 1 || busytime_scheduler_new(CAPACITY, &scheduler, &error);
  double start = 0;
  for (int64_t j = 0; !failed && j < warm_up + TIMED_JOBS; j++) {
    start = j == warm_up ? bt_seconds() : start;
    failed = busytime_scheduler_submit(scheduler, j, job_at(&random, j, live), &error) ||
             busytime_scheduler_advance(scheduler, GAP * (j + 1), &error);
    for (busytime_decision decision; busytime_scheduler_take(scheduler, &decision);)
      continue;
  }
  printf("%.2f\n", 1e6 * (bt_seconds() - start) / TIMED_JOBS);
  busytime_scheduler_free(scheduler);
  return failed;
}
