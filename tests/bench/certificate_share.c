/* Prints the CPU time that a solve spends on certificates, over the time of everything else. */
#include "io/read_jobs.h"
#include "solve/cost_timing.h"
#include "solve/solve.h"

#include <stdio.h>
#include <time.h>

enum { ROUNDS = 3 };

/* Both timings and the price: a solve, but for building and checking certificates. */
static bool solve_uncertified(const bt_instance *instance, bt_error *error) {
  bt_timing timing = {0};
  bt_cost price;
  bool done = bt_time_jobs(instance->jobs, instance->count, instance->capacity, BT_SPAN, &timing);
  bt_timing_free(&timing);
  done = done &&
         bt_time_jobs(instance->jobs, instance->count, instance->capacity, BT_OFFLINE, &timing) &&
         bt_cost_of_timing(instance->jobs, instance->count, instance->capacity, timing.events,
                           timing.count, &price, error) == BT_OK;
  bt_timing_free(&timing);
  return done;
}

static bool solve_certified(const bt_instance *instance, bt_error *error) {
  bt_solution solution;
  const bt_status status = bt_solve(instance->jobs, instance->count, instance->capacity, BT_OFFLINE,
                                    NULL, &solution, error);
  bt_solution_free(&solution);
  return status == BT_OK;
}

int main(int argc, char **argv) {
  double seconds[2] = {0, 0};
  for (int round = 0; round < 2 * ROUNDS; round++) {
    const clock_t start = clock();
    bt_instance instance = {0};
    bt_error error = {"usage: certificate_share JOBS"};
    const bool done = argc == 2 && bt_read_jobs(argv[1], NULL, NULL, &instance, &error) == BT_OK &&
                      (round % 2 ? solve_certified : solve_uncertified)(&instance, &error);
    bt_instance_free(&instance);
    if (!done) {
      fprintf(stderr, "%s\n", error.message);
      return 1;
    }
    seconds[round % 2] += (double)(clock() - start);
  }
  printf("%.3f\n", seconds[1] / seconds[0] - 1);
  return 0;
}
