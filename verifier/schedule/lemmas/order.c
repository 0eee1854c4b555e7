#include "schedule/lemmas/order.h"

/*@ // How many of the k events from `first` on precede event e.
    logic integer event_rank(bt_row *rows, integer by_job, integer first, integer k, integer e) =
      k <= 0 ? 0 : event_rank(rows, by_job, first, k - 1, e) +
                   (precedes(rows, by_job, first + k - 1, e) ? 1 : 0);
*/

/*@ ghost
  /@ requires range: first <= a < first + count && first <= b < first + count;
     assigns \nothing;
     ensures bounded: 0 <= event_rank(rows, by_job, first, count, a) < count;
     ensures rising: precedes(rows, by_job, a, b) ==>
       event_rank(rows, by_job, first, count, a) < event_rank(rows, by_job, first, count, b);
  @/
  static void compare_ranks(const bt_row *rows, int by_job, int64_t first, int64_t count,
                            int64_t a, int64_t b) {
    /@ loop invariant range: 0 <= k <= count;
       loop invariant bounded:
         0 <= event_rank(rows, by_job, first, k, a) <= k - (a < first + k ? 1 : 0);
       loop invariant rising: precedes(rows, by_job, a, b) ==>
         event_rank(rows, by_job, first, k, a) + (a < first + k ? 1 : 0) <=
         event_rank(rows, by_job, first, k, b);
       loop assigns k;
       loop variant count - k;
    @/
    for (int64_t k = 0; k < count; k++) {}
  }

  // Ranks rise along the order and stay below its length, so each equals its position.
  /@ requires range: -m <= first <= 0 && m <= BT_MAX_ROWS && 0 <= p < m - first;
     requires readable: BT_READABLE(order, m - first);
     requires sorted: is_sorted(rows, by_job, order, first, m);
     assigns \nothing;
     ensures rank: event_rank(rows, by_job, first, m - first, order[p]) == p;
  @/
  static void rank_is_position(const bt_row *rows, int by_job, const int32_t *order, int64_t first,
                               int64_t m, int64_t p) {
    const int64_t count = m - first;
    compare_ranks(rows, by_job, first, count, order[0], order[0]);
    /@ loop invariant range: 0 <= q < count;
       loop invariant from_below: q <= p ==> q <= event_rank(rows, by_job, first, count, order[q]);
       loop invariant from_above: p <= q ==>
         p <= event_rank(rows, by_job, first, count, order[p]) <=
         event_rank(rows, by_job, first, count, order[q]) - (q - p);
       loop assigns q;
       loop variant count - q;
    @/
    for (int64_t q = 0; q < count - 1; q++)
      compare_ranks(rows, by_job, first, count, order[q], order[q + 1]);
    compare_ranks(rows, by_job, first, count, order[count - 1], order[count - 1]);
  }

  int64_t bt_lemma_position(const bt_row *rows, int by_job, const int32_t *order, int64_t first,
                            int64_t m, int64_t event) {
    const int64_t count = m - first;
    int64_t p = 0;
    compare_ranks(rows, by_job, first, count, event, event);
    /@ loop invariant range: 0 <= p <= event_rank(rows, by_job, first, count, event);
       loop assigns p;
       loop variant count - p;
    @/
    for (; order[p] != event; p++) {
      rank_is_position(rows, by_job, order, first, m, p);
      compare_ranks(rows, by_job, first, count, event, order[p]);
      compare_ranks(rows, by_job, first, count, order[p], event);
    }
    return p;
  }

  void bt_lemma_nothing_between(const bt_row *rows, int by_job, const int32_t *order, int64_t first,
                                int64_t m, int64_t p) {
    /@ loop invariant range: first <= event <= m;
       loop invariant nothing_between: \forall integer e; first <= e < event ==>
         (is_passed(rows, by_job, order, m - first, p, e) <==>
          p > 0 && !precedes(rows, by_job, order[p - 1], e));
       loop assigns event;
       loop variant m - event;
    @/
    for (int64_t event = first; event < m; event++)
      bt_lemma_position(rows, by_job, order, first, m, event);
  }
*/
