#include "improve/improve.h"

__attribute__((weak)) bt_status bt_improve(const bt_job *jobs, int64_t n, int64_t capacity,
                                           const bt_improve_options *options,
                                           const bt_monitor *monitor, bt_solution *solution,
                                           bt_rows *rows, bt_error *error) {
  (void)jobs, (void)n, (void)capacity, (void)options, (void)monitor, (void)solution, (void)rows;
  return bt_fail(error, BT_BAD_INPUT, "--improve is not available in this build");
}
