#include "base/error.h"
#include "base/memory.h"
#include "base/random.h"
#include "driver/sort.h"
#include "support/harness.h"

#include <stdlib.h>
#include <string.h>

static void the_sort_is_stable_at_every_width(void) {
  enum { MOST = 500 };
  bt_random random = {5};
  BT_EACH_CASE(trial, 640, &random) {
    const int64_t count = bt_random_between(&random, 0, MOST);
    const int64_t size = INT64_MAX >> trial % 64;
    int64_t keys[MOST];
    for (int64_t i = 0; i < count; i++)
      keys[i] = i % 3 == 2 ? keys[i / 2] : bt_random_between(&random, -size - 1, size);
    int32_t *const order = bt_sorted_indexes(count, keys, sizeof *keys);
    for (int64_t i = 1; i < count; i++)
      CU_ASSERT(keys[order[i - 1]] < keys[order[i]] ||
                (keys[order[i - 1]] == keys[order[i]] && order[i - 1] < order[i]));
    free(order);
  }
}

static void sizes_that_overflow_are_refused(void) {
  CU_ASSERT_PTR_NULL(bt_allocate(INT64_MAX / 4, 8));
  CU_ASSERT_PTR_NULL(bt_allocate(-1, 1));
  int64_t *array = NULL;
  int64_t room = 0;
  CU_ASSERT_FALSE(BT_RESERVE(array, room, INT64_MAX / 4));
  BT_ASSERT_EQUAL(room, 0);
}

static void messages_are_one_line_of_whole_characters(void) {
  bt_error error;
  bt_describe(&error, "f.csv", 7, "job '%s'", "é\n\033[2J\xff\xe2\x82");
  CU_ASSERT_STRING_EQUAL(error.message, "f.csv:7: job 'é??[2J???"
                                        "'");
}

BT_TEST_MAIN(BT_TEST(the_sort_is_stable_at_every_width), BT_TEST(sizes_that_overflow_are_refused),
             BT_TEST(messages_are_one_line_of_whole_characters))
