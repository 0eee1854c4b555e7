/* Linked in place of bt_solve, this makes a program whose `offline` runs every job at its arrival. */
#include "solve/solve.h"

typedef bt_status solver(const bt_job *jobs, int64_t n, int64_t capacity, bt_algorithm rule,
                         const bt_monitor *monitor, bt_solution *solution, bt_error *error);

/* The linker's --wrap chooses these names. */
solver real_solve __asm__("__real_bt_solve");
solver wrong_solve __asm__("__wrap_bt_solve");

bt_status wrong_solve(const bt_job *jobs, int64_t n, int64_t capacity, bt_algorithm rule,
                      const bt_monitor *monitor, bt_solution *solution, bt_error *error) {
  return real_solve(jobs, n, capacity, rule == BT_OFFLINE ? BT_ASAP : rule, monitor, solution,
                    error);
}
