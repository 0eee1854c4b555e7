/* A sorted order misses no event, by the pigeonhole principle. */
#ifndef BT_VERIFIER_SCHEDULE_LEMMAS_ORDER_H
#define BT_VERIFIER_SCHEDULE_LEMMAS_ORDER_H

#include "schedule/events.acsl"

/*@ // A sweep of `order` has dealt with event e by the time it reaches position p.
    logic boolean is_passed(bt_row *rows, integer by_job, int32_t *order, integer count, integer p,
                            integer e) =
      p >= count || precedes(rows, by_job, e, order[p]);
*/

/*@ ghost
  /@ requires range: -m <= first <= 0 && m <= BT_MAX_ROWS && first <= event < m;
     requires readable: BT_READABLE(order, m - first);
     requires sorted: is_sorted(rows, by_job, order, first, m);
     terminates \true;
     assigns \nothing;
     ensures listed: 0 <= \result < m - first && order[\result] == event;
  @/
  int64_t bt_lemma_position(const bt_row *rows, int by_job, const int32_t *order, int64_t first,
                            int64_t m, int64_t event);

  /@ requires range: -m <= first <= 0 && m <= BT_MAX_ROWS && 0 <= p <= m - first;
     requires readable: BT_READABLE(order, m - first);
     requires sorted: is_sorted(rows, by_job, order, first, m);
     terminates \true;
     assigns \nothing;
     ensures nothing_between: \forall integer e; first <= e < m ==>
       (is_passed(rows, by_job, order, m - first, p, e) <==>
        p > 0 && !precedes(rows, by_job, order[p - 1], e));
  @/
  void bt_lemma_nothing_between(const bt_row *rows, int by_job, const int32_t *order, int64_t first,
                                int64_t m, int64_t p);
*/

#endif
