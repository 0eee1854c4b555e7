#include "schedule/lemmas/busy_area.h"

/*@ ghost
  void bt_lemma_area_ends(const bt_row *rows, int64_t m) {
    /@ loop invariant range: -BT_TIME_LIMIT <= t <= BT_TIME_LIMIT;
       loop invariant none: busy_cells(rows, m, 0, -BT_TIME_LIMIT, t) == 0;
       loop invariant all:
         busy_cells(rows, m, BT_MAX_MACHINES, -BT_TIME_LIMIT, t) == busy_before(rows, m, t);
       loop assigns t;
       loop variant BT_TIME_LIMIT - t;
    @/
    for (int64_t t = -BT_TIME_LIMIT; t < BT_TIME_LIMIT; t++) {}
  }

  /@ requires range: 0 <= low <= high;
     assigns \nothing;
     ensures rising: machines_on(rows, m, t, low) <= machines_on(rows, m, t, high);
  @/
  static void machines_on_rises(const bt_row *rows, int64_t m, int64_t t, int64_t low,
                                int64_t high) {
    /@ loop invariant range: low <= k <= high;
       loop invariant rising: machines_on(rows, m, t, low) <= machines_on(rows, m, t, k);
       loop assigns k;
       loop variant high - k;
    @/
    for (int64_t k = low; k < high; k++) {}
  }

  void bt_lemma_area_within(const bt_row *rows, int64_t m, int64_t machine, int64_t now) {
    /@ loop invariant range: -BT_TIME_LIMIT <= t <= BT_TIME_LIMIT;
       loop invariant part: 0 <= busy_cells(rows, m, machine, now, t) <= busy_before(rows, m, t);
       loop assigns t;
       loop variant BT_TIME_LIMIT - t;
    @/
    for (int64_t t = -BT_TIME_LIMIT; t < BT_TIME_LIMIT; t++) {
      const int64_t counted = t < now ? machine + 1 : machine;
      machines_on_rises(rows, m, t, 0, counted);
      machines_on_rises(rows, m, t, counted, BT_MAX_MACHINES);
    }
  }

  /@ requires range: 0 <= low <= high;
     requires steady: \forall integer k; low <= k < high ==> tenants(rows, m, k, t) == count;
     assigns \nothing;
     ensures grown:
       machines_on(rows, m, t, high) == machines_on(rows, m, t, low) + (count > 0 ? high - low : 0);
  @/
  static void machines_on_grows(const bt_row *rows, int64_t m, int64_t t, int64_t low, int64_t high,
                                int64_t count) {
    /@ loop invariant range: low <= k <= high;
       loop invariant grown:
         machines_on(rows, m, t, k) == machines_on(rows, m, t, low) + (count > 0 ? k - low : 0);
       loop assigns k;
       loop variant high - k;
    @/
    for (int64_t k = low; k < high; k++) {}
  }

  void bt_lemma_area_grows(const bt_row *rows, int64_t m, int64_t machine, int64_t now,
                           int64_t next_machine, int64_t next, int64_t count) {
    /@ loop invariant range: -BT_TIME_LIMIT <= t <= BT_TIME_LIMIT;
       loop invariant grown: busy_cells(rows, m, next_machine, next, t) ==
         busy_cells(rows, m, machine, now, t) +
         (count > 0 && now < t ? (t < next ? t : next) - now : 0);
       loop invariant slots: \forall integer u; -BT_TIME_LIMIT <= u < t ==>
         busy_in_slot(rows, m, next_machine, next, u) ==
         busy_in_slot(rows, m, machine, now, u) + (count > 0 && now <= u < next ? 1 : 0);
       loop assigns t;
       loop variant BT_TIME_LIMIT - t;
    @/
    for (int64_t t = -BT_TIME_LIMIT; t < BT_TIME_LIMIT; t++)
      machines_on_grows(rows, m, t, t < now ? machine + 1 : machine,
                        t < next ? next_machine + 1 : next_machine, count);
  }
*/
