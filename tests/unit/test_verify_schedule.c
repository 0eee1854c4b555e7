/* Schedules that are right, broken in each way, and at the limits. */
#include "driver/verify.h"
#include "limits_check.h"
#include "schedule/schedule.h"
#include "support/harness.h"

#include <string.h>

#define COUNT(array) ((int64_t)(sizeof(array) / sizeof *(array)))
#define LAST_TIME (BT_TIME_LIMIT - 1)
#define MAX_CAPACITY (BT_CAPACITY_LIMIT - 1)

static const bt_job JOBS[] = {{0, 10, 4, 6}, {2, 8, 3, 4}, {0, 10, 2, 5}, {3, 3, 0, 10}};
static const int64_t CAPACITY = 10;
static bt_violation found[8];

static bt_schedule_report verify(const bt_job *jobs, int64_t n, int64_t capacity,
                                 const bt_row *rows, int64_t m) {
  bt_schedule_report report = {.violations = found, .max_violations = COUNT(found)};
  BT_ASSERT_EQUAL(bt_verify_schedule(jobs, n, capacity, rows, m, &report), BT_VERIFY_DONE);
  return report;
}

static void expect_sentence(const bt_violation *violation, int64_t scale, const char *expected) {
  const bt_violation_names names = {"render", "west", "east", scale};
  char text[200];
  BT_ASSERT_EQUAL(bt_format_violation(text, sizeof text, violation, &names), strlen(expected));
  CU_ASSERT_STRING_EQUAL(text, expected);
}

static void expect_only(const bt_row *rows, int64_t m, const char *kind, int64_t row,
                        const char *sentence) {
  const bt_schedule_report report = verify(JOBS, COUNT(JOBS), CAPACITY, rows, m);
  CU_ASSERT_FALSE(report.feasible);
  BT_ASSERT_EQUAL(report.busy_time, 0);
  BT_ASSERT_EQUAL(report.violation_count, 1);
  CU_ASSERT_STRING_EQUAL(bt_violation_kind_name(found[0].kind), kind);
  BT_ASSERT_EQUAL(found[0].row, row);
  expect_sentence(&found[0], 1, sentence);
}

static void accepts_and_measures(void) {
  const bt_row rows[] = {{0, 0, 3, 4}, {2, 0, 4, 5}, {1, 0, 2, 5}, {0, 7, 4, 5},
                         {0, 0, 2, 3}, {0, 7, 8, 9}, {2, 3, 9, 10}};
  const bt_schedule_report report = verify(JOBS, COUNT(JOBS), CAPACITY, rows, COUNT(rows));
  CU_ASSERT_TRUE(report.feasible);
  BT_ASSERT_EQUAL(report.busy_time, 6);
  BT_ASSERT_EQUAL(report.peak_machines, 2);
  BT_ASSERT_EQUAL(report.migrations, 2);
  BT_ASSERT_EQUAL(report.preemptions, 2);
  BT_ASSERT_EQUAL(report.violation_count, 0);
}

static void accepts_nothing_for_no_jobs(void) {
  const bt_schedule_report report = verify(NULL, 0, 1, NULL, 0);
  CU_ASSERT_TRUE(report.feasible);
  BT_ASSERT_EQUAL(report.busy_time, 0);
  BT_ASSERT_EQUAL(report.peak_machines, 0);
}

static void expect_extra_row(bt_row extra, const char *kind, const char *sentence) {
  const bt_row rows[] = {{0, 0, 0, 4}, extra, {1, 0, 2, 5}, {2, 1, 0, 2}};
  expect_only(rows, COUNT(rows), kind, 1, sentence);
}

static void rejects_unknown_jobs_and_machines(void) {
  const char *const job = "job render, on machine west in [1, 2), is not one of the jobs";
  const char *const machine =
      "job render runs in [6, 7) on machine west, whose number is out of range";
  expect_extra_row((bt_row){4, 0, 1, 2}, "unknown_job", job);
  expect_extra_row((bt_row){-1, 0, 1, 2}, "unknown_job", job);
  expect_extra_row((bt_row){0, -1, 6, 7}, "unknown_machine", machine);
  expect_extra_row((bt_row){0, BT_MAX_MACHINES, 6, 7}, "unknown_machine", machine);
}

static void rejects_empty_and_reversed_runs(void) {
  expect_extra_row((bt_row){3, 0, 3, 3}, "empty_run",
                   "job render on machine west ends at 3, which is not after its start at 3");
  expect_extra_row((bt_row){0, 0, 7, 6}, "empty_run",
                   "job render on machine west ends at 6, which is not after its start at 7");
}

static void rejects_runs_outside_the_window(void) {
  const bt_row early[] = {{0, 0, 0, 4}, {1, 0, 1, 4}, {2, 1, 0, 2}};
  const bt_row late[] = {{0, 0, 0, 4}, {1, 0, 6, 9}, {2, 1, 0, 2}};
  expect_only(early, 3, "window", 1,
              "job render runs on machine west in [1, 4), outside its window [2, 8)");
  expect_only(late, 3, "window", 1,
              "job render runs on machine west in [6, 9), outside its window [2, 8)");
}

static void rejects_wrong_processing(void) {
  const bt_row rows[] = {{0, 0, 0, 4}, {1, 0, 2, 5}, {2, 1, 0, 1}, {2, 1, 5, 7}};
  expect_only(rows, 2, "processing", BT_VIOLATION_NONE,
              "job render runs for 0, but its processing is 2");
  expect_only(rows, 3, "processing", 2, "job render runs for 1, but its processing is 2");
  expect_only(rows, 4, "processing", 3, "job render runs for 3, but its processing is 2");
}

static void rejects_a_job_that_runs_twice_at_once(void) {
  const bt_row apart[] = {{0, 2, 1, 3}, {1, 0, 2, 5}, {2, 1, 0, 2}, {0, 3, 0, 2}};
  const bt_row together[] = {{0, 0, 0, 4}, {1, 0, 2, 5}, {2, 1, 0, 1}, {2, 1, 0, 1}};
  expect_only(apart, 4, "overlap", 0,
              "job render runs on machines east and west at once in [1, 2)");
  BT_ASSERT_EQUAL(found[0].other_row, 3);
  expect_only(together, 4, "overlap", 3, "job render runs twice on machine west in [0, 1)");
}

static void rejects_an_overloaded_machine(void) {
  const bt_row rows[] = {{0, 0, 0, 4}, {1, 0, 2, 5}, {2, 0, 1, 3}};
  expect_only(rows, 3, "capacity", 2,
              "machine west is over its capacity of 10 in [1, 3): "
              "its load is 11 when job render starts");
  expect_sentence(&found[0], 200,
                  "machine west is over its capacity of 0.05 in [1, 3): "
                  "its load is 0.055 when job render starts");
  expect_sentence(&found[0], 30,
                  "machine west is over its capacity of 1/3 in [1, 3): "
                  "its load is 11/30 when job render starts");
}

static void counts_more_violations_than_it_lists(void) {
  bt_row rows[20];
  for (int64_t r = 0; r < COUNT(rows); r++)
    rows[r] = (bt_row){9, 0, 0, 1};
  bt_schedule_report report = verify(JOBS, COUNT(JOBS), CAPACITY, rows, COUNT(rows));
  BT_ASSERT_EQUAL(report.listed, COUNT(found));
  BT_ASSERT_EQUAL(report.violation_count, 23);
  BT_ASSERT_EQUAL(report.count_by_kind[BT_VIOLATION_PROCESSING], 3);
  report = (bt_schedule_report){.violations = NULL};
  BT_ASSERT_EQUAL(bt_verify_schedule(JOBS, 4, CAPACITY, rows, 20, &report), BT_VERIFY_DONE);
  BT_ASSERT_EQUAL(report.violation_count, 23);
}

static void accepts_the_greatest_busy_time(void) {
  const bt_job jobs[] = {{-LAST_TIME, LAST_TIME, 2 * LAST_TIME, MAX_CAPACITY},
                         {-LAST_TIME, LAST_TIME, 1, 1}};
  const bt_row rows[] = {{0, BT_MAX_MACHINES - 1, -LAST_TIME, LAST_TIME},
                         {1, 0, LAST_TIME - 1, LAST_TIME}};
  const bt_schedule_report report = verify(jobs, 2, MAX_CAPACITY, rows, 2);
  CU_ASSERT_TRUE(report.feasible);
  BT_ASSERT_EQUAL(report.busy_time, INT64_MAX);
}

static void sums_do_not_wrap_around(void) {
  /* Both the lengths and the heights add up to 2^64 + 1, which would wrap to the 1 allowed. */
  const int64_t eighth = BT_TIME_LIMIT / 2;
  bt_job jobs[9];
  bt_row rows[9];
  for (int64_t i = 0; i < 9; i++) {
    jobs[i] = (bt_job){0, 1, 1, i < 8 ? eighth : 1};
    rows[i] = (bt_row){i, 0, 0, 1};
  }
  BT_ASSERT_EQUAL(verify(jobs, 9, MAX_CAPACITY, rows, 9).violation_count, 1);
  BT_ASSERT_EQUAL(found[0].amount, INT64_MAX);
  const bt_row endless[] = {{0, 0, INT64_MIN, INT64_MAX}, {0, 1, INT64_MIN, INT64_MIN + 2}};
  BT_ASSERT_EQUAL(verify(jobs, 1, MAX_CAPACITY, endless, 2).violation_count, 4);
  expect_sentence(&found[3], 1,
                  "job render runs for at least 9223372036854775807, but its processing is 1");
}

static void validates_instances_at_their_limits(void) {
  const bt_job bad[] = {{-BT_TIME_LIMIT, 0, 1, 1},
                        {0, BT_TIME_LIMIT, 1, 1},
                        {INT64_MAX, INT64_MIN, 1, 1},
                        {1, 0, 0, 1},
                        {0, 2, 3, 1},
                        {0, 2, -1, 1},
                        {0, 2, 1, -1},
                        {0, 2, 1, 11}};
  for (int64_t j = 0; j < COUNT(bad); j++)
    CU_ASSERT_FALSE(bt_is_instance(&bad[j], 1, CAPACITY));
  const bt_job too_long[] = {{-LAST_TIME, LAST_TIME, 2 * LAST_TIME, 0}, {0, 2, 2, 0}};
  CU_ASSERT_TRUE(bt_is_instance(too_long, 1, 1));
  CU_ASSERT_FALSE(bt_is_instance(too_long, 2, 1));
  CU_ASSERT_FALSE(bt_is_instance(NULL, 0, 0));
  CU_ASSERT_FALSE(bt_is_instance(NULL, 0, BT_CAPACITY_LIMIT));
  CU_ASSERT_FALSE(bt_is_instance(NULL, -1, 1));
  bt_schedule_report report = {.feasible = true};
  BT_ASSERT_EQUAL(bt_verify_schedule(bad, 1, CAPACITY, NULL, 0, &report), BT_VERIFY_BAD_INSTANCE);
  CU_ASSERT_FALSE(report.feasible);
  BT_ASSERT_EQUAL(bt_verify_schedule(NULL, 0, 1, NULL, BT_MAX_ROWS + 1, &report),
                  BT_VERIFY_TOO_MANY_ROWS);
}

static void gives_no_verdict_on_a_wrong_order(void) {
  const bt_row rows[] = {{0, 0, 0, 4}, {1, 0, 4, 7}};
  int32_t orders[] = {0, 1, /* by machine: */ 0, -1, 1, -2};
  for (int64_t at = 0; at < COUNT(orders); at++) {
    const int32_t right = orders[at];
    for (orders[at] = -3; orders[at] <= 2; orders[at]++)
      BT_ASSERT_EQUAL(bt_check_schedule(JOBS, 2, CAPACITY, rows, 2, orders, orders + 2),
                      orders[at] == right ? 7 : BT_SCHEDULE_UNSORTED);
    orders[at] = right;
  }
}

BT_TEST_MAIN(BT_TEST(accepts_and_measures), BT_TEST(accepts_nothing_for_no_jobs),
             BT_TEST(rejects_unknown_jobs_and_machines), BT_TEST(rejects_empty_and_reversed_runs),
             BT_TEST(rejects_runs_outside_the_window), BT_TEST(rejects_wrong_processing),
             BT_TEST(rejects_a_job_that_runs_twice_at_once), BT_TEST(rejects_an_overloaded_machine),
             BT_TEST(counts_more_violations_than_it_lists), BT_TEST(accepts_the_greatest_busy_time),
             BT_TEST(sums_do_not_wrap_around), BT_TEST(validates_instances_at_their_limits),
             BT_TEST(gives_no_verdict_on_a_wrong_order))
