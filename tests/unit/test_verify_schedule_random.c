/* Seeded schedules, against a checker that visits every slot. */
#include "base/random.h"
#include "driver/verify.h"
#include "support/harness.h"

#include <stdlib.h>

enum { MAX_JOBS = 6, MACHINES = 4, SLOTS = 14, MAX_ROWS = MAX_JOBS * SLOTS + 2, NO_MACHINE = -1 };

typedef struct {
  bt_job jobs[MAX_JOBS];
  bt_row rows[MAX_ROWS];
  int64_t n;
  int64_t m;
  int64_t capacity;
} example;

static void shuffle(bt_random *random, bt_row *rows, int64_t m) {
  for (int64_t r = 1; r < m; r++) {
    const int64_t other = bt_random_between(random, 0, r);
    const bt_row row = rows[r];
    rows[r] = rows[other];
    rows[other] = row;
  }
}

/* Right for every job, though the machines may be overloaded. The outer slots stay free. */
static example random_example(bt_random *random) {
  example made = {.n = bt_random_between(random, 1, MAX_JOBS),
                  .capacity = bt_random_between(random, 1, 9)};
  for (int64_t j = 0; j < made.n; j++) {
    bt_job *const job = &made.jobs[j];
    job->arrival = bt_random_between(random, 2, SLOTS / 2);
    job->deadline = bt_random_between(random, job->arrival, SLOTS - 2);
    job->height = bt_random_between(random, 0, made.capacity);
    for (int64_t start = job->arrival, end; start < job->deadline; start = end) {
      end = bt_random_between(random, start + 1, job->deadline);
      if (bt_random_between(random, 0, 2) == 0)
        continue;
      made.rows[made.m++] = (bt_row){j, bt_random_between(random, 0, MACHINES - 1), start, end};
      job->processing += end - start;
    }
  }
  shuffle(random, made.rows, made.m);
  return made;
}

static void damage(bt_random *random, example *made) {
  if (made->m == 0)
    return;
  bt_row *const row = &made->rows[bt_random_between(random, 0, made->m - 1)];
  const int64_t step = 2 * bt_random_between(random, 0, 1) - 1;
  switch (bt_random_between(random, 0, 5)) {
  case 0:
    row->job += step;
    break;
  case 1:
    row->end += step;
    break;
  case 2:
    made->rows[made->m++] = *row;
    break;
  case 3:
    *row = made->rows[--made->m];
    break;
  default:
    row->start += step;
    row->end += step;
  }
}

typedef struct {
  int64_t copies[MAX_JOBS][SLOTS];
  int64_t machine_of[MAX_JOBS][SLOTS];
  int64_t load[MACHINES][SLOTS];
  bool is_on[MACHINES][SLOTS];
} grid;

static void paint_rows(const example *made, grid *slots, bt_schedule_report *report) {
  for (int64_t r = 0; r < made->m; r++) {
    const bt_row row = made->rows[r];
    if (row.job < 0 || row.job >= made->n) {
      report->count_by_kind[BT_VIOLATION_UNKNOWN_JOB]++;
      continue;
    }
    report->count_by_kind[BT_VIOLATION_EMPTY_RUN] += row.end <= row.start;
    bool outside = false;
    for (int64_t t = row.start; t < row.end; t++) {
      outside |= t < made->jobs[row.job].arrival || t >= made->jobs[row.job].deadline;
      slots->copies[row.job][t]++;
      slots->machine_of[row.job][t] = row.machine;
      slots->load[row.machine][t] += made->jobs[row.job].height;
      slots->is_on[row.machine][t] = true;
    }
    report->count_by_kind[BT_VIOLATION_WINDOW] += outside;
  }
}

/* Counts overlaps by slot, so only whether there are any is comparable. */
static void judge_jobs(const example *made, const grid *slots, bt_schedule_report *report) {
  for (int64_t j = 0; j < made->n; j++) {
    int64_t received = 0;
    int64_t machine = NO_MACHINE;
    for (int64_t t = 0; t < SLOTS; t++) {
      if (slots->copies[j][t] == 0)
        continue;
      received += slots->copies[j][t];
      report->count_by_kind[BT_VIOLATION_OVERLAP] += slots->copies[j][t] > 1;
      report->preemptions += machine != NO_MACHINE && slots->copies[j][t - 1] == 0;
      report->migrations += machine != NO_MACHINE && machine != slots->machine_of[j][t];
      machine = slots->machine_of[j][t];
    }
    report->count_by_kind[BT_VIOLATION_PROCESSING] += received != made->jobs[j].processing;
  }
}

static void judge_machines(const example *made, const grid *slots, bt_schedule_report *report) {
  for (int64_t t = 0; t < SLOTS; t++) {
    int64_t machines_on = 0;
    for (int64_t k = 0; k < MACHINES; k++) {
      machines_on += slots->is_on[k][t];
      report->count_by_kind[BT_VIOLATION_CAPACITY] +=
          slots->load[k][t] > made->capacity && (t == 0 || slots->load[k][t - 1] <= made->capacity);
    }
    report->busy_time += machines_on;
    if (machines_on > report->peak_machines)
      report->peak_machines = machines_on;
  }
}

static void confirm_listed(const example *made, const grid *slots, const bt_violation *violation) {
  if (violation->kind == BT_VIOLATION_OVERLAP) {
    CU_ASSERT(violation->row != violation->other_row && violation->time < violation->until);
    BT_ASSERT_EQUAL(made->rows[violation->other_row].job, violation->job);
    for (int64_t t = violation->time; t < violation->until; t++)
      CU_ASSERT(slots->copies[violation->job][t] > 1);
  }
  if (violation->kind == BT_VIOLATION_CAPACITY) {
    const int64_t *const load = slots->load[violation->machine];
    BT_ASSERT_EQUAL(violation->amount, load[violation->time]);
    for (int64_t t = violation->time; t <= violation->until && t < SLOTS; t++)
      BT_ASSERT_EQUAL(load[t] > made->capacity, t < violation->until);
  }
}

static bt_schedule_report compare_with_slots(const example *made) {
  grid slots = {.is_on = {{false}}};
  bt_schedule_report expected = {.feasible = true};
  paint_rows(made, &slots, &expected);
  judge_jobs(made, &slots, &expected);
  judge_machines(made, &slots, &expected);

  static bt_violation listed[4 * MAX_ROWS];
  bt_schedule_report report = {.violations = listed,
                               .max_violations = sizeof listed / sizeof *listed};
  BT_ASSERT_EQUAL(
      bt_verify_schedule(made->jobs, made->n, made->capacity, made->rows, made->m, &report),
      BT_VERIFY_DONE);
  for (int kind = 0; kind < BT_VIOLATION_KINDS; kind++) {
    expected.feasible &= expected.count_by_kind[kind] == 0;
    if (kind == BT_VIOLATION_OVERLAP)
      BT_ASSERT_EQUAL(report.count_by_kind[kind] > 0, expected.count_by_kind[kind] > 0);
    else
      BT_ASSERT_EQUAL(report.count_by_kind[kind], expected.count_by_kind[kind]);
  }
  BT_ASSERT_EQUAL(report.feasible, expected.feasible);
  BT_ASSERT_EQUAL(report.busy_time, expected.feasible ? expected.busy_time : 0);
  BT_ASSERT_EQUAL(report.peak_machines, expected.peak_machines);
  BT_ASSERT_EQUAL(report.preemptions, expected.preemptions);
  if (expected.count_by_kind[BT_VIOLATION_OVERLAP] == 0)
    BT_ASSERT_EQUAL(report.migrations, expected.migrations);
  BT_ASSERT_EQUAL(report.listed, report.violation_count);
  for (int64_t i = 0; i < report.listed; i++)
    confirm_listed(made, &slots, &listed[i]);
  return report;
}

static void agrees_with_every_slot(void) {
  bt_random random = {1};
  int64_t feasible = 0;
  int64_t sole_fault[BT_VIOLATION_KINDS] = {0};
  BT_EACH_CASE(round, 30000, &random) {
    example made = random_example(&random);
    for (int faults = round % 3; faults > 0; faults--)
      damage(&random, &made);
    const bt_schedule_report report = compare_with_slots(&made);
    feasible += report.feasible;
    if (report.violation_count == 1)
      sole_fault[report.violations[0].kind]++;
  }
  CU_ASSERT(feasible > 5000);
  for (int kind = BT_VIOLATION_WINDOW; kind <= BT_VIOLATION_CAPACITY; kind++)
    CU_ASSERT(sole_fault[kind] > 100);
}

/* Each job fills one machine in every other stretch of time, so the figures are known. */
static void check_comb(bt_random *random, int64_t n, int64_t runs, int64_t length,
                       int64_t spacing) {
  bt_job *const jobs = calloc((size_t)n, sizeof *jobs);
  bt_row *const rows = calloc((size_t)(n * runs), sizeof *rows);
  if (!jobs || !rows)
    abort();
  for (int64_t j = 0; j < n; j++) {
    jobs[j] = (bt_job){-runs * length, runs * length, runs * length, 1};
    for (int64_t i = 0; i < runs; i++) {
      const int64_t start = (2 * i - runs) * length;
      /* Pairs of machines have neighbouring numbers, however far apart the pairs are. */
      const int64_t k = (j + i) % n;
      rows[j * runs + i] = (bt_row){j, k / 2 * spacing + k % 2, start, start + length};
    }
  }
  shuffle(random, rows, n * runs);
  bt_schedule_report report = {.violations = NULL};
  BT_ASSERT_EQUAL(bt_verify_schedule(jobs, n, 1, rows, n * runs, &report), BT_VERIFY_DONE);
  BT_ASSERT_EQUAL(report.busy_time, n * runs * length);
  BT_ASSERT_EQUAL(report.peak_machines, n);
  BT_ASSERT_EQUAL(report.preemptions, n * (runs - 1));
  BT_ASSERT_EQUAL(report.migrations, n * (runs - 1));
  free(rows);
  free(jobs);
}

static void sorts_long_lists_wide_times_and_sparse_machines(void) {
  bt_random random = {2};
  for (int64_t runs = 1; runs < 6000; runs *= 4)
    for (int64_t length = 1; length < BT_TIME_LIMIT / 2048 / runs; length *= 1021) {
      check_comb(&random, 5, runs, length, 2);
      check_comb(&random, 5, runs, length, BT_MAX_MACHINES / 3);
    }
}

BT_TEST_MAIN(BT_TEST(agrees_with_every_slot),
             BT_TEST(sorts_long_lists_wide_times_and_sparse_machines))
