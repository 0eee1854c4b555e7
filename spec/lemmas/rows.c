#include "lemmas/rows.h"

#include "lemmas/machine.h"

/*@ // What holds of a machine after each row, as long as the rows are feasible.
    predicate machine_fits(bt_job *jobs, integer capacity, integer rule, integer k,
                           bt_row *rows, integer m, integer machine, integer t) =
      \let total = machine_weight(jobs, capacity, rule, k, rows, m, machine, t);
      \let height = load(jobs, rows, m, machine, t);
      \let named = copies(rows, m, k, t);
      0 <= total && 0 <= height && 0 <= named && 0 <= tenants(rows, m, machine, t) &&
      (tenants(rows, m, machine, t) == 0 ==> total == 0) &&
      (height <= capacity && named <= 1 ==>
       may_weigh(jobs, capacity, rule, k, total, height, named));

    predicate row_adds(bt_job *jobs, integer capacity, integer rule, integer k,
                       bt_row *rows, integer m, integer machine, integer t) =
      \let j = rows[m - 1].job;
      \let total = machine_weight(jobs, capacity, rule, k, rows, m - 1, machine, t);
      rows[m - 1].machine == machine && covers(rows, m - 1, t)
        ? machine_weight(jobs, capacity, rule, k, rows, m, machine, t) ==
            total + weight(jobs, capacity, rule, k, j) &&
          load(jobs, rows, m, machine, t) == load(jobs, rows, m - 1, machine, t) + jobs[j].height &&
          copies(rows, m, k, t) == copies(rows, m - 1, k, t) + (j == k ? 1 : 0) &&
          tenants(rows, m, machine, t) > tenants(rows, m - 1, machine, t)
        : machine_weight(jobs, capacity, rule, k, rows, m, machine, t) == total &&
          load(jobs, rows, m, machine, t) == load(jobs, rows, m - 1, machine, t) &&
          copies(rows, m, k, t) >= copies(rows, m - 1, k, t) &&
          tenants(rows, m, machine, t) >= tenants(rows, m - 1, machine, t);

    lemma last_row: \forall bt_job *jobs, bt_row *rows, integer capacity, rule, k, m, machine, t;
      0 < m ==> row_adds(jobs, capacity, rule, k, rows, m, machine, t);

    lemma copies_in_window: \forall bt_job *jobs, bt_row *rows, integer n, m, j, t;
      are_runs(jobs, n, rows, m) ==> 0 <= copies(rows, m, j, t) &&
      (0 < copies(rows, m, j, t) ==> jobs[j].arrival <= t < jobs[j].deadline);

    lemma row_elsewhere:
      \forall bt_job *jobs, bt_row *rows, integer capacity, rule, k, m, machine, t;
      row_adds(jobs, capacity, rule, k, rows, m, machine, t) &&
      !(rows[m - 1].machine == machine && covers(rows, m - 1, t)) &&
      machine_fits(jobs, capacity, rule, k, rows, m - 1, machine, t) ==>
      machine_fits(jobs, capacity, rule, k, rows, m, machine, t);

    lemma row_here: \forall bt_job *jobs, bt_row *rows, integer capacity, rule, k, m, machine, t;
      \let j = rows[m - 1].job;
      \let height = load(jobs, rows, m - 1, machine, t);
      row_adds(jobs, capacity, rule, k, rows, m, machine, t) &&
      rows[m - 1].machine == machine && covers(rows, m - 1, t) &&
      0 <= jobs[j].height && 0 <= weight(jobs, capacity, rule, k, j) &&
      (height + jobs[j].height <= capacity ==>
       keeps(jobs, capacity, rule, k, j,
             machine_weight(jobs, capacity, rule, k, rows, m - 1, machine, t), height,
             copies(rows, m - 1, k, t),
             machine_weight(jobs, capacity, rule, k, rows, m, machine, t),
             load(jobs, rows, m, machine, t), copies(rows, m, k, t))) &&
      machine_fits(jobs, capacity, rule, k, rows, m - 1, machine, t) ==>
      machine_fits(jobs, capacity, rule, k, rows, m, machine, t);

    lemma one_more_row:
      \forall bt_job *jobs, bt_row *rows, integer n, capacity, rule, k, m, machine, t;
      \let j = rows[m - 1].job;
      \let height = load(jobs, rows, m - 1, machine, t);
      0 < m && is_sound_rule(jobs, n, capacity, rule, k) &&
      row_adds(jobs, capacity, rule, k, rows, m, machine, t) &&
      0 <= j < n && 0 <= jobs[j].height &&
      (0 <= height <= capacity - jobs[j].height ==> admits(jobs, capacity, rule, k, j, height)) &&
      machine_fits(jobs, capacity, rule, k, rows, m - 1, machine, t) ==>
      machine_fits(jobs, capacity, rule, k, rows, m, machine, t);

    lemma every_row:
      \forall bt_job *jobs, bt_row *rows, integer n, capacity, rule, k, m, machine, t;
      is_sound_rule(jobs, n, capacity, rule, k) && are_runs(jobs, n, rows, m) &&
      (\forall integer j; 0 <= j < n ==> 0 <= jobs[j].height) ==>
      machine_fits(jobs, capacity, rule, k, rows, m, machine, t);
*/

/*@ ghost
  void bt_lemma_runs(const bt_job *jobs, int64_t n, int64_t capacity) {
    /@ assert BT_ALWAYS(\forall integer r;
         0 <= r < m ==> is_run(jobs, n, rows, r) && 0 <= rows[r].job); @/
  }

  void bt_lemma_copies(const bt_job *jobs, int64_t n, int64_t capacity) {
    bt_lemma_runs(jobs, n, capacity);
  }

  void bt_lemma_machine(const bt_job *jobs, int64_t n, int64_t capacity, int64_t rule, int64_t k) {
    bt_lemma_sound_rule(jobs, n, capacity, rule, k);
    bt_lemma_runs(jobs, n, capacity);
    /@ assert \forall integer j; 0 <= j < n ==> is_job(jobs, j, capacity) && 0 <= jobs[j].height; @/
    /@ assert BT_ALWAYS(\forall integer machine, t;
         machine_fits(jobs, capacity, rule, k, rows, m, machine, t)); @/
  }
*/
