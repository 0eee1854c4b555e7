#include "support/harness.h"

#include "base/memory.h"

#include <CUnit/Basic.h>
#include <inttypes.h>
#include <stdio.h>
#include <string.h>

enum { JOBS_SHOWN = 60 };

static struct {
  bool running;
  uint64_t seed, state;
  int number;
  unsigned failures_before;
  bt_job jobs[JOBS_SHOWN];
  int64_t n, capacity;
} current;

static bool end_case(void) {
  const bool failed = current.running && CU_get_number_of_failures() > current.failures_before;
  current.running = false;
  if (!failed)
    return true;
  printf("%s: seed %" PRIu64 ", case %d fails; seed %" PRIu64 " starts at that case\n",
         CU_get_current_test()->pName, current.seed, current.number, current.state);
  if (current.capacity)
    printf("# capacity: %" PRId64 "\narrival,deadline,processing,height\n", current.capacity);
  for (const bt_job *job = current.jobs; job < current.jobs + bt_min(current.n, JOBS_SHOWN); job++)
    printf("%" PRId64 ",%" PRId64 ",%" PRId64 ",%" PRId64 "\n", job->arrival, job->deadline,
           job->processing, job->height);
  if (current.n > JOBS_SHOWN)
    printf("# and %" PRId64 " more\n", current.n - JOBS_SHOWN);
  return false;
}

/* A fatal assertion or a return leaves the loop in the middle of a case. */
static void end_test(void) {
  end_case();
}

bool bt_start_case(const bt_random *random, int number, int64_t count) {
  if (!end_case() || number >= count)
    return false;
  if (number == 0)
    current.seed = random->state;
  current.running = true;
  current.state = random->state;
  current.number = number;
  current.failures_before = CU_get_number_of_failures();
  current.n = current.capacity = 0;
  return true;
}

void bt_case_jobs(const bt_job *jobs, int64_t n, int64_t capacity) {
  memcpy(current.jobs, jobs, (size_t)bt_min(n, JOBS_SHOWN) * sizeof *jobs);
  current.n = n;
  current.capacity = capacity;
}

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
  CU_pSuite suite = CU_add_suite_with_setup_and_teardown(suite_name, NULL, NULL, NULL, end_test);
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
