/* The paper's three lower bounds that need no certificate. */
#ifndef BT_LEMMAS_BOUNDS_H
#define BT_LEMMAS_BOUNDS_H

#include "lemmas/context.h"

/*@ logic integer volume(bt_job *jobs, integer n) =
      n <= 0 ? 0 : volume(jobs, n - 1) + jobs[n - 1].processing * jobs[n - 1].height;

    // The paper's h.
    logic integer huge_time(bt_job *jobs, integer n, integer capacity) =
      n <= 0 ? 0 : huge_time(jobs, n - 1, capacity) +
                   (is_huge(jobs[n - 1].height, capacity) ? jobs[n - 1].processing : 0);

    // The paper's b: jobs that are big but not huge.
    logic integer big_time(bt_job *jobs, integer n, integer capacity) =
      n <= 0 ? 0 : big_time(jobs, n - 1, capacity) +
                   (is_big(jobs[n - 1].height, capacity) && !is_huge(jobs[n - 1].height, capacity)
                      ? jobs[n - 1].processing : 0);
*/

/*@ ghost
  /@ requires instance: BT_HAS_INSTANCE;
     terminates \true;
     assigns \nothing;
     ensures volume_bound: \forall bt_row *rows, integer m;
       feasible(jobs, n, capacity, rows, m) ==> volume(jobs, n) <= capacity * busy_time(rows, m);
     ensures huge_bound: \forall bt_row *rows, integer m;
       feasible(jobs, n, capacity, rows, m) ==> huge_time(jobs, n, capacity) <= busy_time(rows, m);
     ensures big_bound: \forall bt_row *rows, integer m;
       feasible(jobs, n, capacity, rows, m) ==>
         huge_time(jobs, n, capacity) + big_time(jobs, n, capacity) <= 2 * busy_time(rows, m);
  @/
  void bt_lemma_bounds(const bt_job *jobs, int64_t n, int64_t capacity);
*/

#endif
