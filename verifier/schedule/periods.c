#include "schedule/periods.h"

#include "schedule/events.h"
#include "schedule/lemmas/period_sweep.h"

/*@ requires readable: \valid_read(periods + i) && \initialized(periods + i);
    assigns \nothing;
    ensures exact: \result <==> is_period(periods, i) &&
      (starts ==> periods[i].start == now) && (ends ==> periods[i].end == now);
*/
static bool agrees(const bt_row *periods, int64_t i, bool starts, bool ends, int64_t now) {
  const int64_t start = periods[i].start;
  const int64_t end = periods[i].end;
  return periods[i].job == 0 && periods[i].machine == 0 && -BT_TIME_LIMIT < start && start < end &&
         end < BT_TIME_LIMIT && (!starts || start == now) && (!ends || end == now);
}

bool bt_are_periods(const bt_row *rows, int64_t m, const int32_t *order, const bt_row *periods,
                    int64_t count)
/*@ ghost (const bt_job *jobs, int64_t capacity, const bt_job *sizes) */ {
  int64_t tenants = 0;
  int64_t ended = 0;
  //@ ghost bt_lemma_no_period(jobs, capacity, rows, m, order, sizes, periods);
  /*@ loop invariant range: 0 <= at <= 2 * m && 0 <= ended <= count && 0 <= tenants <= m;
      loop invariant tenants: tenants == held_rows(rows, order, m, at, m);
      loop invariant ended: ended == periods_ended(rows, order, m, at);
      loop invariant periods: \forall integer i; 0 <= i < ended ==> is_period(periods, i);
      loop invariant load: loads_so_far(rows, order, m, at, sizes, periods, ended, tenants);
      loop assigns at, tenants, ended;
      loop variant 2 * m - at;
  */
  for (int64_t at = 0; at < 2 * m; at++) {
    //@ ghost bt_lemma_next_period(jobs, capacity, rows, m, order, at, sizes, periods, ended, tenants);
    /*@ assert needed: are_periods(rows, order, m, periods, count) ==>
          is_in_period(rows, order, m, periods, count, at); */
    const int32_t event = order[at];
    const int64_t after = event < 0 ? tenants - 1 : tenants + 1;
    if (ended == count ||
        !agrees(periods, ended, tenants == 0, after == 0, bt_event_time(rows, event)))
      return false;
    tenants = after;
    ended += after == 0;
  }
  //@ ghost bt_lemma_all_periods(jobs, capacity, rows, m, order, sizes, periods, ended, tenants);
  return ended == count;
}

/*@ requires row: \valid_read(rows + r) && \initialized(rows + r) && 0 <= rows[r].job < n;
    requires period: \valid_read(periods + i) && \initialized(periods + i);
    requires sizes: n <= BT_MAX_JOBS && BT_READABLE(whole, n) && BT_READABLE(sizes, n + 1);
    assigns \nothing;
    ensures exact: \result <==> repeats_row(whole, rows, r, sizes, periods, i);
*/
static bool repeats_row(const int64_t *whole, const bt_row *rows, int64_t r, const bt_job *sizes,
                        const bt_row *periods, int64_t i) /*@ ghost (int64_t n) */ {
  const int64_t job = rows[r].job;
  return periods[i].job == job + 1 && periods[i].machine == 0 &&
         periods[i].start == rows[r].start && periods[i].end == rows[r].end && 0 <= whole[job] &&
         sizes[job + 1].height == whole[job];
}

bool bt_repeat_rows(const int64_t *whole, const bt_row *rows, int64_t m, const bt_job *sizes,
                    const bt_row *periods, int64_t count) /*@ ghost (int64_t n) */ {
  /*@ loop invariant range: 0 <= r <= m;
      loop invariant loads: are_loads(sizes, n + 1, periods, count + r);
      loop invariant load: \forall integer t; load(sizes, periods, count + r, 0, t) ==
        load(sizes, periods, count, 0, t) + whole_on(whole, rows, r, t);
      loop assigns r;
      loop variant m - r;
  */
  for (int64_t r = 0; r < m; r++)
    if (!repeats_row(whole, rows, r, sizes, periods, count + r) /*@ ghost (n) */)
      return false;
  return true;
}
