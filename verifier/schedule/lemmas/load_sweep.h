/* The sweep over machines, for the one machine of schedule_hints.h. */
#ifndef BT_VERIFIER_SCHEDULE_LEMMAS_LOAD_SWEEP_H
#define BT_VERIFIER_SCHEDULE_LEMMAS_LOAD_SWEEP_H

#include "schedule/periods.acsl"

/*@ predicate reaches(bt_job *sizes, bt_row *periods, integer m, integer height) =
      \exists integer t; is_slot(t) && load(sizes, periods, m, 0, t) >= height;

    predicate loads_at_most(bt_job *sizes, bt_row *periods, int32_t *order, integer m, integer p,
                            integer most) =
      \forall integer t; is_cell_before(periods, order, m, p, 0, t) ==>
        load(sizes, periods, m, 0, t) <= most;
*/

/* clang-format off */
#define BT_HAS_LOADS                                                                               \
  (0 <= m <= BT_MAX_ROWS && are_loads(sizes, size_count, periods, m) && BT_READABLE(periods, m) && \
   BT_READABLE(order, 2 * m) && is_sorted(periods, 0, order, -m, m))
/* clang-format on */

/*@ ghost
  /@ requires loads: BT_HAS_LOADS;
     terminates \true;
     assigns \nothing;
     ensures empty: held_height(sizes, periods, order, m, 0, m) == 0;
     ensures reached: reaches(sizes, periods, m, 0);
  @/
  void bt_lemma_first_load(const bt_job *sizes, int64_t size_count, const bt_row *periods,
                           int64_t m, const int32_t *order);

  /@ requires loads: BT_HAS_LOADS && 0 <= p <= 2 * m;
     requires held: held_height(sizes, periods, order, m, p, m) <= most;
     requires before: loads_at_most(sizes, periods, order, m, p - 1, most);
     terminates \true;
     assigns \nothing;
     ensures most: loads_at_most(sizes, periods, order, m, p, most);
  @/
  void bt_lemma_steady_load(const bt_job *sizes, int64_t size_count, const bt_row *periods,
                            int64_t m, const int32_t *order, int64_t p, int64_t most);

  /@ requires loads: BT_HAS_LOADS && 0 <= p < 2 * m;
     terminates \true;
     assigns \nothing;
     ensures event: 0 <= event_row(order[p]) < m;
     ensures size: \let size = periods[event_row(order[p])].job;
       0 <= size < size_count && 0 <= sizes[size].height;
     ensures held: 0 <= held_height(sizes, periods, order, m, p + 1, m) ==
       held_height(sizes, periods, order, m, p, m) + height_change(sizes, periods, order[p]);
     ensures reached: order[p] >= 0 ==>
       reaches(sizes, periods, m, held_height(sizes, periods, order, m, p + 1, m));
  @/
  void bt_lemma_next_load(const bt_job *sizes, int64_t size_count, const bt_row *periods, int64_t m,
                          const int32_t *order, int64_t p);

  /@ requires sizes: 0 < size_count && sizes[0].height == 1;
     requires periods: 0 <= count && \forall integer i; 0 <= i < count ==> is_period(periods, i);
     terminates \true;
     assigns \nothing;
     ensures loads: are_loads(sizes, size_count, periods, count);
  @/
  void bt_lemma_periods_are_loads(const bt_job *sizes, int64_t size_count, const bt_row *periods,
                                  int64_t count);

  /@ requires none: whole == \null && 0 <= m;
     terminates \true;
     assigns \nothing;
     ensures none: \forall integer t; whole_on(whole, rows, m, t) == 0;
  @/
  void bt_lemma_none_whole(const int64_t *whole, const bt_row *rows, int64_t m);
*/

#endif
