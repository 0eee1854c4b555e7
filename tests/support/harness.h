/* Runs a list of CUnit tests as one program. */
#ifndef BT_TESTS_HARNESS_H
#define BT_TESTS_HARNESS_H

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

#define BT_TEST(function)                                                                          \
  { #function, function }
#define BT_TEST_MAIN(...)                                                                          \
  int main(int argc, char **argv) {                                                                \
    static const bt_test tests[] = {__VA_ARGS__, {NULL, NULL}};                                    \
    return bt_run_tests(__FILE__, tests, argc > 1 ? argv[1] : NULL);                               \
  }

#endif
