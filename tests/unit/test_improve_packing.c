/* The knapsack, the bin packing bounds, the packer and its cache. */
#include "base/memory.h"
#include "improve/packing/bin_bound.h"
#include "improve/packing/repack.h"
#include "support/harness.h"
#include "support/oracles.h"

#include <stdlib.h>

enum { MOST_ITEMS = 300 };

typedef struct {
  int64_t capacity, n;
  bt_job jobs[MOST_ITEMS];
  bt_class classes[MOST_ITEMS];
  uint32_t class_count;
} packing_problem;

static void add_item(packing_problem *problem, int64_t height) {
  problem->jobs[problem->n++] = (bt_job){0, 1, 1, height};
}

static int taller_first(const void *left, const void *right) {
  const bt_job *a = left, *b = right;
  return (a->height < b->height) - (a->height > b->height);
}

static void group_items(packing_problem *problem) {
  qsort(problem->jobs, (size_t)problem->n, sizeof(bt_job), taller_first);
  for (int64_t i = 0; i < problem->n; i++)
    problem->class_count =
        bt_classes_append(problem->classes, problem->class_count, problem->jobs[i].height);
}

/* Checks the cache's packing item by item, and gives its number of bins. */
static int64_t checked_bins(bt_cache *cache, const packing_problem *problem) {
  const bt_bins bins = bt_cache_pack(cache, problem->classes, problem->class_count);
  uint32_t packed[MOST_ITEMS] = {0}, bin_count = 0;
  for (const bt_pattern *own = bins.patterns; own < bins.patterns + bins.size.patterns; own++) {
    uint64_t load = 0;
    for (const bt_entry *entry = &bins.entries[own->begin]; entry < &bins.entries[own->end];
         entry++) {
      load += entry->copies * problem->classes[entry->class_index].height;
      packed[entry->class_index] += own->repeat * entry->copies;
    }
    CU_ASSERT(own->begin < own->end && load <= (uint64_t)problem->capacity);
    bin_count += own->repeat;
  }
  for (uint32_t c = 0; c < problem->class_count; c++)
    BT_ASSERT_EQUAL(packed[c], problem->classes[c].count);
  BT_ASSERT_EQUAL(bins.size.bins, bin_count);
  return bin_count;
}

typedef struct {
  int64_t first_fit, repacked;
} bin_counts;

static bin_counts repack(const packing_problem *problem, int64_t goal, int64_t work) {
  bt_cache *cache = bt_cache_new(problem->jobs, problem->n, problem->capacity);
  bin_counts counts = {.first_fit = checked_bins(cache, problem)};
  CU_ASSERT(bt_repack(cache, problem->classes, problem->class_count, problem->capacity, goal,
                      &(bt_random){1}, &(bt_allowance){.work = work}));
  counts.repacked = checked_bins(cache, problem);
  bt_cache_free(cache);
  return counts;
}

static void few_items_are_packed_and_bounded_exactly(void) {
  bt_random random = {1};
  int beaten = 0, loose_bounds = 0;
  BT_EACH_CASE(i, 1500, &random) {
    packing_problem problem = {.capacity = bt_random_between(&random, 10, 60)};
    for (int64_t n = bt_random_between(&random, 1, 8); n > 0; n--)
      add_item(&problem,
               bt_random_between(&random, 0, 5)
                   ? bt_random_between(&random, problem.capacity / 5, problem.capacity / 2)
                   : bt_random_between(&random, 0, problem.capacity));
    group_items(&problem);
    const int64_t optimum = bt_brute_force_optimum(problem.jobs, problem.n, problem.capacity);
    const int64_t bound =
        bt_bound_bins(problem.classes, problem.class_count, problem.capacity, INT64_MAX).bins;
    const bin_counts counts = repack(&problem, bound, 200000);
    CU_ASSERT(bound <= optimum);
    BT_ASSERT_EQUAL(counts.repacked, optimum);
    beaten += counts.first_fit > optimum;
    loose_bounds += bound < optimum;
  }
  CU_ASSERT(beaten >= 10 && loose_bounds <= 30);
}

/* Bins are cut into three, with a little to spare, and two items share with nothing. */
static void a_planted_packing_is_found(void) {
  bt_random random = {2};
  packing_problem problem = {.capacity = 150};
  for (int bin = 0; bin < 60; bin++) {
    const int64_t first = bt_random_between(&random, 40, 70);
    const int64_t second = bt_random_between(&random, 35, 50);
    add_item(&problem, first);
    add_item(&problem, second);
    add_item(&problem, 148 - first - second);
  }
  add_item(&problem, 150);
  add_item(&problem, 140);
  group_items(&problem);
  const bin_counts counts = repack(&problem, 62, 200000000);
  CU_ASSERT(counts.first_fit >= 65);
  BT_ASSERT_EQUAL(counts.repacked, 62);
}

/* More items in a bin than one knapsack takes. */
static void crowded_bins_stay_valid(void) {
  bt_random random = {3};
  packing_problem problem = {.capacity = 1000};
  while (problem.n < MOST_ITEMS)
    add_item(&problem, bt_random_between(&random, 0, 20));
  group_items(&problem);
  const bin_counts counts = repack(&problem, 1, 1000000);
  BT_ASSERT_EQUAL(counts.repacked, counts.first_fit);
}

static int denser_first(const void *left, const void *right) {
  const bt_offer *a = left, *b = right;
  return (a->density < b->density) - (a->density > b->density);
}

/* -1 if the set does not fit. */
static double value_of(const bt_offer *offers, uint64_t set, int64_t room) {
  double value = 0;
  for (; set != 0; set >>= 1, offers++) {
    value += set & 1 ? offers->value : 0;
    room -= set & 1 ? offers->height : 0;
  }
  return room < 0 ? -1 : value;
}

static void a_small_knapsack_is_solved_exactly(void) {
  bt_random random = {4};
  BT_EACH_CASE(i, 5000, &random) {
    bt_offer offers[6];
    for (int k = 0; k < BT_LENGTH(offers); k++) {
      const int64_t height = bt_random_between(&random, 0, 12);
      const double value = (double)bt_random_between(&random, 1, 12);
      offers[k] = (bt_offer){height > 0 ? value / (double)height : 1e30, value, height, k};
    }
    qsort(offers, BT_LENGTH(offers), sizeof *offers, denser_first);
    const int64_t room = bt_random_between(&random, 0, 30);
    double best = 0;
    for (uint64_t set = 0; set < 1 << BT_LENGTH(offers); set++)
      best = value_of(offers, set, room) > best ? value_of(offers, set, room) : best;
    int64_t work = 0;
    const uint64_t found = bt_knapsack(offers, BT_LENGTH(offers), room, 0, &work);
    BT_ASSERT_EQUAL(value_of(offers, found, room), best);
    BT_ASSERT_EQUAL(bt_knapsack(offers, BT_LENGTH(offers), room, best, &work), 0);
  }
}

BT_TEST_MAIN(BT_TEST(few_items_are_packed_and_bounded_exactly), BT_TEST(a_planted_packing_is_found),
             BT_TEST(crowded_bins_stay_valid), BT_TEST(a_small_knapsack_is_solved_exactly))
