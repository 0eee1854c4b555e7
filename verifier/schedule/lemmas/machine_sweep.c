#include "schedule/lemmas/machine_sweep.h"

/*@ ghost
  /@ requires range: are_in_range(rows, m) && 0 <= p <= 2 * m && 0 <= r < m;
     requires readable: BT_READABLE(order, 2 * m);
     requires sorted: is_sorted(rows, 0, order, -m, m);
     assigns \nothing;
     ensures one_machine: is_held(rows, order, m, p, r) ==>
       p > 0 && machine_at(rows, order, m, p - 1) == machine_at(rows, order, m, p);
     ensures running: \forall integer k, t; is_cell_between(rows, order, m, p, k, t) ==>
       (is_held(rows, order, m, p, r) <==> rows[r].machine == k && covers(rows, r, t));
  @/
  static void row_between_events(const bt_row *rows, int64_t m, const int32_t *order, int64_t p,
                                 int64_t r) {
    bt_lemma_nothing_between(rows, 0, order, -m, m, p);
    /@ assert its_end: event_row(-1 - r) == r; @/
  }

  void bt_lemma_between_events(const bt_job *jobs, int64_t capacity, const bt_row *rows, int64_t m,
                               const int32_t *order, int64_t p) {
    /@ loop invariant range: 0 <= r <= m;
       loop invariant bounded: 0 <= held_rows(rows, order, m, p, r) <= r &&
         0 <= held_height(jobs, rows, order, m, p, r);
       loop invariant idle:
         machine_at(rows, order, m, p - 1) != machine_at(rows, order, m, p) || p == 0 ==>
         held_rows(rows, order, m, p, r) == 0 && held_height(jobs, rows, order, m, p, r) == 0;
       loop invariant load: \forall integer k, t; is_cell_between(rows, order, m, p, k, t) ==>
         load(jobs, rows, r, k, t) == held_height(jobs, rows, order, m, p, r);
       loop invariant tenants: \forall integer k, t; is_cell_between(rows, order, m, p, k, t) ==>
         tenants(rows, r, k, t) == held_rows(rows, order, m, p, r);
       loop assigns r;
       loop variant m - r;
    @/
    for (int64_t r = 0; r < m; r++)
      row_between_events(rows, m, order, p, r);
  }

  /@ requires range: are_in_range(rows, m) && 0 <= p < 2 * m && 0 <= r < m;
     requires readable: BT_READABLE(order, 2 * m);
     requires sorted: is_sorted(rows, 0, order, -m, m);
     assigns \nothing;
     ensures starts: order[p] == r ==>
       !is_held(rows, order, m, p, r) && is_held(rows, order, m, p + 1, r);
     ensures ends: order[p] == -1 - r ==>
       is_held(rows, order, m, p, r) && !is_held(rows, order, m, p + 1, r);
     ensures stays: event_row(order[p]) != r ==>
       (is_held(rows, order, m, p, r) <==> is_held(rows, order, m, p + 1, r));
     ensures running: order[p] >= 0 && is_held(rows, order, m, p + 1, r) ==>
       rows[r].machine == rows[order[p]].machine && covers(rows, r, rows[order[p]].start);
  @/
  static void row_at_event(const bt_row *rows, int64_t m, const int32_t *order, int64_t p,
                           int64_t r) {
    bt_lemma_nothing_between(rows, 0, order, -m, m, p + 1);
    /@ assert its_end: event_row(-1 - r) == r; @/
  }

  void bt_lemma_pass_event(const bt_job *jobs, int64_t capacity, const bt_row *rows, int64_t m,
                           const int32_t *order, int64_t p) {
    /@ loop invariant range: 0 <= r <= m;
       loop invariant rows: held_rows(rows, order, m, p + 1, r) == held_rows(rows, order, m, p, r) +
         (r <= event_row(order[p]) ? 0 : order[p] < 0 ? -1 : 1);
       loop invariant height: held_height(jobs, rows, order, m, p + 1, r) ==
         held_height(jobs, rows, order, m, p, r) +
         (r <= event_row(order[p]) ? 0 : height_change(jobs, rows, order[p]));
       loop invariant all_running: order[p] >= 0 ==> held_height(jobs, rows, order, m, p + 1, r) <=
         load(jobs, rows, r, rows[order[p]].machine, rows[order[p]].start);
       loop assigns r;
       loop variant m - r;
    @/
    for (int64_t r = 0; r < m; r++)
      row_at_event(rows, m, order, p, r);
  }

  /@ requires range: are_in_range(rows, m) && -1 <= p <= 2 * m;
     requires readable: BT_READABLE(rows, m) && BT_READABLE(order, 2 * m);
     requires sorted: is_sorted(rows, 0, order, -m, m);
     assigns \nothing;
     ensures machine: \result == machine_at(rows, order, m, p);
     ensures in_range: 0 <= \result && (p < 2 * m ==> \result < BT_MAX_MACHINES);
  @/
  static int64_t machine_at(const bt_row *rows, int64_t m, const int32_t *order, int64_t p) {
    if (p < 0 || p >= 2 * m)
      return p < 0 ? 0 : BT_MAX_MACHINES;
    return order[p] < 0 ? rows[-1 - order[p]].machine : rows[order[p]].machine;
  }

  /@ requires range: are_in_range(rows, m) && -1 <= p <= 2 * m;
     requires readable: BT_READABLE(rows, m) && BT_READABLE(order, 2 * m);
     requires sorted: is_sorted(rows, 0, order, -m, m);
     assigns \nothing;
     ensures time: \result == time_at(rows, order, m, p);
     ensures in_range: -BT_TIME_LIMIT <= \result < BT_TIME_LIMIT;
  @/
  static int64_t time_at(const bt_row *rows, int64_t m, const int32_t *order, int64_t p) {
    if (p < 0 || p >= 2 * m)
      return -BT_TIME_LIMIT;
    return order[p] < 0 ? rows[-1 - order[p]].end : rows[order[p]].start;
  }

  void bt_lemma_area_between_events(const bt_row *rows, int64_t m, const int32_t *order, int64_t p,
                                    int64_t count) {
    bt_lemma_area_grows(rows, m, machine_at(rows, m, order, p - 1), time_at(rows, m, order, p - 1),
                        machine_at(rows, m, order, p), time_at(rows, m, order, p), count);
    if (p < 2 * m)
      bt_lemma_area_within(rows, m, machine_at(rows, m, order, p), time_at(rows, m, order, p));
  }
*/
