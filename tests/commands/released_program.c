/* Written against release 0.1.0, and compiled against that release's header by test_released.py. */
#include "busytime.h"

#include <inttypes.h>
#include <stdio.h>
#include <string.h>

/* A struct that had grown would overwrite, or read, the bytes after it. */
#define GUARDED(type)                                                                              \
  struct {                                                                                         \
    type value;                                                                                    \
    unsigned char after[64];                                                                       \
  }

enum { MOST_ROWS = 64, FILL = 0x5A };

typedef struct {
  busytime_row rows[MOST_ROWS];
  int64_t count;
} row_list;

static bool keep(void *context, busytime_row row) {
  row_list *const list = context;
  list->rows[list->count++] = row;
  return list->count < MOST_ROWS;
}

static int64_t play(busytime_error *error) {
  GUARDED(busytime_decision) next;
  memset(&next, FILL, sizeof next);
  busytime_scheduler *scheduler = NULL;
  const bool failed = busytime_scheduler_new(4, &scheduler, error) ||
                      busytime_scheduler_submit(scheduler, 7, (busytime_job){0, 9, 2, 3}, error) ||
                      busytime_scheduler_advance(scheduler, BUSYTIME_END_OF_TIME, error) ||
                      !busytime_scheduler_take(scheduler, &next.value) || next.after[0] != FILL;
  busytime_scheduler_free(scheduler);
  return failed ? -1 : next.value.time;
}

int main(int count, char **words) {
  GUARDED(busytime_read_options) options;
  GUARDED(busytime_verdict) verdict;
  memset(&options, FILL, sizeof options);
  memset(&verdict, FILL, sizeof verdict);
  options.value = (busytime_read_options){.slack = "0"};
  busytime_error error = {""};
  busytime_instance *jobs = NULL;
  busytime_solution *solution = NULL, *best = NULL;
  row_list list = {.count = 0};
  int64_t bound = 0;
  const bool failed =
      count != 3 || busytime_instance_read(words[1], &options.value, &jobs, &error) ||
      busytime_solve(jobs, BUSYTIME_OFFLINE, &solution, &error) ||
      busytime_solve_exactly(jobs, 30, &best, &error) ||
      busytime_solution_rows(solution, keep, &list, &error) ||
      busytime_verify(jobs, list.rows, list.count, &verdict.value, &error) ||
      busytime_verify_certificate(jobs, words[2], &bound, &error) || verdict.after[0] != FILL;
  if (!failed) {
    const busytime_summary summary = busytime_solution_summary(solution);
    printf("%" PRId64 " %" PRId64 " %" PRId64 " %" PRId64 " %d %" PRId64 " %" PRId64 "\n",
           summary.busy_time, verdict.value.busy_time, summary.bounds.huge_tiny, bound,
           summary.guarantee_checked, busytime_solution_summary(best).busy_time, play(&error));
  }
  (void)fputs(error.message, stderr);
  busytime_solution_free(best);
  busytime_solution_free(solution);
  busytime_instance_free(jobs);
  return failed;
}
