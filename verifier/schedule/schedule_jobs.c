#include "schedule/schedule_jobs.h"

#include "schedule/lemmas/job_sweep.h"
#include "schedule/lemmas/overlap.h"

bool bt_no_job_overlaps(const bt_row *rows, int64_t m, const int32_t *order) {
  /*@ loop invariant range: 0 <= at <= m;
      loop invariant turns: take_turns(rows, order, at);
      loop assigns at;
      loop variant m - at;
  */
  for (int64_t at = 0; at < m; at++) {
    if (at == 0)
      continue;
    const int32_t earlier = order[at - 1];
    const int32_t later = order[at];
    //@ assert sorted: precedes(rows, 1, earlier, later) && waits_its_turn(rows, order, at - 1);
    //@ assert others: \forall integer p; 0 <= p < at - 1 ==> precedes(rows, 1, order[p], earlier);
    if (rows[earlier].job == rows[later].job && rows[later].start < rows[earlier].end) {
      //@ ghost bt_lemma_two_copies(rows, m, earlier, later, rows[later].start);
      return false;
    }
    //@ assert turn: waits_its_turn(rows, order, at);
  }
  //@ ghost bt_lemma_one_copy(rows, m, order);
  return true;
}

bool bt_processing_is_exact(const bt_job *jobs, int64_t n, const bt_row *rows, int64_t m,
                            const int32_t *order) {
  int64_t at = 0;
  /*@ loop invariant range: 0 <= job <= n && 0 <= at <= m;
      loop invariant behind: at > 0 ==> rows[order[at - 1]].job < job;
      loop invariant ahead: at < m ==> rows[order[at]].job >= job;
      loop invariant exact: have_exact_lengths(jobs, job, rows, m);
      loop assigns job, at;
      loop variant n - job;
  */
  for (int64_t job = 0; job < n; job++) {
    int64_t owed = jobs[job].processing;
    //@ ghost bt_lemma_passed_length(rows, m, order, at, job);
    /*@ loop invariant range: 0 <= at <= m;
        loop invariant behind: at > 0 ==> rows[order[at - 1]].job <= job;
        loop invariant ahead: at < m ==> rows[order[at]].job >= job;
        loop invariant owed:
          owed == jobs[job].processing - passed_length(rows, order, m, at, job, m);
        loop assigns at, owed;
        loop variant m - at;
    */
    for (; owed >= 0 && at < m && rows[order[at]].job == job; at++) {
      //@ ghost bt_lemma_pass_row(rows, m, order, at, job);
      //@ assert next: at + 1 < m ==> precedes(rows, 1, order[at], order[at + 1]);
      owed -= rows[order[at]].end - rows[order[at]].start;
    }
    //@ ghost bt_lemma_passed_length(rows, m, order, at, job);
    if (owed != 0)
      return false;
  }
  return true;
}
