/* Finds the most machines that are in use in any slot, whole ones included, in O(m). */
#ifndef BT_VERIFIER_SCHEDULE_PEAK_H
#define BT_VERIFIER_SCHEDULE_PEAK_H

#include "schedule/periods.acsl"

#define BT_PEAK_UNKNOWN (-1)

/*@ logic integer with_whole(int64_t *whole, integer count, integer more) =
      whole == \null ? count : count + more;

    // The hints are what schedule_hints.h describes, and the peak fits 63 bits.
    predicate show_peak(int64_t *whole, bt_row *rows, integer m, int32_t *by_machine, bt_job *sizes,
                        bt_row *periods, integer count, int32_t *by_time) =
      \let total = with_whole(whole, count, m);
      sizes[0].height == 1 && are_periods(rows, by_machine, m, periods, count) &&
      (whole != \null ==> repeat_rows(whole, rows, m, sizes, periods, count)) &&
      total <= BT_MAX_ROWS && is_sorted(periods, 0, by_time, -total, total) &&
      uses_at_most(whole, rows, m, INT64_MAX);
*/

/*@ requires rows: are_in_range(rows, m) && name_jobs(rows, m, n) && 0 <= n <= BT_MAX_JOBS;
    requires heights: have_heights(jobs, rows, m, capacity);
    requires readable: BT_READABLE(rows, m) && BT_READABLE(by_machine, 2 * m);
    requires sorted: is_sorted(rows, 0, by_machine, -m, m);
    requires whole: whole != \null ==> BT_READABLE(whole, n);
    requires sizes: BT_READABLE(sizes, with_whole(whole, 1, n));
    requires periods: 0 <= count <= BT_MAX_ROWS && BT_READABLE(periods, with_whole(whole, count, m));
    requires by_time: BT_READABLE(by_time, 2 * with_whole(whole, count, m));
    terminates \true;
    assigns \nothing;
    ensures peak_exact: \result == BT_PEAK_UNKNOWN || (0 <= \result && is_peak(whole, rows, m, \result));
    ensures peak_found: show_peak(whole, rows, m, by_machine, sizes, periods, count, by_time) ==>
      \result != BT_PEAK_UNKNOWN;
*/
int64_t bt_find_peak(const int64_t *whole, const bt_row *rows, int64_t m, const int32_t *by_machine,
                     const bt_job *sizes, const bt_row *periods, int64_t count,
                     const int32_t *by_time)
    /*@ ghost (const bt_job *jobs, int64_t n, int64_t capacity) */;

#endif
