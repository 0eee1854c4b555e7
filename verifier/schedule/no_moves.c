#include "schedule/no_moves.h"

#include "schedule/lemmas/joined_rows.h"

bool bt_never_moves(const bt_row *rows, int64_t m, const int32_t *order) {
  /*@ loop invariant range: 0 <= at <= m;
      loop invariant joined: \forall integer p; 0 <= p < at ==> joins_earlier(rows, m, order[p]);
      loop assigns at;
      loop variant m - at;
  */
  for (int64_t at = 0; at < m; at++) {
    const int32_t later = order[at];
    if (at > 0 && rows[order[at - 1]].job == rows[later].job) {
      const int32_t earlier = order[at - 1];
      if (rows[earlier].machine != rows[later].machine) {
        //@ assert migrates: !are_joined(rows, m, earlier, later);
        return false;
      }
      if (rows[earlier].end < rows[later].start) {
        //@ ghost bt_lemma_pause(rows, m, order, at);
        //@ assert pauses: !are_joined(rows, m, earlier, later);
        return false;
      }
    }
    //@ ghost bt_lemma_join(rows, m, order, at);
  }
  //@ ghost bt_lemma_all_joined(rows, m, order);
  return true;
}
