#include "schedule/peak.h"

#include "schedule/events.h"
#include "schedule/lemmas/load_sweep.h"
#include "schedule/periods.h"

/*@ requires loads: BT_HAS_LOADS && BT_READABLE(sizes, size_count);
    assigns \nothing;
    ensures range: BT_PEAK_UNKNOWN <= \result;
    ensures most: \result >= 0 ==> \forall integer t; load(sizes, periods, m, 0, t) <= \result;
    ensures reached: reaches(sizes, periods, m, \result >= 0 ? \result : INT64_MAX + 1);
*/
static int64_t greatest_load(const bt_job *sizes, const bt_row *periods, int64_t m,
                             const int32_t *order) /*@ ghost (int64_t size_count) */ {
  int64_t load = 0;
  int64_t greatest = 0;
  //@ ghost bt_lemma_first_load(sizes, size_count, periods, m, order);
  /*@ loop invariant range: 0 <= at <= 2 * m && 0 <= load <= greatest;
      loop invariant load: load == held_height(sizes, periods, order, m, at, m);
      loop invariant most: loads_at_most(sizes, periods, order, m, at - 1, greatest);
      loop invariant reached: reaches(sizes, periods, m, greatest);
      loop assigns at, load, greatest;
      loop variant 2 * m - at;
  */
  for (int64_t at = 0; at < 2 * m; at++) {
    //@ ghost bt_lemma_steady_load(sizes, size_count, periods, m, order, at, greatest);
    //@ ghost bt_lemma_next_load(sizes, size_count, periods, m, order, at);
    const int32_t event = order[at];
    const int64_t height = sizes[periods[bt_event_row(event)].job].height;
    if (event >= 0 && height > INT64_MAX - load)
      return BT_PEAK_UNKNOWN;
    load = event < 0 ? load - height : load + height;
    greatest = load > greatest ? load : greatest;
  }
  //@ ghost bt_lemma_steady_load(sizes, size_count, periods, m, order, 2 * m, greatest);
  return greatest;
}

/*@ requires loads: 0 <= total <= BT_MAX_ROWS && are_loads(sizes, size_count, periods, total);
    requires readable: BT_READABLE(sizes, size_count) && BT_READABLE(periods, total) &&
      BT_READABLE(by_time, 2 * total);
    requires in_use: \forall integer t; is_slot(t) ==>
      load(sizes, periods, total, 0, t) == machines_in_use(whole, rows, m, t);
    assigns \nothing;
    ensures exact: \result == BT_PEAK_UNKNOWN || (0 <= \result && is_peak(whole, rows, m, \result));
    ensures found: is_sorted(periods, 0, by_time, -total, total) &&
      uses_at_most(whole, rows, m, INT64_MAX) ==> \result != BT_PEAK_UNKNOWN;
*/
static int64_t peak_of_periods(const bt_job *sizes, const bt_row *periods, int64_t total,
                               const int32_t *by_time)
/*@ ghost (int64_t size_count, const int64_t *whole, const bt_row *rows, int64_t m) */ {
  if (!bt_events_are_sorted(periods, false, by_time, -total, total))
    return BT_PEAK_UNKNOWN;
  return greatest_load(sizes, periods, total, by_time) /*@ ghost (size_count) */;
}

int64_t bt_find_peak(const int64_t *whole, const bt_row *rows, int64_t m, const int32_t *by_machine,
                     const bt_job *sizes, const bt_row *periods, int64_t count,
                     const int32_t *by_time)
/*@ ghost (const bt_job *jobs, int64_t n, int64_t capacity) */ {
  if (sizes[0].height != 1 ||
      !bt_are_periods(rows, m, by_machine, periods, count) /*@ ghost (jobs, capacity, sizes) */)
    return BT_PEAK_UNKNOWN;
  if (!whole) {
    //@ ghost bt_lemma_none_whole(whole, rows, m);
    //@ ghost bt_lemma_periods_are_loads(sizes, 1, periods, count);
    return peak_of_periods(sizes, periods, count, by_time) /*@ ghost (1, whole, rows, m) */;
  }
  //@ ghost bt_lemma_periods_are_loads(sizes, n + 1, periods, count);
  if (count + m > BT_MAX_ROWS ||
      !bt_repeat_rows(whole, rows, m, sizes, periods, count) /*@ ghost (n) */)
    return BT_PEAK_UNKNOWN;
  return peak_of_periods(sizes, periods, count + m, by_time) /*@ ghost (n + 1, whole, rows, m) */;
}
