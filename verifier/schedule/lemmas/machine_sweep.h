/* What the sweep over machines holds between two events is what runs in the cells between them. */
#ifndef BT_VERIFIER_SCHEDULE_LEMMAS_MACHINE_SWEEP_H
#define BT_VERIFIER_SCHEDULE_LEMMAS_MACHINE_SWEEP_H

#include "schedule/lemmas/busy_area.h"
#include "schedule/lemmas/order.h"

/*@ // At position p the sweep has passed the start of row r, but not its end.
    logic boolean is_held(bt_row *rows, int32_t *order, integer m, integer p, integer r) =
      is_passed(rows, 0, order, 2 * m, p, r) && !is_passed(rows, 0, order, 2 * m, p, -1 - r);

    logic integer held_rows(bt_row *rows, int32_t *order, integer m, integer p, integer r) =
      r <= 0 ? 0 : held_rows(rows, order, m, p, r - 1) +
                   (is_held(rows, order, m, p, r - 1) ? 1 : 0);

    logic integer held_height(bt_job *jobs, bt_row *rows, int32_t *order, integer m, integer p,
                              integer r) =
      r <= 0 ? 0 : held_height(jobs, rows, order, m, p, r - 1) +
                   (is_held(rows, order, m, p, r - 1) ? jobs[rows[r - 1].job].height : 0);

    logic integer height_change(bt_job *jobs, bt_row *rows, integer e) =
      e < 0 ? -jobs[rows[event_row(e)].job].height : jobs[rows[e].job].height;

    // The cell of the event at position p; outside the order, the first or the last of all cells.
    logic integer machine_at(bt_row *rows, int32_t *order, integer m, integer p) =
      p < 0 ? 0 : p >= 2 * m ? BT_MAX_MACHINES : event_group(rows, 0, order[p]);

    logic integer time_at(bt_row *rows, int32_t *order, integer m, integer p) =
      p < 0 || p >= 2 * m ? -BT_TIME_LIMIT : event_time(rows, order[p]);

    predicate is_cell_before(bt_row *rows, int32_t *order, integer m, integer p, integer k,
                             integer t) =
      p >= 2 * m ||
      (p >= 0 && cell_precedes(k, t, machine_at(rows, order, m, p), time_at(rows, order, m, p)));

    predicate is_cell_between(bt_row *rows, int32_t *order, integer m, integer p, integer k,
                              integer t) =
      !is_cell_before(rows, order, m, p - 1, k, t) && is_cell_before(rows, order, m, p, k, t);

    logic integer area_at(bt_row *rows, int32_t *order, integer m, integer p) =
      busy_area(rows, m, machine_at(rows, order, m, p), time_at(rows, order, m, p));

    logic integer slot_at(bt_row *rows, int32_t *order, integer m, integer p, integer t) =
      busy_in_slot(rows, m, machine_at(rows, order, m, p), time_at(rows, order, m, p), t);

    predicate have_heights(bt_job *jobs, bt_row *rows, integer m, integer capacity) =
      \forall integer r; 0 <= r < m ==> 0 <= jobs[rows[r].job].height <= capacity;
*/

/*@ ghost
  /@ requires range: are_in_range(rows, m) && 0 <= p <= 2 * m;
     requires heights: have_heights(jobs, rows, m, capacity);
     requires readable: BT_READABLE(order, 2 * m);
     requires sorted: is_sorted(rows, 0, order, -m, m);
     terminates \true;
     assigns \nothing;
     ensures bounded: 0 <= held_rows(rows, order, m, p, m) <= m &&
       0 <= held_height(jobs, rows, order, m, p, m);
     ensures idle: machine_at(rows, order, m, p - 1) != machine_at(rows, order, m, p) || p == 0 ==>
       held_rows(rows, order, m, p, m) == 0 && held_height(jobs, rows, order, m, p, m) == 0;
     ensures load: \forall integer k, t; is_cell_between(rows, order, m, p, k, t) ==>
       load(jobs, rows, m, k, t) == held_height(jobs, rows, order, m, p, m);
     ensures tenants: \forall integer k, t; is_cell_between(rows, order, m, p, k, t) ==>
       tenants(rows, m, k, t) == held_rows(rows, order, m, p, m);
  @/
  void bt_lemma_between_events(const bt_job *jobs, int64_t capacity, const bt_row *rows, int64_t m,
                               const int32_t *order, int64_t p);

  /@ requires range: are_in_range(rows, m) && 0 <= p < 2 * m;
     requires heights: have_heights(jobs, rows, m, capacity);
     requires readable: BT_READABLE(order, 2 * m);
     requires sorted: is_sorted(rows, 0, order, -m, m);
     terminates \true;
     assigns \nothing;
     ensures rows: held_rows(rows, order, m, p + 1, m) ==
       held_rows(rows, order, m, p, m) + (order[p] < 0 ? -1 : 1);
     ensures height: held_height(jobs, rows, order, m, p + 1, m) ==
       held_height(jobs, rows, order, m, p, m) + height_change(jobs, rows, order[p]);
     ensures all_running: order[p] >= 0 ==> held_height(jobs, rows, order, m, p + 1, m) <=
       load(jobs, rows, m, rows[order[p]].machine, rows[order[p]].start);
  @/
  void bt_lemma_pass_event(const bt_job *jobs, int64_t capacity, const bt_row *rows, int64_t m,
                           const int32_t *order, int64_t p);

  /@ requires range: are_in_range(rows, m) && 0 <= p <= 2 * m;
     requires readable: BT_READABLE(rows, m) && BT_READABLE(order, 2 * m);
     requires sorted: is_sorted(rows, 0, order, -m, m);
     requires one_machine: count > 0 ==>
       machine_at(rows, order, m, p - 1) == machine_at(rows, order, m, p);
     requires steady: \forall integer k, t; is_cell_between(rows, order, m, p, k, t) ==>
       tenants(rows, m, k, t) == count;
     terminates \true;
     assigns \nothing;
     ensures grown: area_at(rows, order, m, p) == area_at(rows, order, m, p - 1) +
       (count > 0 ? time_at(rows, order, m, p) - time_at(rows, order, m, p - 1) : 0);
     ensures slots: \forall integer t; -BT_TIME_LIMIT <= t < BT_TIME_LIMIT ==>
       slot_at(rows, order, m, p, t) == slot_at(rows, order, m, p - 1, t) +
       (count > 0 && time_at(rows, order, m, p - 1) <= t < time_at(rows, order, m, p) ? 1 : 0);
     ensures part: p < 2 * m ==> 0 <= area_at(rows, order, m, p) <= busy_time(rows, m);
  @/
  void bt_lemma_area_between_events(const bt_row *rows, int64_t m, const int32_t *order, int64_t p,
                                    int64_t count);
*/

#endif
