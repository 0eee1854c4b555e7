#include "schedule/schedule_machines.h"

#include "schedule/events.h"

/*@ predicate fits_before(bt_job *jobs, integer capacity, bt_row *rows, int32_t *order, integer m,
                          integer p) =
      \forall integer k, t; is_cell_before(rows, order, m, p, k, t) ==>
        load(jobs, rows, m, k, t) <= capacity;
*/

/*@ requires rows: name_jobs(rows, m, n) && -m <= event < m;
    requires heights: have_heights(jobs, rows, m, capacity);
    requires readable: BT_READABLE(jobs, n) && BT_READABLE(rows, m);
    assigns \nothing;
    ensures change: \result == height_change(jobs, rows, event);
    ensures bounded: -capacity <= \result <= capacity && (event < 0 ==> \result <= 0);
*/
static int64_t height_change(const bt_job *jobs, const bt_row *rows, int32_t event)
/*@ ghost (int64_t n, int64_t capacity, int64_t m) */ {
  const int64_t height = jobs[rows[bt_event_row(event)].job].height;
  return event < 0 ? -height : height;
}

/*@ ghost
  /@ requires range: are_in_range(rows, m) && at == 2 * m;
     requires heights: 0 <= capacity && have_heights(jobs, rows, m, capacity);
     requires readable: BT_READABLE(rows, m) && BT_READABLE(order, 2 * m);
     requires sorted: is_sorted(rows, 0, order, -m, m);
     requires fits: fits_before(jobs, capacity, rows, order, m, at - 1);
     assigns \nothing;
     ensures fits: \forall integer k, t; load(jobs, rows, m, k, t) <= capacity;
     ensures all_busy: 0 <= area_at(rows, order, m, at - 1) == busy_time(rows, m);
  @/
  static void after_last_event(const bt_job *jobs, int64_t capacity, const bt_row *rows, int64_t m,
                               const int32_t *order, int64_t at) {
    bt_lemma_between_events(jobs, capacity, rows, m, order, at);
    bt_lemma_area_between_events(rows, m, order, at, 0);
    bt_lemma_area_ends(rows, m);
    bt_lemma_area_within(rows, m, 0, 0);
    /@ assert the_rest: \forall integer k, t;
         is_cell_between(rows, order, m, at, k, t) || load(jobs, rows, m, k, t) <= capacity;
    @/
  }
*/

int64_t bt_sweep_machines(const bt_job *jobs, int64_t capacity, const bt_row *rows, int64_t m,
                          const int32_t *order) /*@ ghost (int64_t n) */ {
  int64_t now = -BT_TIME_LIMIT;
  int64_t load = 0;
  int64_t tenants = 0;
  int64_t busy = 0;
  int64_t at = 0;
  //@ ghost bt_lemma_area_ends(rows, m);
  //@ ghost bt_lemma_between_events(jobs, capacity, rows, m, order, 0);
  /*@ loop invariant range: 0 <= at <= 2 * m;
      loop invariant now: now == time_at(rows, order, m, at - 1);
      loop invariant now_in_range: -BT_TIME_LIMIT <= now < BT_TIME_LIMIT;
      loop invariant load: load == held_height(jobs, rows, order, m, at, m) && load <= capacity;
      loop invariant tenants: tenants == held_rows(rows, order, m, at, m);
      loop invariant busy: busy == area_at(rows, order, m, at - 1);
      loop invariant fits: fits_before(jobs, capacity, rows, order, m, at - 1);
      loop assigns at, now, load, tenants, busy;
      loop variant 2 * m - at;
  */
  for (; at < 2 * m; at++) {
    //@ ghost bt_lemma_between_events(jobs, capacity, rows, m, order, at);
    //@ ghost bt_lemma_area_between_events(rows, m, order, at, tenants);
    //@ ghost bt_lemma_pass_event(jobs, capacity, rows, m, order, at);
    const int32_t event = order[at];
    const int64_t before = now;
    now = bt_event_time(rows, event);
    busy += tenants > 0 ? now - before : 0;
    load += height_change(jobs, rows, event) /*@ ghost (n, capacity, m) */;
    tenants += event < 0 ? -1 : 1;
    if (load > capacity)
      return BT_SCHEDULE_VIOLATION;
  }
  //@ ghost after_last_event(jobs, capacity, rows, m, order, at);
  return busy;
}
