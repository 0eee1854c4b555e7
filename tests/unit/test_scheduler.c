#include "base/instance.h"
#include "base/memory.h"
#include "busytime.h"
#include "driver/verify.h"
#include "solve/solve.h"
#include "support/harness.h"
#include "support/workload.h"

#include <malloc.h>
#include <stdlib.h>
#include <string.h>

static int by_arrival(const void *a, const void *b) {
  return (int)(((const bt_job *)a)->arrival - ((const bt_job *)b)->arrival);
}

static void take_rows(busytime_scheduler *scheduler, int64_t clock, int64_t *starts,
                      bt_rows *rows) {
  busytime_decision decision;
  while (busytime_scheduler_take(scheduler, &decision)) {
    CU_ASSERT(decision.starts ? decision.time < clock : decision.time <= clock);
    if (decision.starts)
      starts[decision.job] = decision.time;
    else
      bt_rows_add(rows,
                  (bt_row){decision.job, decision.machine, starts[decision.job], decision.time});
  }
}

/* Advances the clock `step` at a time, or only at the end if that is 0. */
static bt_rows play(const bt_workload *load, int64_t step, int64_t *busy_time) {
  busytime_scheduler *scheduler = NULL;
  busytime_error error;
  bt_rows rows = {0};
  int64_t starts[BT_WORKLOAD_JOBS] = {0};
  BT_ASSERT_EQUAL(busytime_scheduler_new(load->capacity, &scheduler, &error), BUSYTIME_OK);
  int64_t clock = -10;
  for (int64_t j = 0; j < load->n; j++) {
    const bt_job job = load->jobs[j];
    while (step && clock + step <= job.arrival) {
      clock += step;
      BT_ASSERT_EQUAL(busytime_scheduler_advance(scheduler, clock, &error), BUSYTIME_OK);
      take_rows(scheduler, clock, starts, &rows);
    }
    const busytime_job own = {job.arrival, job.deadline, job.processing, job.height};
    BT_ASSERT_EQUAL(busytime_scheduler_submit(scheduler, j, own, &error), BUSYTIME_OK);
  }
  BT_ASSERT_EQUAL(busytime_scheduler_advance(scheduler, BUSYTIME_END_OF_TIME, &error), BUSYTIME_OK);
  take_rows(scheduler, BUSYTIME_END_OF_TIME, starts, &rows);
  *busy_time = busytime_scheduler_busy_time(scheduler);
  busytime_scheduler_free(scheduler);
  return rows;
}

static void it_costs_what_solve_does_however_the_clock_moves(void) {
  bt_random random = {4};
  BT_EACH_CASE(trial, 3000, &random) {
    bt_workload load = bt_random_workload(&random, trial % 20 ? 25 : BT_WORKLOAD_JOBS);
    bt_case_jobs(load.jobs, load.n, load.capacity);
    qsort(load.jobs, (size_t)load.n, sizeof(bt_job), by_arrival);
    bt_solution solution;
    bt_error error;
    BT_ASSERT_EQUAL(bt_solve(load.jobs, load.n, load.capacity, BT_ONLINE, NULL, &solution, &error),
                    BT_OK);
    int64_t busy_time = 0;
    bt_rows at_once = play(&load, 0, &busy_time);
    bt_rows stepwise = play(&load, 1 + trial % 3, &busy_time);
    BT_ASSERT_EQUAL(busy_time, solution.busy_time);
    if (BT_ASSERT_EQUAL(stepwise.count, at_once.count) && at_once.rows && stepwise.rows)
      CU_ASSERT(memcmp(at_once.rows, stepwise.rows, (size_t)at_once.count * sizeof(bt_row)) == 0);
    bt_schedule_report report = {0};
    bt_verify_schedule(load.jobs, load.n, load.capacity, stepwise.rows, stepwise.count, &report);
    CU_ASSERT(report.feasible);
    BT_ASSERT_EQUAL(report.busy_time, solution.busy_time);
    bt_rows_free(&at_once);
    bt_rows_free(&stepwise);
    bt_solution_free(&solution);
  }
}

static void bad_jobs_are_refused_and_change_nothing(void) {
  busytime_scheduler *scheduler = NULL;
  busytime_error error;
  BT_ASSERT_EQUAL(busytime_scheduler_new(0, &scheduler, &error), BUSYTIME_BAD_INPUT);
  BT_ASSERT_EQUAL(busytime_scheduler_new(4, &scheduler, &error), BUSYTIME_OK);
  BT_ASSERT_EQUAL(busytime_scheduler_advance(scheduler, 5, &error), BUSYTIME_OK);
  const busytime_job bad[] = {{4, 9, 1, 1},        {5, 9, 5, 1},  {5, 9, 1, 5},
                              {5, 4, 0, 1},        {5, 9, -1, 1}, {5, INT64_MAX, 1, 1},
                              {INT64_MIN, 9, 1, 1}};
  for (int64_t i = 0; i < BT_LENGTH(bad); i++)
    BT_ASSERT_EQUAL(busytime_scheduler_submit(scheduler, i, bad[i], &error), BUSYTIME_BAD_INPUT);
  const busytime_job last = {5, BT_TIME_LIMIT - 1, 2, 4};
  BT_ASSERT_EQUAL(busytime_scheduler_submit(scheduler, 77, last, &error), BUSYTIME_OK);
  BT_ASSERT_EQUAL(busytime_scheduler_advance(scheduler, BUSYTIME_END_OF_TIME, &error), BUSYTIME_OK);
  busytime_decision decision = {0};
  CU_ASSERT(busytime_scheduler_take(scheduler, &decision) && decision.starts);
  BT_ASSERT_EQUAL(decision.job, 77);
  BT_ASSERT_EQUAL(decision.time, BT_TIME_LIMIT - 3);
  CU_ASSERT(busytime_scheduler_take(scheduler, &decision) && !decision.starts);
  CU_ASSERT_FALSE(busytime_scheduler_take(scheduler, &decision));
  busytime_scheduler_free(scheduler);
}

static busytime_status new_with(const char *name, const char *value, busytime_scheduler **scheduler,
                                busytime_error *error) {
  busytime_options *options = NULL;
  BT_ASSERT_EQUAL(busytime_options_new(&options, error), BUSYTIME_OK);
  BT_ASSERT_EQUAL(busytime_options_set(options, name, value, error), BUSYTIME_OK);
  const busytime_status status = busytime_scheduler_new_with(10, options, scheduler, error);
  busytime_options_free(options);
  return status;
}

static void constraints_that_it_cannot_keep_are_refused(void) {
  busytime_scheduler *scheduler = NULL;
  busytime_error error;
  BT_ASSERT_EQUAL(new_with("no-moves", NULL, &scheduler, &error), BUSYTIME_BAD_INPUT);
  BT_ASSERT_EQUAL(new_with("machines", "3", &scheduler, &error), BUSYTIME_BAD_INPUT);
  CU_ASSERT(!scheduler && strstr(error.message, "cannot keep to"));
}

static void wide_jobs_take_whole_machines(void) {
  busytime_scheduler *scheduler = NULL;
  busytime_error error;
  BT_ASSERT_EQUAL(new_with("wide", NULL, &scheduler, &error), BUSYTIME_OK);
  const busytime_job jobs[] = {{0, 4, 4, 23}, {0, 4, 4, 7}, {6, 7, 1, 20}};
  for (int64_t j = 0; j < BT_LENGTH(jobs); j++) {
    BT_ASSERT_EQUAL(busytime_scheduler_advance(scheduler, jobs[j].arrival, &error), BUSYTIME_OK);
    BT_ASSERT_EQUAL(busytime_scheduler_submit(scheduler, j, jobs[j], &error), BUSYTIME_OK);
  }
  const busytime_job too_long = {6, 106, 100, INT64_MAX};
  BT_ASSERT_EQUAL(busytime_scheduler_submit(scheduler, 3, too_long, &error), BUSYTIME_BAD_INPUT);
  BT_ASSERT_EQUAL(busytime_scheduler_advance(scheduler, BUSYTIME_END_OF_TIME, &error), BUSYTIME_OK);
  /* The first job's rest, 3, shares a machine with the second. */
  BT_ASSERT_EQUAL(busytime_scheduler_busy_time(scheduler), 3 * 4 + 2 * 1);
  busytime_scheduler_free(scheduler);
}

/* Each pair fills a machine, until the short job of each ends and leaves two half empty. */
static int64_t busy_time_with_spare(const char *percent) {
  busytime_scheduler *scheduler = NULL;
  busytime_error error;
  BT_ASSERT_EQUAL(new_with("spare", percent, &scheduler, &error), BUSYTIME_OK);
  const busytime_job jobs[] = {{0, 99, 99, 6}, {0, 100, 100, 4}, {0, 99, 99, 6}, {0, 100, 100, 4}};
  for (int64_t j = 0; j < BT_LENGTH(jobs); j++)
    BT_ASSERT_EQUAL(busytime_scheduler_submit(scheduler, j, jobs[j], &error), BUSYTIME_OK);
  BT_ASSERT_EQUAL(busytime_scheduler_advance(scheduler, BUSYTIME_END_OF_TIME, &error), BUSYTIME_OK);
  const int64_t busy_time = busytime_scheduler_busy_time(scheduler);
  busytime_scheduler_free(scheduler);
  return busy_time;
}

static void spare_time_saves_a_move(void) {
  BT_ASSERT_EQUAL(busy_time_with_spare("0"), 199);
  BT_ASSERT_EQUAL(busy_time_with_spare("100"), 200);
}

static size_t heap_in_use(void) {
  const struct mallinfo2 heap = mallinfo2();
  return heap.uordblks + heap.hblkhd;
}

static void memory_follows_the_live_jobs(void) {
  busytime_scheduler *scheduler = NULL;
  busytime_error error;
  busytime_decision decision;
  const size_t before = heap_in_use();
  BT_ASSERT_EQUAL(busytime_scheduler_new(10, &scheduler, &error), BUSYTIME_OK);
  int64_t decisions = 0;
  for (int64_t time = 0; time < 50000; time++) {
    busytime_scheduler_advance(scheduler, time, &error);
    busytime_scheduler_submit(scheduler, time, (busytime_job){time, time + 9, 4, time % 11},
                              &error);
    while (busytime_scheduler_take(scheduler, &decision))
      decisions++;
  }
  CU_ASSERT(decisions > 99000);
  CU_ASSERT(heap_in_use() < before + 100000);
  busytime_scheduler_free(scheduler);
}

BT_TEST_MAIN(BT_TEST(it_costs_what_solve_does_however_the_clock_moves),
             BT_TEST(bad_jobs_are_refused_and_change_nothing),
             BT_TEST(constraints_that_it_cannot_keep_are_refused),
             BT_TEST(wide_jobs_take_whole_machines), BT_TEST(spare_time_saves_a_move),
             BT_TEST(memory_follows_the_live_jobs))
