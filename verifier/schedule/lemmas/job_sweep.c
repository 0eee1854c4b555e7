#include "schedule/lemmas/job_sweep.h"

/*@ ghost
  void bt_lemma_passed_length(const bt_row *rows, int64_t m, const int32_t *order, int64_t p,
                              int64_t j) {
    bt_lemma_nothing_between(rows, 1, order, 0, m, p);
    /@ loop invariant range: 0 <= r <= m;
       loop invariant none: p == 0 || rows[order[p - 1]].job < j ==>
         passed_length(rows, order, m, p, j, r) == 0;
       loop invariant part: passed_length(rows, order, m, p, j, r) <= job_length(rows, r, j);
       loop invariant all: p == m || rows[order[p]].job > j ==>
         passed_length(rows, order, m, p, j, r) == job_length(rows, r, j);
       loop assigns r;
       loop variant m - r;
    @/
    for (int64_t r = 0; r < m; r++) {}
  }

  void bt_lemma_pass_row(const bt_row *rows, int64_t m, const int32_t *order, int64_t p,
                         int64_t j) {
    bt_lemma_nothing_between(rows, 1, order, 0, m, p + 1);
    /@ loop invariant range: 0 <= r <= m;
       loop invariant step: passed_length(rows, order, m, p + 1, j, r) ==
         passed_length(rows, order, m, p, j, r) +
         (order[p] < r ? length_for(rows, order[p], j) : 0);
       loop assigns r;
       loop variant m - r;
    @/
    for (int64_t r = 0; r < m; r++) {}
  }
*/
