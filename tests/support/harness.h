/* Runs a list of CUnit tests as one program. */
#ifndef BT_TESTS_HARNESS_H
#define BT_TESTS_HARNESS_H

#include "base/random.h"
#include "model.h"

#include <CUnit/CUnit.h>
#include <stdbool.h>
#include <stdint.h>

typedef struct {
  const char *name;
  void (*run)(void);
} bt_test;

/* `only`, if not NULL, names the one test to run. Returns the exit code. */
int bt_run_tests(const char *suite_name, const bt_test *tests, const char *only);

bool bt_check_equal(int64_t actual, int64_t expected, const char *text, const char *file,
                    unsigned line);

/* Like CU_ASSERT_EQUAL, but it shows both values and gives whether they are equal. */
#define BT_ASSERT_EQUAL(actual, expected)                                                          \
  bt_check_equal((int64_t)(actual), (int64_t)(expected), #actual, __FILE__, __LINE__)

/* The loop of a property test. It ends at the first case that fails, and prints the seed, the
   case's number, the generator's state at its start, and its jobs if bt_case_jobs has had them. */
#define BT_EACH_CASE(number, count, random)                                                        \
  for (int number = 0; bt_start_case((random), number, (count)); (number)++)

bool bt_start_case(const bt_random *random, int number, int64_t count);
void bt_case_jobs(const bt_job *jobs, int64_t n, int64_t capacity);

#define BT_TEST(function)                                                                          \
  { #function, function }
#define BT_TEST_MAIN(...)                                                                          \
  int main(int argc, char **argv) {                                                                \
    static const bt_test tests[] = {__VA_ARGS__, {NULL, NULL}};                                    \
    return bt_run_tests(__FILE__, tests, argc > 1 ? argv[1] : NULL);                               \
  }

#endif
