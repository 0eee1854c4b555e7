#include "schedule/lemmas/overlap.h"

#include "schedule/lemmas/order.h"

/*@ predicate are_apart(bt_row *rows, integer a, integer b) =
      rows[a].job != rows[b].job || rows[a].end <= rows[b].start || rows[b].end <= rows[a].start;
*/

/*@ ghost
  /@ requires range: 0 <= a < b < m <= BT_MAX_ROWS;
     requires readable: BT_READABLE(order, m);
     requires sorted: is_sorted(rows, 1, order, 0, m);
     requires turns: take_turns(rows, order, m);
     assigns \nothing;
     ensures apart: are_apart(rows, a, b);
  @/
  static void rows_are_apart(const bt_row *rows, int64_t m, const int32_t *order, int64_t a,
                             int64_t b) {
    const int64_t p = bt_lemma_position(rows, 1, order, 0, m, a);
    const int64_t q = bt_lemma_position(rows, 1, order, 0, m, b);
    /@ assert turns: waits_its_turn(rows, order, p) && waits_its_turn(rows, order, q); @/
  }

  void bt_lemma_one_copy(const bt_row *rows, int64_t m, const int32_t *order) {
    /@ loop invariant range: 0 <= r <= m;
       loop invariant one_copy: \forall integer j, t; copies(rows, r, j, t) <= 1;
       loop invariant still_free: \forall integer b, t; r <= b < m && covers(rows, b, t) ==>
         copies(rows, r, rows[b].job, t) == 0;
       loop assigns r;
       loop variant m - r;
    @/
    for (int64_t r = 0; r < m; r++) {
      /@ loop invariant range: r < later <= m;
         loop invariant apart: \forall integer b; r < b < later && rows[b].job == rows[r].job ==>
           are_apart(rows, r, b);
         loop assigns later;
         loop variant m - later;
      @/
      for (int64_t later = r + 1; later < m; later++)
        rows_are_apart(rows, m, order, r, later);
    }
  }

  void bt_lemma_two_copies(const bt_row *rows, int64_t m, int64_t a, int64_t b, int64_t t) {
    /@ loop invariant range: 0 <= r <= m;
       loop invariant counted: copies(rows, r, rows[a].job, t) >= (a < r ? 1 : 0) + (b < r ? 1 : 0);
       loop assigns r;
       loop variant m - r;
    @/
    for (int64_t r = 0; r < m; r++) {}
  }
*/
