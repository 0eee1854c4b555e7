/* Busy time is defined slot by slot, but the checker adds it up machine by machine. */
#ifndef BT_VERIFIER_SCHEDULE_LEMMAS_BUSY_AREA_H
#define BT_VERIFIER_SCHEDULE_LEMMAS_BUSY_AREA_H

#include "problem.acsl"

/*@ // A cell is one slot of one machine. Cells are ordered by machine, then by time.
    predicate cell_precedes(integer k, integer t, integer machine, integer now) =
      k < machine || (k == machine && t < now);

    // How many busy cells precede (machine, now), among the slots before t.
    logic integer busy_cells(bt_row *rows, integer m, integer machine, integer now, integer t) =
      t <= -BT_TIME_LIMIT ? 0 : busy_cells(rows, m, machine, now, t - 1) +
                                machines_on(rows, m, t - 1, t - 1 < now ? machine + 1 : machine);

    // The same in slot t alone.
    logic integer busy_in_slot(bt_row *rows, integer m, integer machine, integer now, integer t) =
      machines_on(rows, m, t, t < now ? machine + 1 : machine);

    logic integer busy_area(bt_row *rows, integer m, integer machine, integer now) =
      busy_cells(rows, m, machine, now, BT_TIME_LIMIT);
*/

/*@ ghost
  /@ terminates \true;
     assigns \nothing;
     ensures none: busy_area(rows, m, 0, -BT_TIME_LIMIT) == 0;
     ensures all: busy_area(rows, m, BT_MAX_MACHINES, -BT_TIME_LIMIT) == busy_time(rows, m);
  @/
  void bt_lemma_area_ends(const bt_row *rows, int64_t m);

  /@ requires machine: 0 <= machine < BT_MAX_MACHINES;
     terminates \true;
     assigns \nothing;
     ensures part: 0 <= busy_area(rows, m, machine, now) <= busy_time(rows, m);
  @/
  void bt_lemma_area_within(const bt_row *rows, int64_t m, int64_t machine, int64_t now);

  /@ requires machines: 0 <= machine <= next_machine <= BT_MAX_MACHINES;
     requires times: -BT_TIME_LIMIT <= now < BT_TIME_LIMIT &&
       -BT_TIME_LIMIT <= next < BT_TIME_LIMIT;
     requires forward: !cell_precedes(next_machine, next, machine, now);
     requires one_machine: count > 0 ==> machine == next_machine;
     requires steady: \forall integer k, t;
       !cell_precedes(k, t, machine, now) && cell_precedes(k, t, next_machine, next) ==>
       tenants(rows, m, k, t) == count;
     terminates \true;
     assigns \nothing;
     ensures grown: busy_area(rows, m, next_machine, next) ==
       busy_area(rows, m, machine, now) + (count > 0 ? next - now : 0);
     ensures slots: \forall integer t; -BT_TIME_LIMIT <= t < BT_TIME_LIMIT ==>
       busy_in_slot(rows, m, next_machine, next, t) ==
       busy_in_slot(rows, m, machine, now, t) + (count > 0 && now <= t < next ? 1 : 0);
  @/
  void bt_lemma_area_grows(const bt_row *rows, int64_t m, int64_t machine, int64_t now,
                           int64_t next_machine, int64_t next, int64_t count);
*/

#endif
