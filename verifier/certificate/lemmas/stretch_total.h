/* All that a stretch charges, in any schedule, is at most BT_SHARES for each unit of busy time. */
#ifndef BT_VERIFIER_CERTIFICATE_LEMMAS_STRETCH_TOTAL_H
#define BT_VERIFIER_CERTIFICATE_LEMMAS_STRETCH_TOTAL_H

#include "certificate/lemmas/stretch_costs.h"

/*@ logic integer total_cost(bt_job *jobs, integer n, integer capacity, bt_stretch *stretches,
                             integer count, bt_term *terms, bt_row *rows, integer m) =
      n <= 0 ? 0 : total_cost(jobs, n - 1, capacity, stretches, count, terms, rows, m) +
                   job_cost(jobs, capacity, stretches, count, terms, rows, m, n - 1);
*/

#define BT_TOTAL_COST(jobs_counted, stretches_counted)                                             \
  total_cost(jobs, jobs_counted, capacity, stretches, stretches_counted, terms, rows, m)

/*@ ghost
  /@ requires size: 0 <= n;
     terminates \true;
     assigns \nothing;
     ensures nothing_yet: BT_ALWAYS(BT_TOTAL_COST(n, 0) == 0);
  @/
  void bt_lemma_no_stretches(const bt_job *jobs, int64_t n, int64_t capacity,
                             const bt_stretch *stretches, const bt_term *terms);

  /@ requires stretches: BT_HAS_VALID_STRETCHES && 0 <= s < count;
     requires busy: BT_ALWAYS(busy <= busy_before(rows, m, stretches[s].end) -
                                      busy_before(rows, m, stretches[s].start));
     terminates \true;
     assigns \nothing;
     ensures stretch_bound: BT_ALWAYS(
       busy * stretches[s].rigid.share + BT_TOTAL_COST(n, s + 1) - BT_TOTAL_COST(n, s) <=
       BT_SHARES * (busy_before(rows, m, stretched_end(stretches, s + 1)) -
                    busy_before(rows, m, stretched_end(stretches, s))));
  @/
  void bt_lemma_stretch(const bt_job *jobs, int64_t n, int64_t capacity,
                        const bt_stretch *stretches, int64_t count, const bt_term *terms,
                        int64_t term_count, int64_t s, int64_t busy);
*/

#endif
