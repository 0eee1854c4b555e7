#include "schedule/lemmas/joined_rows.h"

#include "schedule/lemmas/order.h"
#include "schedule/lemmas/overlap.h"

/*@ ghost
  /@ requires range: are_in_range(rows, m) && 0 <= p < m && 0 <= r < m;
     requires sorted: BT_READABLE(order, m) && is_sorted(rows, 1, order, 0, m);
     assigns \nothing;
     ensures rows: 0 <= order[p] < m && (p > 0 ==> 0 <= order[p - 1] < m);
     ensures earlier: rows[r].job == rows[order[p]].job && precedes(rows, 1, r, order[p]) ==>
       p > 0 && rows[order[p - 1]].job == rows[r].job &&
       (r == order[p - 1] || precedes(rows, 1, r, order[p - 1]));
  @/
  static void up_to_previous(const bt_row *rows, int64_t m, const int32_t *order, int64_t p,
                             int64_t r) {
    bt_lemma_nothing_between(rows, 1, order, 0, m, p);
    /@ assert passed: precedes(rows, 1, r, order[p]) ==> is_passed(rows, 1, order, m, p, r); @/
    /@ assert sorted: p > 0 ==> precedes(rows, 1, order[p - 1], order[p]); @/
  }

  /@ requires rows: 0 <= previous < m && rows[previous].job == rows[s].job;
     requires carries_on: rows[s].start <= rows[previous].end &&
       rows[previous].machine == rows[s].machine;
     assigns \nothing;
     ensures joined: are_joined(rows, m, r, previous) ==> are_joined(rows, m, r, s);
  @/
  static void extend(const bt_row *rows, int64_t m, int64_t r, int64_t previous, int64_t s) {
    /@ assert runs: \forall integer t; rows[previous].start <= t < rows[previous].end ==>
         covers(rows, previous, t) && is_running(rows, m, rows[s].job, t); @/
  }

  void bt_lemma_join(const bt_row *rows, int64_t m, const int32_t *order, int64_t p) {
    /@ loop invariant range: 0 <= r <= m;
       loop invariant joined: \forall integer q;
         0 <= q < r && rows[q].job == rows[order[p]].job && precedes(rows, 1, q, order[p]) ==>
         are_joined(rows, m, q, order[p]);
       loop assigns r;
       loop variant m - r;
    @/
    for (int64_t r = 0; r < m; r++) {
      up_to_previous(rows, m, order, p, r);
      if (p > 0 && rows[order[p - 1]].job == rows[order[p]].job)
        extend(rows, m, r, order[p - 1], order[p]);
      /@ assert itself: are_joined(rows, m, r, r); @/
    }
  }

  /@ requires rows: 0 <= r < m && 0 <= s < m && BT_READABLE(rows, m);
     assigns \nothing;
     ensures twice: r != s && rows[r].job == rows[s].job &&
       rows[r].start <= rows[s].start < rows[r].end && rows[s].start < rows[s].end ==>
       copies(rows, m, rows[r].job, rows[s].start) >= 2;
  @/
  static void count_overlap(const bt_row *rows, int64_t m, int64_t r, int64_t s) {
    const int64_t t = rows[s].start;
    if (r != s && rows[r].job == rows[s].job && rows[r].start <= t && t < rows[r].end &&
        t < rows[s].end)
      bt_lemma_two_copies(rows, m, r, s, t);
  }

  void bt_lemma_pause(const bt_row *rows, int64_t m, const int32_t *order, int64_t p) {
    const int64_t previous = order[p - 1];
    /@ loop invariant range: 0 <= r <= m;
       loop invariant idle: \forall integer q; 0 <= q < r && rows[q].job == rows[previous].job ==>
         !covers(rows, q, rows[previous].end);
       loop assigns r;
       loop variant m - r;
    @/
    for (int64_t r = 0; r < m; r++) {
      up_to_previous(rows, m, order, p, r);
      count_overlap(rows, m, r, previous);
    }
  }

  void bt_lemma_all_joined(const bt_row *rows, int64_t m, const int32_t *order) {
    /@ loop invariant range: 0 <= r <= m;
       loop invariant joined: \forall integer s; 0 <= s < r ==> joins_earlier(rows, m, s);
       loop assigns r;
       loop variant m - r;
    @/
    for (int64_t r = 0; r < m; r++)
      bt_lemma_position(rows, 1, order, 0, m, r);
    /@ assert either_way: \forall integer r, s;
         0 <= r < m && 0 <= s < m && rows[r].job == rows[s].job ==>
         joins_earlier(rows, m, r) && joins_earlier(rows, m, s) &&
         (precedes(rows, 1, r, s) || precedes(rows, 1, s, r) || r == s) &&
         are_joined(rows, m, r, s); @/
  }
*/
