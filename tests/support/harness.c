#include "support/harness.h"

#include <CUnit/Basic.h>
#include <inttypes.h>
#include <stdio.h>
#include <string.h>

bool bt_check_equal(int64_t actual, int64_t expected, const char *text, const char *file,
                    unsigned line) {
  char message[512] = "";
  if (actual != expected)
    snprintf(message, sizeof message, "%s is %" PRId64 ", not %" PRId64, text, actual, expected);
  return CU_assertImplementation(actual == expected, line, message, file, "", CU_FALSE);
}

int bt_run_tests(const char *suite_name, const bt_test *tests, const char *only) {
  if (CU_initialize_registry() != CUE_SUCCESS)
    return 1;
  CU_pSuite suite = CU_add_suite(suite_name, NULL, NULL);
  for (const bt_test *test = tests; test->name; test++)
    if (!only || strcmp(only, test->name) == 0)
      CU_add_test(suite, test->name, test->run);
  CU_basic_set_mode(CU_BRM_SILENT);
  CU_basic_run_tests();
  CU_basic_show_failures(CU_get_failure_list());
  const unsigned failed = CU_get_number_of_tests_failed();
  printf("%s%s: %u of %u tests pass, %u assertions\n", failed ? "\n" : "", suite_name,
         CU_get_number_of_tests_run() - failed, CU_get_number_of_tests_run(),
         CU_get_number_of_asserts());
  const bool passed = failed == 0 && CU_get_number_of_asserts() > 0;
  CU_cleanup_registry();
  return passed ? 0 : 1;
}
