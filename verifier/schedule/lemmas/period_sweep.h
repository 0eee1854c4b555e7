/* In each slot, the periods that the sweep has passed count the machines that it has found on. */
#ifndef BT_VERIFIER_SCHEDULE_LEMMAS_PERIOD_SWEEP_H
#define BT_VERIFIER_SCHEDULE_LEMMAS_PERIOD_SWEEP_H

#include "schedule/periods.acsl"

/*@ // Before event p, `ended` periods are over, and the next is under way if a row is held.
    predicate loads_so_far(bt_row *rows, int32_t *order, integer m, integer p, bt_job *sizes,
                           bt_row *periods, integer ended, integer held) =
      \let now = time_at(rows, order, m, p - 1);
      (held > 0 ==> periods[ended].start <= now) &&
      \forall integer t; is_slot(t) ==> slot_at(rows, order, m, p - 1, t) ==
        load(sizes, periods, ended, 0, t) + (held > 0 && periods[ended].start <= t < now ? 1 : 0);
*/

/* clang-format off */
#define BT_HAS_MACHINE_ORDER                                                                       \
  (are_in_range(rows, m) && have_heights(jobs, rows, m, capacity) && BT_READABLE(rows, m) &&       \
   BT_READABLE(order, 2 * m) && is_sorted(rows, 0, order, -m, m))
/* clang-format on */

/*@ ghost
  /@ requires order: BT_HAS_MACHINE_ORDER;
     terminates \true;
     assigns \nothing;
     ensures empty: held_rows(rows, order, m, 0, m) == 0;
     ensures load: loads_so_far(rows, order, m, 0, sizes, periods, 0, 0);
  @/
  void bt_lemma_no_period(const bt_job *jobs, int64_t capacity, const bt_row *rows, int64_t m,
                          const int32_t *order, const bt_job *sizes, const bt_row *periods);

  /@ requires order: BT_HAS_MACHINE_ORDER && 0 <= p < 2 * m;
     requires held: held == held_rows(rows, order, m, p, m) && 0 <= ended && sizes[0].height == 1;
     requires load: loads_so_far(rows, order, m, p, sizes, periods, ended, held);
     terminates \true;
     assigns \nothing;
     ensures event: -m <= order[p] < m;
     ensures held: 0 <= held_rows(rows, order, m, p + 1, m) == held + (order[p] < 0 ? -1 : 1) <= m;
     ensures load: \let after = held_rows(rows, order, m, p + 1, m);
       is_period(periods, ended) &&
       (held == 0 ==> periods[ended].start == time_at(rows, order, m, p)) &&
       (after == 0 ==> periods[ended].end == time_at(rows, order, m, p)) ==>
       loads_so_far(rows, order, m, p + 1, sizes, periods, after == 0 ? ended + 1 : ended, after);
  @/
  void bt_lemma_next_period(const bt_job *jobs, int64_t capacity, const bt_row *rows, int64_t m,
                            const int32_t *order, int64_t p, const bt_job *sizes,
                            const bt_row *periods, int64_t ended, int64_t held);

  /@ requires order: BT_HAS_MACHINE_ORDER && held == held_rows(rows, order, m, 2 * m, m);
     requires load: loads_so_far(rows, order, m, 2 * m, sizes, periods, ended, held);
     terminates \true;
     assigns \nothing;
     ensures load: \forall integer t; is_slot(t) ==>
       load(sizes, periods, ended, 0, t) == machines_on(rows, m, t, BT_MAX_MACHINES);
  @/
  void bt_lemma_all_periods(const bt_job *jobs, int64_t capacity, const bt_row *rows, int64_t m,
                            const int32_t *order, const bt_job *sizes, const bt_row *periods,
                            int64_t ended, int64_t held);
*/

#endif
