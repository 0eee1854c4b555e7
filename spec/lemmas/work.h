/* The argument of lemmas/slot.h, summed over time. */
#ifndef BT_LEMMAS_WORK_H
#define BT_LEMMAS_WORK_H

#include "lemmas/context.h"

/*@ // How many slots of [start, end) lie in the window of job j.
    logic integer overlap(bt_job *jobs, integer j, integer start, integer end) =
      \max(0, \min(end, jobs[j].deadline) - \max(start, jobs[j].arrival));

    logic integer slack(bt_job *jobs, integer j) =
      jobs[j].deadline - jobs[j].arrival - jobs[j].processing;

    // The processing that job j receives in [start, end).
    logic integer ran(bt_row *rows, integer m, integer j, integer start, integer end) =
      received(rows, m, j, end) - received(rows, m, j, start);

    // The processing that the first n jobs receive before time t, weighed by a rule.
    logic integer work(bt_job *jobs, integer n, integer capacity, integer rule, integer k,
                       bt_row *rows, integer m, integer t) =
      n <= 0 ? 0 : work(jobs, n - 1, capacity, rule, k, rows, m, t) +
                   weight(jobs, capacity, rule, k, n - 1) * received(rows, m, n - 1, t);
*/

/*@ ghost
  /@ requires times: -BT_TIME_LIMIT <= start <= end <= BT_TIME_LIMIT;
     terminates \true;
     assigns \nothing;
     ensures progress: BT_ALWAYS(0 <= ran(rows, m, j, start, end) <= overlap(jobs, j, start, end));
  @/
  void bt_lemma_ran(const bt_job *jobs, int64_t n, int64_t capacity, int64_t j, int64_t start,
                    int64_t end);

  /@ requires times: -BT_TIME_LIMIT <= start <= end <= BT_TIME_LIMIT;
     terminates \true;
     assigns \nothing;
     ensures growing: BT_ALWAYS(busy_before(rows, m, start) <= busy_before(rows, m, end));
  @/
  void bt_lemma_busy(const bt_job *jobs, int64_t n, int64_t capacity, int64_t start, int64_t end);

  /@ requires rule: BT_HAS_RULE;
     requires times: -BT_TIME_LIMIT <= start <= end <= BT_TIME_LIMIT;
     terminates \true;
     assigns \nothing;
     ensures work_bound: BT_ALWAYS(
       work(jobs, n, capacity, rule, k, rows, m, end) -
       work(jobs, n, capacity, rule, k, rows, m, start) <=
       scale(jobs, capacity, rule, k) * busy_before(rows, m, end) -
       scale(jobs, capacity, rule, k) * busy_before(rows, m, start));
  @/
  void bt_lemma_work(const bt_job *jobs, int64_t n, int64_t capacity, int64_t rule, int64_t k,
                     int64_t start, int64_t end);

  /@ requires job: BT_HAS_INSTANCE && 0 <= k < n;
     requires times: -BT_TIME_LIMIT <= start <= end <= BT_TIME_LIMIT;
     terminates \true;
     assigns \nothing;
     ensures job_bound: BT_ALWAYS(
       ran(rows, m, k, start, end) <= busy_before(rows, m, end) - busy_before(rows, m, start));
  @/
  void bt_lemma_one_job(const bt_job *jobs, int64_t n, int64_t capacity, int64_t k, int64_t start,
                        int64_t end);

  /@ requires size: 0 <= n;
     terminates \true;
     assigns \nothing;
     ensures none_yet: BT_ALWAYS(work(jobs, n, capacity, rule, k, rows, m, -BT_TIME_LIMIT) == 0);
  @/
  void bt_lemma_no_work(const bt_job *jobs, int64_t n, int64_t capacity, int64_t rule, int64_t k);
*/

#endif
