#include "schedule/lemmas/load_sweep.h"

/*@ ghost
  void bt_lemma_first_load(const bt_job *sizes, int64_t size_count, const bt_row *periods,
                           int64_t m, const int32_t *order) {
    bt_lemma_between_events(sizes, INT64_MAX, periods, m, order, 0);
    /@ assert first_slot: is_slot(-BT_TIME_LIMIT) &&
         is_cell_between(periods, order, m, 0, 0, -BT_TIME_LIMIT); @/
    /@ assert empty: load(sizes, periods, m, 0, -BT_TIME_LIMIT) == 0; @/
  }

  void bt_lemma_steady_load(const bt_job *sizes, int64_t size_count, const bt_row *periods,
                            int64_t m, const int32_t *order, int64_t p, int64_t most) {
    bt_lemma_between_events(sizes, INT64_MAX, periods, m, order, p);
  }

  void bt_lemma_next_load(const bt_job *sizes, int64_t size_count, const bt_row *periods, int64_t m,
                          const int32_t *order, int64_t p) {
    bt_lemma_pass_event(sizes, INT64_MAX, periods, m, order, p);
    bt_lemma_between_events(sizes, INT64_MAX, periods, m, order, p + 1);
    /@ assert start: order[p] >= 0 ==>
         periods[order[p]].machine == 0 && is_slot(periods[order[p]].start); @/
  }

  void bt_lemma_periods_are_loads(const bt_job *sizes, int64_t size_count, const bt_row *periods,
                                  int64_t count) {
    /@ loop invariant loads: 0 <= i <= count && are_loads(sizes, size_count, periods, i);
       loop assigns i;
       loop variant count - i;
    @/
    for (int64_t i = 0; i < count; i++) {
      /@ assert period: is_period(periods, i); @/
    }
  }

  void bt_lemma_none_whole(const int64_t *whole, const bt_row *rows, int64_t m) {
    /@ loop invariant none: 0 <= r <= m && \forall integer t; whole_on(whole, rows, r, t) == 0;
       loop assigns r;
       loop variant m - r;
    @/
    for (int64_t r = 0; r < m; r++) {}
  }
*/
