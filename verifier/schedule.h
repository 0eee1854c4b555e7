/* The schedule checker. It trusts nothing in the rows or in the orders, and takes O(n + m). */
#ifndef BT_VERIFIER_SCHEDULE_H
#define BT_VERIFIER_SCHEDULE_H

#include "events.acsl"
#include "model.h"

typedef enum {
  BT_SCHEDULE_ACCEPTED,
  BT_SCHEDULE_VIOLATION,
  BT_SCHEDULE_UNSORTED /* Says nothing about the rows: the caller sorted them wrongly. */
} bt_schedule_verdict;

typedef struct {
  bt_schedule_verdict verdict;
  int64_t busy_time; /* Of an accepted schedule. */
} bt_schedule_check;

/* `by_job` lists the m starts, and `by_machine` all 2m events, in the order of events.acsl. */
/*@ requires jobs: \valid_read(jobs + (0 .. n - 1)) && \initialized(jobs + (0 .. n - 1));
    requires instance: is_instance(jobs, n, capacity);
    requires rows: are_readable_rows(rows, m);
    requires orders: is_readable_order(by_job, m) && is_readable_order(by_machine, 2 * m);
    terminates \true;
    assigns \nothing;
    ensures schedule_sound: \result.verdict == BT_SCHEDULE_ACCEPTED ==>
      feasible(jobs, n, capacity, rows, m) && \result.busy_time == busy_time(rows, m);
    ensures schedule_complete: \result.verdict == BT_SCHEDULE_VIOLATION ==>
      !feasible(jobs, n, capacity, rows, m);
    ensures schedule_decided:
      is_sorted(rows, 1, by_job, 0, m) && is_sorted(rows, 0, by_machine, -m, m) ==>
      \result.verdict == BT_SCHEDULE_ACCEPTED || \result.verdict == BT_SCHEDULE_VIOLATION;
*/
bt_schedule_check bt_check_schedule(const bt_job *jobs, int64_t n, int64_t capacity,
                                    const bt_row *rows, int64_t m, const int32_t *by_job,
                                    const int32_t *by_machine);

#endif
