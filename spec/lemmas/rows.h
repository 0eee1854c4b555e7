/* What follows from feasibility by induction over the rows. */
#ifndef BT_LEMMAS_ROWS_H
#define BT_LEMMAS_ROWS_H

#include "lemmas/context.h"

/*@ // Part of is_run, spelled out so that any mention of a row brings it in.
    predicate are_runs(bt_job *jobs, integer n, bt_row *rows, integer m) =
      \forall integer r; 0 <= r < m ==>
        0 <= rows[r].job < n && 0 <= rows[r].machine < BT_MAX_MACHINES &&
        jobs[rows[r].job].arrival <= rows[r].start && rows[r].end <= jobs[rows[r].job].deadline;

    // The total weight on a machine in slot t.
    logic integer machine_weight(bt_job *jobs, integer capacity, integer rule, integer k,
                                 bt_row *rows, integer m, integer machine, integer t) =
      m <= 0 ? 0 : machine_weight(jobs, capacity, rule, k, rows, m - 1, machine, t) +
                   (rows[m - 1].machine == machine && covers(rows, m - 1, t)
                      ? weight(jobs, capacity, rule, k, rows[m - 1].job) : 0);
*/

/*@ ghost
  /@ terminates \true;
     assigns \nothing;
     ensures runs: BT_ALWAYS(are_runs(jobs, n, rows, m));
  @/
  void bt_lemma_runs(const bt_job *jobs, int64_t n, int64_t capacity);

  /@ terminates \true;
     assigns \nothing;
     ensures in_window: BT_ALWAYS(\forall integer j, t;
       0 <= copies(rows, m, j, t) <= (jobs[j].arrival <= t < jobs[j].deadline ? 1 : 0));
  @/
  void bt_lemma_copies(const bt_job *jobs, int64_t n, int64_t capacity);

  /@ requires rule: BT_HAS_RULE;
     terminates \true;
     assigns \nothing;
     ensures machine_bound: BT_ALWAYS(\forall integer machine, t;
       machine_weight(jobs, capacity, rule, k, rows, m, machine, t) <=
       (tenants(rows, m, machine, t) > 0 ? scale(jobs, capacity, rule, k) : 0));
  @/
  void bt_lemma_machine(const bt_job *jobs, int64_t n, int64_t capacity, int64_t rule, int64_t k);
*/

#endif
