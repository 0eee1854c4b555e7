/* What a schedule asks of the machines. */
#ifndef BT_VERIFIER_SCHEDULE_SCHEDULE_MACHINES_H
#define BT_VERIFIER_SCHEDULE_SCHEDULE_MACHINES_H

#include "model.h"
#include "schedule/events.acsl"
#include "schedule/lemmas/machine_sweep.h"
#include "schedule/schedule.h"

/* Returns the busy time, or BT_SCHEDULE_VIOLATION if a machine is ever over its capacity. */
/*@ requires rows: are_in_range(rows, m) && name_jobs(rows, m, n);
    requires heights: 0 <= capacity < BT_CAPACITY_LIMIT && have_heights(jobs, rows, m, capacity);
    requires no_overflow: busy_time(rows, m) <= BT_MAX_TOTAL_PROCESSING;
    requires readable: BT_READABLE(jobs, n) && BT_READABLE(rows, m) && BT_READABLE(order, 2 * m);
    requires sorted: is_sorted(rows, 0, order, -m, m);
    terminates \true;
    assigns \nothing;
    ensures verdict: \result >= 0 || \result == BT_SCHEDULE_VIOLATION;
    ensures fits: \result >= 0 ==> \forall integer k, t; load(jobs, rows, m, k, t) <= capacity;
    ensures overloaded: \result < 0 ==> \exists integer k, t; load(jobs, rows, m, k, t) > capacity;
    ensures busy_time: \result >= 0 ==> \result == busy_time(rows, m);
*/
int64_t bt_sweep_machines(const bt_job *jobs, int64_t capacity, const bt_row *rows, int64_t m,
                          const int32_t *order) /*@ ghost (int64_t n) */;

#endif
