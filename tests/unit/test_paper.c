#include "paper/paper.h"
#include "solve/check_rows.h"
#include "support/harness.h"
#include "support/oracles.h"

enum { CAPACITY = 12 };

static bt_timetable run(const bt_job *jobs, int64_t n, bool online) {
  bt_timetable table;
  bt_error error;
  CU_ASSERT_FATAL(bt_timetable_new(jobs, n, CAPACITY / 2, &table, &error) == BT_OK);
  (online ? bt_paper_g_hat : bt_paper_g)(&table);
  return table;
}

static int64_t least_tiny_only_slots(bt_timetable *table) {
  bt_l_interval intervals[BT_ORACLE_SLOTS];
  const int64_t count = bt_algorithm_a(table, intervals);
  for (int64_t l = 1; l < count; l++)
    CU_ASSERT(intervals[l].slots.end <= intervals[l - 1].slots.start);
  const bt_tiny_only_bound bound = bt_bound_tiny_only_slots(table, intervals, count);
  return bound.needed - bound.maxcoverage;
}

static void both_algorithms_give_feasible_rows(void) {
  bt_random random = {1};
  BT_EACH_CASE(trial, 3000, &random) {
    bt_job jobs[BT_ORACLE_JOBS];
    const int64_t n = bt_small_instance(&random, BT_ORACLE_JOBS, 5 + trial % 40, CAPACITY, jobs);
    bt_timetable table = run(jobs, n, trial % 2);
    bt_rows rows = {0};
    bt_schedule_report report = {0};
    bt_error error;
    CU_ASSERT(bt_pack_timetable(&table, CAPACITY, &rows));
    CU_ASSERT(bt_check_rows(jobs, n, CAPACITY, &rows, &report, &error) == BT_OK && report.feasible);
    CU_ASSERT(report.busy_time >= bt_huge_tiny_cost(&table));
    bt_rows_free(&rows);
    bt_timetable_free(&table);
  }
}

static void the_l_intervals_prove_both_theorems(void) {
  bt_random random = {2};
  BT_EACH_CASE(trial, 5000, &random) {
    bt_job jobs[BT_ORACLE_JOBS];
    const int64_t n = bt_small_instance(&random, 14, 5 + trial % 40, CAPACITY, jobs);
    bt_timetable g = run(jobs, n, false), g_hat = run(jobs, n, true);
    const int64_t optimum = bt_count_slots(&g, BT_TINY_ONLY_SLOT);
    const int64_t online_bound = least_tiny_only_slots(&g_hat);
    BT_ASSERT_EQUAL(least_tiny_only_slots(&g), optimum);
    CU_ASSERT(online_bound <= optimum);
    CU_ASSERT(2 * bt_count_slots(&g_hat, BT_TINY_ONLY_SLOT) <=
              2 * online_bound + bt_huge_processing(&g_hat));
    bt_timetable_free(&g);
    bt_timetable_free(&g_hat);
  }
}

/* The second branch of the adversary of Theorem 1. */
static void only_g_sees_a_batch_whose_job_is_yet_to_arrive(void) {
  const bt_job jobs[] = {{0, 2, 1, 7}, {0, 3, 2, 1}, {1, 2, 1, 7}};
  bt_timetable g = run(jobs, 3, false), g_hat = run(jobs, 3, true);
  BT_ASSERT_EQUAL(bt_timeslot_at(&g, 0)->kind, BT_BATCH_SLOT);
  BT_ASSERT_EQUAL(bt_timeslot_at(&g_hat, 0)->kind, BT_CLOSED_SLOT);
  BT_ASSERT_EQUAL(bt_huge_tiny_cost(&g), 2);
  BT_ASSERT_EQUAL(bt_huge_tiny_cost(&g_hat), 3);
  bt_timetable_free(&g);
  bt_timetable_free(&g_hat);
}

static void the_horizon_is_limited(void) {
  for (int64_t extra = 0; extra <= 1; extra++) {
    const bt_job job = {-7, BT_LITERAL_SLOTS - 7 + extra, 1, 1};
    bt_timetable table;
    bt_error error;
    BT_ASSERT_EQUAL(bt_timetable_new(&job, 1, 0, &table, &error), extra ? BT_BAD_INPUT : BT_OK);
    bt_timetable_free(&table);
  }
}

BT_TEST_MAIN(BT_TEST(both_algorithms_give_feasible_rows),
             BT_TEST(the_l_intervals_prove_both_theorems),
             BT_TEST(only_g_sees_a_batch_whose_job_is_yet_to_arrive),
             BT_TEST(the_horizon_is_limited))
