/* Confirms that the periods of schedule_hints.h load their machine with the machines in use. */
#ifndef BT_VERIFIER_SCHEDULE_PERIODS_H
#define BT_VERIFIER_SCHEDULE_PERIODS_H

#include "schedule/periods.acsl"

/*@ requires rows: are_in_range(rows, m) && have_heights(jobs, rows, m, capacity);
    requires readable: BT_READABLE(rows, m) && BT_READABLE(order, 2 * m);
    requires sorted: is_sorted(rows, 0, order, -m, m);
    requires periods: 0 <= count && BT_READABLE(periods, count) && sizes[0].height == 1;
    terminates \true;
    assigns \nothing;
    ensures complete: are_periods(rows, order, m, periods, count) ==> \result;
    ensures periods: \result ==> \forall integer i; 0 <= i < count ==> is_period(periods, i);
    ensures load: \result ==> \forall integer t; is_slot(t) ==>
      load(sizes, periods, count, 0, t) == machines_on(rows, m, t, BT_MAX_MACHINES);
*/
bool bt_are_periods(const bt_row *rows, int64_t m, const int32_t *order, const bt_row *periods,
                    int64_t count)
    /*@ ghost (const bt_job *jobs, int64_t capacity, const bt_job *sizes) */;

/*@ requires rows: are_in_range(rows, m) && name_jobs(rows, m, n) && n <= BT_MAX_JOBS;
    requires readable: BT_READABLE(rows, m) && BT_READABLE(whole, n) && whole != \null;
    requires periods: 0 <= count <= BT_MAX_ROWS && BT_READABLE(periods, count + m);
    requires sizes: BT_READABLE(sizes, n + 1) && are_loads(sizes, n + 1, periods, count);
    terminates \true;
    assigns \nothing;
    ensures complete: repeat_rows(whole, rows, m, sizes, periods, count) ==> \result;
    ensures loads: \result ==> are_loads(sizes, n + 1, periods, count + m);
    ensures load: \result ==> \forall integer t; load(sizes, periods, count + m, 0, t) ==
      load(sizes, periods, count, 0, t) + whole_on(whole, rows, m, t);
*/
bool bt_repeat_rows(const int64_t *whole, const bt_row *rows, int64_t m, const bt_job *sizes,
                    const bt_row *periods, int64_t count) /*@ ghost (int64_t n) */;

#endif
