/* A job never moves exactly when each of its rows carries on from the one before. */
#ifndef BT_VERIFIER_SCHEDULE_LEMMAS_JOINED_ROWS_H
#define BT_VERIFIER_SCHEDULE_LEMMAS_JOINED_ROWS_H

#include "constraints.acsl"
#include "schedule/events.acsl"

/*@ predicate joins_earlier(bt_row *rows, integer m, integer s) =
      \forall integer r; 0 <= r < m && rows[r].job == rows[s].job && precedes(rows, 1, r, s) ==>
        are_joined(rows, m, r, s);
*/

/*@ ghost
  /@ requires range: are_in_range(rows, m) && 0 <= p < m && BT_READABLE(rows, m);
     requires sorted: BT_READABLE(order, m) && is_sorted(rows, 1, order, 0, m);
     requires carries_on: p > 0 && rows[order[p - 1]].job == rows[order[p]].job ==>
       joins_earlier(rows, m, order[p - 1]) && rows[order[p]].start <= rows[order[p - 1]].end &&
       rows[order[p - 1]].machine == rows[order[p]].machine;
     terminates \true;
     assigns \nothing;
     ensures joined: joins_earlier(rows, m, order[p]);
  @/
  void bt_lemma_join(const bt_row *rows, int64_t m, const int32_t *order, int64_t p);

  /@ requires range: are_in_range(rows, m) && 0 < p < m && BT_READABLE(rows, m);
     requires one_copy: \forall integer j, t; copies(rows, m, j, t) <= 1;
     requires sorted: BT_READABLE(order, m) && is_sorted(rows, 1, order, 0, m);
     requires gap: rows[order[p - 1]].job == rows[order[p]].job &&
       rows[order[p - 1]].end < rows[order[p]].start;
     terminates \true;
     assigns \nothing;
     ensures idle: !is_running(rows, m, rows[order[p]].job, rows[order[p - 1]].end);
  @/
  void bt_lemma_pause(const bt_row *rows, int64_t m, const int32_t *order, int64_t p);

  /@ requires range: are_in_range(rows, m);
     requires sorted: BT_READABLE(order, m) && is_sorted(rows, 1, order, 0, m);
     requires joined: \forall integer p; 0 <= p < m ==> joins_earlier(rows, m, order[p]);
     terminates \true;
     assigns \nothing;
     ensures never_moves: never_moves(rows, m);
  @/
  void bt_lemma_all_joined(const bt_row *rows, int64_t m, const int32_t *order);
*/

#endif
