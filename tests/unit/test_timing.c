/* G, Ĝ, least span and asap, against the slot-by-slot oracles. */
#include "base/memory.h"
#include "solve/time_jobs.h"
#include "support/harness.h"
#include "support/oracles.h"

#include <string.h>

enum { CAPACITY = 10, INSTANCES = 4000 };

/* A timing of a small instance, slot by slot. */
typedef struct {
  bt_slots open;
  bt_slots runs[BT_ORACLE_JOBS];
} slot_table;

/* Slot t of the table is the `unit` slots from origin + t * unit. */
static slot_table tabulate(const bt_timing *timing, int64_t origin, int64_t unit) {
  slot_table table = {0};
  int64_t entered[BT_ORACLE_JOBS] = {0};
  int64_t opened = 0;
  for (int64_t k = 0; k < timing->count; k++) {
    const bt_event event = timing->events[k];
    const int64_t slot = (event.time - origin) / unit;
    BT_ASSERT_EQUAL(origin + slot * unit, event.time);
    CU_ASSERT(k == 0 || timing->events[k - 1].time <= event.time);
    if (event.kind == BT_OPEN)
      opened = slot;
    else if (event.kind == BT_CLOSE)
      table.open |= bt_slots_between(opened, slot);
    else if (event.kind == BT_ENTER)
      entered[event.job] = slot;
    else
      table.runs[event.job] |= bt_slots_between(entered[event.job], slot);
  }
  for (int64_t j = 0; j < BT_ORACLE_JOBS; j++)
    table.runs[j] &= table.open;
  return table;
}

static slot_table time_scaled(const bt_job *jobs, int64_t n, bt_algorithm rule, int64_t origin,
                              int64_t unit) {
  bt_job scaled[BT_ORACLE_JOBS];
  for (int64_t j = 0; j < n; j++)
    scaled[j] = (bt_job){origin + jobs[j].arrival * unit, origin + jobs[j].deadline * unit,
                         jobs[j].processing * unit, jobs[j].height};
  bt_timing timing;
  CU_ASSERT_FATAL(bt_time_jobs(scaled, n, CAPACITY, rule, &timing));
  const slot_table table = tabulate(&timing, origin, unit);
  bt_timing_free(&timing);
  return table;
}

/* Also checks that the timing is feasible, and open only while something runs. */
static slot_table time_jobs(const bt_job *jobs, int64_t n, bt_algorithm rule) {
  const slot_table table = time_scaled(jobs, n, rule, 0, 1);
  bt_slots used = 0;
  for (int64_t j = 0; j < n; j++) {
    BT_ASSERT_EQUAL(__builtin_popcountll(table.runs[j]), jobs[j].processing);
    BT_ASSERT_EQUAL(table.runs[j] & ~bt_slots_between(jobs[j].arrival, jobs[j].deadline), 0);
    used |= table.runs[j];
  }
  BT_ASSERT_EQUAL(used, table.open);
  return table;
}

static bool is_huge(const bt_job *job) {
  return 2 * job->height > CAPACITY;
}

static int64_t huge_tiny_time(const bt_job *jobs, int64_t n, const slot_table *table) {
  bt_slots tiny_only = table->open;
  int64_t huge_time = 0;
  for (int64_t j = 0; j < n; j++)
    if (is_huge(&jobs[j])) {
      tiny_only &= ~table->runs[j];
      huge_time += jobs[j].processing;
    }
  return huge_time + __builtin_popcountll(tiny_only);
}

static int64_t any_instance(bt_random *random, bt_job *jobs) {
  const int64_t horizon = bt_random_between(random, 1, BT_ORACLE_SLOTS);
  return bt_small_instance(random, BT_ORACLE_JOBS, horizon, CAPACITY, jobs);
}

static void opens_the_slots_of_the_paper(void) {
  bt_random random = {1};
  int foresight_helped = 0;
  for (int trial = 0; trial < 3 * INSTANCES; trial++) {
    bt_job jobs[BT_ORACLE_JOBS];
    const int64_t n = any_instance(&random, jobs);
    int64_t cost[2];
    for (int online = 0; online <= 1; online++) {
      const bt_literal_timing literal = bt_literal_greedy(jobs, n, CAPACITY, online);
      const slot_table table = time_jobs(jobs, n, online ? BT_ONLINE : BT_OFFLINE);
      cost[online] = huge_tiny_time(jobs, n, &table);
      if (!BT_ASSERT_EQUAL(table.open, literal.open) ||
          !BT_ASSERT_EQUAL(cost[online], literal.huge_tiny_time))
        return;
    }
    foresight_helped += cost[0] < cost[1];
  }
  CU_ASSERT(foresight_helped >= 20);
}

static void offline_and_span_are_optimal(void) {
  bt_random random = {2};
  BT_EACH_CASE(trial, INSTANCES, &random) {
    bt_job jobs[BT_ORACLE_JOBS];
    const int64_t n = bt_small_instance(&random, 7, 12, CAPACITY, jobs);
    const slot_table offline = time_jobs(jobs, n, BT_OFFLINE);
    const slot_table span = time_jobs(jobs, n, BT_SPAN);
    for (int64_t j = 0; j < n; j++)
      jobs[j].height = is_huge(&jobs[j]) ? CAPACITY : 0;
    BT_ASSERT_EQUAL(huge_tiny_time(jobs, n, &offline), bt_brute_force_optimum(jobs, n, CAPACITY));
    for (int64_t j = 0; j < n; j++)
      jobs[j].height = 0;
    BT_ASSERT_EQUAL(__builtin_popcountll(span.open), bt_brute_force_optimum(jobs, n, CAPACITY));
  }
}

static void brute_force_knows_the_optima_of_halves(void) {
  const bt_job tight[] = {{0, 2, 2, 1}, {0, 2, 2, 1}, {0, 2, 2, 1}};
  const bt_job loose[] = {{0, 4, 2, 1}, {0, 4, 2, 1}, {0, 4, 2, 1}};
  BT_ASSERT_EQUAL(bt_brute_force_optimum(tight, 3, 2), 4);
  BT_ASSERT_EQUAL(bt_brute_force_optimum(loose, 3, 2), 3);
}

static void asap_runs_each_job_from_its_arrival(void) {
  bt_random random = {3};
  BT_EACH_CASE(trial, INSTANCES, &random) {
    bt_job jobs[BT_ORACLE_JOBS];
    const int64_t n = any_instance(&random, jobs);
    const slot_table table = time_jobs(jobs, n, BT_ASAP);
    for (int64_t j = 0; j < n; j++)
      BT_ASSERT_EQUAL(table.runs[j],
                      bt_slots_between(jobs[j].arrival, jobs[j].arrival + jobs[j].processing));
  }
}

static void online_ignores_later_arrivals(void) {
  bt_random random = {4};
  BT_EACH_CASE(trial, INSTANCES, &random) {
    bt_job jobs[BT_ORACLE_JOBS];
    const int64_t n = any_instance(&random, jobs);
    const slot_table whole = time_jobs(jobs, n, BT_ONLINE);
    const int64_t cut = jobs[0].arrival;
    for (int64_t j = 0; j < n; j++)
      if (jobs[j].arrival >= cut)
        jobs[j] = (bt_job){0, 0, 0, 0};
    const slot_table early = time_jobs(jobs, n, BT_ONLINE);
    for (int64_t j = 0; j < n; j++)
      BT_ASSERT_EQUAL((whole.runs[j] ^ early.runs[j]) & bt_slots_between(0, cut), 0);
  }
}

/* Streaming relies on this. */
static void online_restarts_from_the_unfinished_jobs(void) {
  bt_random random = {5};
  BT_EACH_CASE(trial, INSTANCES, &random) {
    bt_job jobs[BT_ORACLE_JOBS];
    const int64_t n = any_instance(&random, jobs);
    const slot_table whole = time_jobs(jobs, n, BT_ONLINE);
    const int64_t cut = bt_random_between(&random, 0, jobs[0].deadline);
    bt_slots expected[BT_ORACLE_JOBS] = {0};
    int64_t unfinished = 0;
    for (int64_t j = 0; j < n; j++) {
      const bt_slots later = whole.runs[j] & bt_slots_between(cut, BT_ORACLE_SLOTS);
      if (later == 0)
        continue;
      expected[unfinished] = later;
      jobs[unfinished++] = (bt_job){bt_max(cut, jobs[j].arrival), jobs[j].deadline,
                                    __builtin_popcountll(later), jobs[j].height};
    }
    const slot_table restarted = time_jobs(jobs, unfinished, BT_ONLINE);
    CU_ASSERT(memcmp(restarted.runs, expected, sizeof expected) == 0);
  }
}

/* The largest unit stretches the instance over all the time there is, or all the processing. */
static void unit_and_origin_of_time_do_not_matter(void) {
  bt_random random = {6};
  BT_EACH_CASE(trial, INSTANCES, &random) {
    bt_job jobs[BT_ORACLE_JOBS];
    const int64_t n = any_instance(&random, jobs);
    int64_t horizon = 1;
    int64_t total = 1;
    for (int64_t j = 0; j < n; j++) {
      horizon = bt_max(horizon, jobs[j].deadline);
      total += jobs[j].processing;
    }
    const int64_t largest = 2 * (BT_TIME_LIMIT - 1) / bt_max(horizon, total - 1);
    const int64_t unit = trial % 3 ? largest : bt_random_between(&random, 1, 1000);
    const int64_t origin = trial % 2 ? 1 - BT_TIME_LIMIT : BT_TIME_LIMIT - 1 - horizon * unit;
    for (bt_algorithm rule = BT_OFFLINE; rule <= BT_ASAP; rule++) {
      const slot_table plain = time_jobs(jobs, n, rule);
      const slot_table scaled = time_scaled(jobs, n, rule, origin, unit);
      CU_ASSERT(memcmp(&plain, &scaled, sizeof plain) == 0);
    }
  }
}

static void jobs_without_processing_have_no_events(void) {
  const bt_job jobs[] = {{0, 5, 0, CAPACITY}, {3, 3, 0, 1}};
  for (bt_algorithm rule = BT_OFFLINE; rule <= BT_ASAP; rule++)
    for (int64_t n = 0; n <= BT_LENGTH(jobs); n++) {
      bt_timing timing;
      CU_ASSERT_FATAL(bt_time_jobs(jobs, n, CAPACITY, rule, &timing));
      BT_ASSERT_EQUAL(timing.count, 0);
      bt_timing_free(&timing);
    }
}

BT_TEST_MAIN(BT_TEST(opens_the_slots_of_the_paper), BT_TEST(offline_and_span_are_optimal),
             BT_TEST(brute_force_knows_the_optima_of_halves),
             BT_TEST(asap_runs_each_job_from_its_arrival), BT_TEST(online_ignores_later_arrivals),
             BT_TEST(online_restarts_from_the_unfinished_jobs),
             BT_TEST(unit_and_origin_of_time_do_not_matter),
             BT_TEST(jobs_without_processing_have_no_events))
