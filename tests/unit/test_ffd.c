#include "base/int128.h"
#include "base/memory.h"
#include "base/random.h"
#include "core/ffd/ffd.h"
#include "core/ffd/recount.h"
#include "support/first_fit.h"
#include "support/harness.h"

#include <stdlib.h>

enum { MOST_CLASSES = 120, MOST_ITEMS = 1500 };

typedef struct {
  bt_class classes[MOST_CLASSES];
  uint32_t m;
  int64_t capacity;
} items;

/* Shared by all cases, so that each meets what the one before left. */
static bt_unpacked unpacked[MOST_CLASSES];
static bt_pattern patterns[MOST_ITEMS];
static bt_entry entries[MOST_ITEMS];

static bt_packing pack(const items *given) {
  bt_packing size;
  bt_ffd(given->classes, given->m, (uint64_t)given->capacity, unpacked, patterns, entries, &size);
  return size;
}

static items random_items(bt_random *random) {
  static const int64_t capacities[] = {1, 6, 12, 36, 100, 1000, 1000003, BT_CAPACITY_LIMIT - 1};
  items result = {.capacity = capacities[bt_random_between(random, 0, BT_LENGTH(capacities) - 1)]};
  const int64_t wanted = bt_random_between(random, 1, bt_random_next(random) % 8 ? 8 : 120);
  const int64_t most_copies = bt_random_between(random, 1, 12);
  int64_t height = result.capacity / bt_random_between(random, 1, 3);
  const int64_t stride = height / wanted / bt_random_between(random, 1, 3);
  for (height -= bt_random_between(random, 0, stride); height >= 0 && result.m < wanted;
       height -= 1 + bt_random_between(random, 0, stride) + bt_random_between(random, 0, stride))
    result.classes[result.m++] =
        (bt_class){(uint64_t)height, (uint32_t)bt_random_between(random, 1, most_copies)};
  return result;
}

/* Items of a class are alike, so each bin must hold the next few of the literal packing. */
static bool is_literal_packing(const items *given, bt_packing packing) {
  int64_t heights[MOST_ITEMS], bin_of[MOST_ITEMS], next_item[MOST_CLASSES], count = 0;
  for (uint32_t c = 0; c < given->m; c++) {
    next_item[c] = count;
    for (uint32_t copy = 0; copy < given->classes[c].count; copy++)
      heights[count++] = (int64_t)given->classes[c].height;
  }
  const int64_t bins = bt_literal_ffd(heights, count, given->capacity, bin_of);
  if (count <= BT_FEW_ITEMS) {
    bt_pattern few_bins[BT_FEW_ITEMS];
    bt_entry few[BT_FEW_ITEMS];
    if (bt_ffd_few(given->classes, given->m, (uint64_t)given->capacity, few_bins, few) != bins)
      return false;
    for (int64_t item = 0; item < count; item++)
      if (few[item].pattern != bin_of[item])
        return false;
  }
  int64_t bin = 0, seen = 0;
  for (const bt_pattern *p = patterns; p < patterns + packing.patterns; p++)
    for (uint32_t repeat = 0; repeat < p->repeat; repeat++, bin++)
      for (const bt_entry *e = entries + p->begin; e < entries + p->end; e++)
        for (uint32_t copy = 0; copy < e->copies; copy++, seen++) {
          const int64_t item = next_item[e->class_index]++;
          if (item >= count || heights[item] != (int64_t)given->classes[e->class_index].height ||
              bin_of[item] != bin)
            return false;
        }
  return seen == count && bin == bins && packing.bins == bins;
}

static bool equals_literal_packing(const items *given) {
  return is_literal_packing(given, pack(given));
}

static void packs_as_item_by_item_ffd(void) {
  bt_random random = {1};
  int64_t wrong = 0;
  BT_EACH_CASE(round, 20000, &random) {
    const items given = random_items(&random);
    wrong += !equals_literal_packing(&given);
  }
  BT_ASSERT_EQUAL(wrong, 0);
}

static void recount(items *given, int64_t c, int64_t count, bt_packing *size) {
  bt_ffd_recount(given->classes, (uint32_t)c, (uint32_t)count, unpacked, patterns, entries, size);
}

static void resume(const items *given, bt_packing *size) {
  bt_ffd_resume(given->classes, given->m, (uint64_t)given->capacity, unpacked, patterns, entries,
                size);
}

static void resumes_to_the_packing_of_the_new_counts(void) {
  bt_random random = {4};
  BT_EACH_CASE(round, 1000, &random) {
    items given = random_items(&random);
    bt_packing size = pack(&given);
    for (int step = 0; step < 10 && given.m > 0; step++) {
      for (int64_t changes = bt_random_between(&random, 0, 3); changes > 0; changes--) {
        const int64_t c = bt_random_between(&random, 0, given.m - 1);
        recount(&given, c, bt_random_between(&random, 1, 12), &size);
      }
      resume(&given, &size);
      if (!BT_ASSERT_EQUAL(is_literal_packing(&given, size), true))
        return;
    }
  }
}

/* The bins are 70 + 30 twice, 60 + 30 once, 60 twice, and 45 + 45 twice. */
static void keeps_the_bins_filled_before_a_class_ran_out(void) {
  static const struct {
    int64_t c, count, kept, bins;
  } changes[] = {{2, 5, 5, 8}, {2, 2, 5, 6}, {1, 4, 3, 8}, {1, 1, 3, 5},
                 {3, 4, 2, 7}, {3, 2, 2, 7}, {3, 1, 0, 7}, {0, 3, 0, 8}};
  for (int64_t i = 0; i < BT_LENGTH(changes); i++) {
    items given = {{{70, 2}, {60, 3}, {45, 4}, {30, 3}}, 4, 100};
    bt_packing size = pack(&given);
    recount(&given, changes[i].c, changes[i].count, &size);
    BT_ASSERT_EQUAL(size.bins, changes[i].kept);
    resume(&given, &size);
    BT_ASSERT_EQUAL(size.bins, changes[i].bins);
  }
}

/* Dozens of heights share a band, and rooms fall among them. */
static void packs_heights_that_crowd_together(void) {
  bt_random random = {3};
  BT_EACH_CASE(round, 300, &random) {
    items given = {.capacity = 1000000};
    for (int64_t near = 700000; near > 0; near -= 400000)
      for (int64_t height = near + 40; height > near - 40;
           height -= bt_random_between(&random, 2, 3))
        given.classes[given.m++] =
            (bt_class){(uint64_t)height, (uint32_t)bt_random_between(&random, 1, 3)};
    CU_ASSERT(equals_literal_packing(&given));
  }
}

static void obeys_the_four_inequalities(void) {
  bt_random random = {2};
  int64_t wrong = 0, with_huge = 0;
  const int rounds = 50000;
  for (int round = 0; round < rounds; round++) {
    const items given = random_items(&random);
    const bt_int128 capacity = given.capacity, bins = pack(&given).bins;
    bt_int128 huge = 0, big = 0, volume = 0;
    for (uint32_t c = 0; c < given.m; c++) {
      const bt_int128 height = given.classes[c].height, count = given.classes[c].count;
      huge += 2 * height > capacity ? count : 0;
      big += 2 * height <= capacity && 3 * height > capacity ? count : 0;
      volume += count * height;
    }
    with_huge += huge > 0;
    wrong += capacity * (18 * bins - 18 * (huge ? huge : 1) - big) > 24 * volume;
    wrong += capacity * (2 * bins - (huge ? huge : 2)) > 3 * volume;
  }
  BT_ASSERT_EQUAL(wrong, 0);
  CU_ASSERT(with_huge > rounds / 10 && with_huge < rounds - rounds / 10);
}

static void no_items_need_no_bin(void) {
  const bt_packing packing = pack(&(items){.capacity = 5});
  BT_ASSERT_EQUAL(packing.bins, 0);
  BT_ASSERT_EQUAL(packing.patterns, 0);
}

static void items_of_height_zero_go_in_the_first_bin(void) {
  BT_ASSERT_EQUAL(pack(&(items){{{0, BT_MAX_JOBS}}, 1, 1}).bins, 1);
  const items mixed = {{{1, 3}, {0, 7}}, 2, 1};
  BT_ASSERT_EQUAL(pack(&mixed).bins, 3);
  CU_ASSERT(equals_literal_packing(&mixed));
}

static void a_repeated_bin_is_one_pattern(void) {
  const uint64_t half = (BT_CAPACITY_LIMIT - 1) / 2;
  const bt_packing packing = pack(&(items){
      {{half + 1, BT_MAX_JOBS / 4}, {half, BT_MAX_JOBS / 4 * 3}}, 2, BT_CAPACITY_LIMIT - 1});
  BT_ASSERT_EQUAL(packing.bins, BT_MAX_JOBS / 2);
  BT_ASSERT_EQUAL(packing.patterns, 2);
}

/* Six bins of 51 + 26 + 23 and three of 27 + 27 + 23 + 23 would do. */
static void takes_eleven_bins_on_the_classic_worst_case(void) {
  BT_ASSERT_EQUAL(pack(&(items){{{51, 6}, {27, 6}, {26, 6}, {23, 12}}, 4, 100}).bins, 11);
}

/* Every bin's search for its second item crosses all the classes used up before. */
static void packs_many_distinct_heights(void) {
  const uint32_t m = 200000;
  bt_class *classes = BT_NEW(bt_class, m);
  bt_unpacked *wide_unpacked = BT_NEW(bt_unpacked, m);
  bt_pattern *wide_patterns = BT_NEW(bt_pattern, m);
  bt_entry *wide_entries = BT_NEW(bt_entry, m);
  CU_ASSERT(classes && wide_unpacked && wide_patterns && wide_entries);
  if (classes && wide_unpacked && wide_patterns && wide_entries) {
    for (uint32_t c = 0; c < m; c++)
      classes[c] = (bt_class){(c < m / 2 ? 60U : 35U) * m - c, 1};
    bt_packing size;
    bt_ffd(classes, m, 100UL * m, wide_unpacked, wide_patterns, wide_entries, &size);
    BT_ASSERT_EQUAL(size.bins, m / 2);
  }
  free(classes);
  free(wide_unpacked);
  free(wide_patterns);
  free(wide_entries);
}

BT_TEST_MAIN(BT_TEST(packs_as_item_by_item_ffd), BT_TEST(packs_heights_that_crowd_together),
             BT_TEST(resumes_to_the_packing_of_the_new_counts),
             BT_TEST(keeps_the_bins_filled_before_a_class_ran_out),
             BT_TEST(obeys_the_four_inequalities), BT_TEST(no_items_need_no_bin),
             BT_TEST(items_of_height_zero_go_in_the_first_bin),
             BT_TEST(a_repeated_bin_is_one_pattern),
             BT_TEST(takes_eleven_bins_on_the_classic_worst_case),
             BT_TEST(packs_many_distinct_heights))
