/* Jobs with no slack run in every slot of their windows, and so need whole machines there. */
#ifndef BT_VERIFIER_CERTIFICATE_LEMMAS_RIGID_JOBS_H
#define BT_VERIFIER_CERTIFICATE_LEMMAS_RIGID_JOBS_H

#include "lemmas/work.h"

/*@ // The weight of the jobs with no slack whose windows hold [start, end).
    logic integer rigid_weight(bt_job *jobs, integer n, integer capacity, integer rule, integer k,
                               integer start, integer end) =
      n <= 0 ? 0 : rigid_weight(jobs, n - 1, capacity, rule, k, start, end) +
        (slack(jobs, n - 1) == 0 && jobs[n - 1].arrival <= start && end <= jobs[n - 1].deadline
           ? \max(0, weight(jobs, capacity, rule, k, n - 1)) : 0);

    predicate rigid_jobs_need(bt_job *jobs, integer n, integer capacity, integer rule, integer k,
                              integer start, integer end, integer machines) =
      machines * scale(jobs, capacity, rule, k) <
      rigid_weight(jobs, n, capacity, rule, k, start, end) + scale(jobs, capacity, rule, k);
*/

/*@ ghost
  /@ requires rule: BT_HAS_RULE;
     requires times: -BT_TIME_LIMIT <= start <= end <= BT_TIME_LIMIT;
     requires need: rigid_jobs_need(jobs, n, capacity, rule, k, start, end, machines);
     terminates \true;
     assigns \nothing;
     ensures rigid_bound: BT_ALWAYS(
       (end - start) * machines <= busy_before(rows, m, end) - busy_before(rows, m, start));
  @/
  void bt_lemma_rigid_jobs(const bt_job *jobs, int64_t n, int64_t capacity, int64_t rule, int64_t k,
                           int64_t start, int64_t end, int64_t machines);
*/

#endif
