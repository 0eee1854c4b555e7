#include "lemmas/slot.h"

#include "lemmas/products.acsl"
#include "lemmas/rows.h"

/*@ // The total weight on the machines numbered below `machines`.
    logic integer machines_weight(bt_job *jobs, integer capacity, integer rule, integer k,
                                  bt_row *rows, integer m, integer machines, integer t) =
      machines <= 0 ? 0 : machines_weight(jobs, capacity, rule, k, rows, m, machines - 1, t) +
                          machine_weight(jobs, capacity, rule, k, rows, m, machines - 1, t);

    // A row adds the same weight, whether the sum is taken by job or by machine.
    predicate row_by_job(bt_job *jobs, integer n, integer capacity, integer rule, integer k,
                         bt_row *rows, integer m, integer t) =
      slot_weight(jobs, n, capacity, rule, k, rows, m, t) ==
      (m <= 0 ? 0 : slot_weight(jobs, n, capacity, rule, k, rows, m - 1, t) +
                    (0 <= rows[m - 1].job < n && covers(rows, m - 1, t)
                       ? weight(jobs, capacity, rule, k, rows[m - 1].job) : 0));

    predicate row_by_machine(bt_job *jobs, integer capacity, integer rule, integer k,
                             bt_row *rows, integer m, integer machines, integer t) =
      machines_weight(jobs, capacity, rule, k, rows, m, machines, t) ==
      (m <= 0 ? 0 : machines_weight(jobs, capacity, rule, k, rows, m - 1, machines, t) +
                    (0 <= rows[m - 1].machine < machines && covers(rows, m - 1, t)
                       ? weight(jobs, capacity, rule, k, rows[m - 1].job) : 0));

    lemma one_more_job: \forall bt_job *jobs, bt_row *rows, integer n, capacity, rule, k, m, t;
      \let w = weight(jobs, capacity, rule, k, n - 1);
      \let before = copies(rows, m - 1, n - 1, t);
      \let after = copies(rows, m, n - 1, t);
      0 < n && row_by_job(jobs, n - 1, capacity, rule, k, rows, m, t) &&
      distributes(0, 0, after, w) && distributes(before, 0, after, w) &&
      distributes(before, 1, after, w) ==> row_by_job(jobs, n, capacity, rule, k, rows, m, t);

    lemma by_job: \forall bt_job *jobs, bt_row *rows, integer n, capacity, rule, k, m, t;
      row_by_job(jobs, n, capacity, rule, k, rows, m, t);

    lemma by_machine: \forall bt_job *jobs, bt_row *rows, integer capacity, rule, k, m, machines, t;
      row_by_machine(jobs, capacity, rule, k, rows, m, machines, t);

    predicate same_weight(bt_job *jobs, integer n, integer capacity, integer rule, integer k,
                          bt_row *rows, integer m, integer t) =
      slot_weight(jobs, n, capacity, rule, k, rows, m, t) ==
      machines_weight(jobs, capacity, rule, k, rows, m, BT_MAX_MACHINES, t);

    lemma one_more_row: \forall bt_job *jobs, bt_row *rows, integer n, capacity, rule, k, m, t;
      row_by_job(jobs, n, capacity, rule, k, rows, m, t) &&
      row_by_machine(jobs, capacity, rule, k, rows, m, BT_MAX_MACHINES, t) &&
      are_runs(jobs, n, rows, m) &&
      (m <= 0 || same_weight(jobs, n, capacity, rule, k, rows, m - 1, t)) ==>
      same_weight(jobs, n, capacity, rule, k, rows, m, t);

    lemma fewer_runs: \forall bt_job *jobs, bt_row *rows, integer n, m, fewer;
      are_runs(jobs, n, rows, m) && fewer < m ==> are_runs(jobs, n, rows, fewer);

    lemma either_way: \forall bt_job *jobs, bt_row *rows, integer n, capacity, rule, k, m, t;
      are_runs(jobs, n, rows, m) ==> same_weight(jobs, n, capacity, rule, k, rows, m, t);
*/

/*@ ghost
  void bt_lemma_slot(const bt_job *jobs, int64_t n, int64_t capacity, int64_t rule, int64_t k,
                     int64_t t) {
    bt_lemma_machine(jobs, n, capacity, rule, k);
    /@ assert BT_ALWAYS(distributes(0, 0, machines_on(rows, m, t, 0),
                                    scale(jobs, capacity, rule, k))); @/
    /@ loop invariant 0 <= machines <= BT_MAX_MACHINES;
       loop invariant BT_ALWAYS(
         machines_weight(jobs, capacity, rule, k, rows, m, machines, t) <=
         scale(jobs, capacity, rule, k) * machines_on(rows, m, t, machines));
       loop assigns machines;
       loop variant BT_MAX_MACHINES - machines;
    @/
    for (int64_t machines = 0; machines != BT_MAX_MACHINES; machines++) {
      /@ assert BT_ALWAYS(distributes(machines_on(rows, m, t, machines), 1,
           machines_on(rows, m, t, machines + 1), scale(jobs, capacity, rule, k))); @/
      /@ assert BT_ALWAYS(distributes(machines_on(rows, m, t, machines), 0,
           machines_on(rows, m, t, machines + 1), scale(jobs, capacity, rule, k))); @/
    }
    bt_lemma_runs(jobs, n, capacity);
    /@ assert BT_ALWAYS(same_weight(jobs, n, capacity, rule, k, rows, m, t)); @/
  }
*/
