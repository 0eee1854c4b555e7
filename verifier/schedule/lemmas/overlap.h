/* A job runs at most once in each slot exactly when its rows follow one another. */
#ifndef BT_VERIFIER_SCHEDULE_LEMMAS_OVERLAP_H
#define BT_VERIFIER_SCHEDULE_LEMMAS_OVERLAP_H

#include "schedule/events.acsl"

/*@ // The row at position q starts no sooner than the earlier rows of its job end.
    predicate waits_its_turn(bt_row *rows, int32_t *order, integer q) =
      \forall integer p; 0 <= p < q && rows[order[p]].job == rows[order[q]].job ==>
        rows[order[p]].end <= rows[order[q]].start;

    predicate take_turns(bt_row *rows, int32_t *order, integer count) =
      \forall integer q; 0 <= q < count ==> 0 <= order[q] && waits_its_turn(rows, order, q);
*/

/*@ ghost
  /@ requires range: 0 <= m <= BT_MAX_ROWS;
     requires readable: BT_READABLE(order, m);
     requires sorted: is_sorted(rows, 1, order, 0, m);
     requires turns: take_turns(rows, order, m);
     terminates \true;
     assigns \nothing;
     ensures one_copy: \forall integer j, t; copies(rows, m, j, t) <= 1;
  @/
  void bt_lemma_one_copy(const bt_row *rows, int64_t m, const int32_t *order);

  /@ requires distinct: 0 <= a < m && 0 <= b < m && a != b;
     requires overlap: rows[a].job == rows[b].job && covers(rows, a, t) && covers(rows, b, t);
     terminates \true;
     assigns \nothing;
     ensures two_copies: copies(rows, m, rows[a].job, t) >= 2;
  @/
  void bt_lemma_two_copies(const bt_row *rows, int64_t m, int64_t a, int64_t b, int64_t t);
*/

#endif
