#include "schedule/lemmas/period_sweep.h"

/*@ ghost
  void bt_lemma_no_period(const bt_job *jobs, int64_t capacity, const bt_row *rows, int64_t m,
                          const int32_t *order, const bt_job *sizes, const bt_row *periods) {
    bt_lemma_between_events(jobs, capacity, rows, m, order, 0);
  }

  /@ requires order: BT_HAS_MACHINE_ORDER && 0 <= p <= 2 * m;
     requires held: held == held_rows(rows, order, m, p, m);
     assigns \nothing;
     ensures held: 0 <= held <= m && (p == 2 * m ==> held == 0);
     ensures forward: held > 0 ==> time_at(rows, order, m, p - 1) <= time_at(rows, order, m, p);
     ensures slots: \forall integer t; is_slot(t) ==>
       slot_at(rows, order, m, p, t) == slot_at(rows, order, m, p - 1, t) +
       (held > 0 && time_at(rows, order, m, p - 1) <= t < time_at(rows, order, m, p) ? 1 : 0);
  @/
  static void reach_event(const bt_job *jobs, int64_t capacity, const bt_row *rows, int64_t m,
                          const int32_t *order, int64_t p, int64_t held) {
    bt_lemma_between_events(jobs, capacity, rows, m, order, p);
    /@ assert sorted: 0 < p < 2 * m ==> precedes(rows, 0, order[p - 1], order[p]); @/
    bt_lemma_area_between_events(rows, m, order, p, held);
  }

  /@ requires order: BT_HAS_MACHINE_ORDER && 0 <= p < 2 * m;
     assigns \nothing;
     ensures event: -m <= order[p] < m;
     ensures held: 0 <= held_rows(rows, order, m, p + 1, m) ==
       held_rows(rows, order, m, p, m) + (order[p] < 0 ? -1 : 1) <= m;
  @/
  static void pass_event(const bt_job *jobs, int64_t capacity, const bt_row *rows, int64_t m,
                         const int32_t *order, int64_t p) {
    bt_lemma_pass_event(jobs, capacity, rows, m, order, p);
    bt_lemma_between_events(jobs, capacity, rows, m, order, p + 1);
  }

  void bt_lemma_next_period(const bt_job *jobs, int64_t capacity, const bt_row *rows, int64_t m,
                            const int32_t *order, int64_t p, const bt_job *sizes,
                            const bt_row *periods, int64_t ended, int64_t held) {
    reach_event(jobs, capacity, rows, m, order, p, held);
    pass_event(jobs, capacity, rows, m, order, p);
    /@ assert reached: \forall integer t; is_slot(t) ==>
         slot_at(rows, order, m, p, t) == load(sizes, periods, ended, 0, t) +
         (held > 0 && periods[ended].start <= t < time_at(rows, order, m, p) ? 1 : 0); @/
    /@ assert one_more: is_period(periods, ended) ==> \forall integer t;
         load(sizes, periods, ended + 1, 0, t) == load(sizes, periods, ended, 0, t) +
         (periods[ended].start <= t < periods[ended].end ? 1 : 0); @/
  }

  void bt_lemma_all_periods(const bt_job *jobs, int64_t capacity, const bt_row *rows, int64_t m,
                            const int32_t *order, const bt_job *sizes, const bt_row *periods,
                            int64_t ended, int64_t held) {
    reach_event(jobs, capacity, rows, m, order, 2 * m, held);
    /@ assert all: \forall integer t; is_slot(t) ==>
         slot_at(rows, order, m, 2 * m, t) == machines_on(rows, m, t, BT_MAX_MACHINES); @/
  }
*/
