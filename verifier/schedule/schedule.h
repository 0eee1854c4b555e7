/* The schedule checker. It trusts nothing in the rows or in the orders, and takes O(n + m). */
#ifndef BT_VERIFIER_SCHEDULE_SCHEDULE_H
#define BT_VERIFIER_SCHEDULE_SCHEDULE_H

#include "model.h"
#include "schedule/lemmas/machine_sweep.h"

#define BT_SCHEDULE_VIOLATION (-1)
/* Says nothing about the rows: the caller sorted them wrongly. */
#define BT_SCHEDULE_UNSORTED (-2)

/* Accepts the rows by returning their busy time; otherwise returns one of the two codes above.
   `by_job` lists the m starts, and `by_machine` all 2m events, in the order of events.acsl. */
/*@ requires jobs: BT_READABLE(jobs, n);
    requires instance: is_instance(jobs, n, capacity);
    requires rows: 0 <= m <= BT_MAX_ROWS && BT_READABLE(rows, m);
    requires orders: BT_READABLE(by_job, m) && BT_READABLE(by_machine, 2 * m);
    terminates \true;
    assigns \nothing;
    ensures schedule_sound: \result >= 0 ==>
      feasible(jobs, n, capacity, rows, m) && \result == busy_time(rows, m);
    ensures orders: \result >= 0 ==> are_in_range(rows, m) && name_jobs(rows, m, n) &&
      have_heights(jobs, rows, m, capacity) && is_sorted(rows, 1, by_job, 0, m) &&
      is_sorted(rows, 0, by_machine, -m, m);
    ensures schedule_complete: \result == BT_SCHEDULE_VIOLATION ==>
      !feasible(jobs, n, capacity, rows, m);
    ensures schedule_decided:
      is_sorted(rows, 1, by_job, 0, m) && is_sorted(rows, 0, by_machine, -m, m) ==>
      \result >= 0 || \result == BT_SCHEDULE_VIOLATION;
*/
int64_t bt_check_schedule(const bt_job *jobs, int64_t n, int64_t capacity, const bt_row *rows,
                          int64_t m, const int32_t *by_job, const int32_t *by_machine);

#endif
