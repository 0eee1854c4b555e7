#include "certificate/lemmas/rigid_jobs.h"

#include "lemmas/machine.h"
#include "lemmas/products.acsl"
#include "lemmas/slot.h"

/*@ ghost
  /@ requires BT_HAS_INSTANCE && 0 <= j < n && -BT_TIME_LIMIT <= t < BT_TIME_LIMIT;
     terminates \true;
     assigns \nothing;
     ensures BT_ALWAYS(copies(rows, m, j, t) >=
       (slack(jobs, j) == 0 && jobs[j].arrival <= t < jobs[j].deadline ? 1 : 0));
  @/
  static void must_run(const bt_job *jobs, int64_t n, int64_t capacity, int64_t j, int64_t t) {
    /@ assert is_job(jobs, j, capacity); @/
    bt_lemma_ran(jobs, n, capacity, j, -BT_TIME_LIMIT, t);
    bt_lemma_ran(jobs, n, capacity, j, t, t + 1);
    bt_lemma_ran(jobs, n, capacity, j, t + 1, BT_TIME_LIMIT);
    /@ assert BT_ALWAYS(copies(rows, m, j, t) == ran(rows, m, j, t, t + 1)); @/
  }

  /@ requires BT_HAS_RULE && -BT_TIME_LIMIT <= start <= t < end <= BT_TIME_LIMIT;
     requires rigid_jobs_need(jobs, n, capacity, rule, k, start, end, machines);
     terminates \true;
     assigns \nothing;
     ensures BT_ALWAYS(machines <= machines_on(rows, m, t, BT_MAX_MACHINES));
  @/
  static void one_slot(const bt_job *jobs, int64_t n, int64_t capacity, int64_t rule, int64_t k,
                       int64_t start, int64_t end, int64_t machines, int64_t t) {
    /@ loop invariant 0 <= j <= n;
       loop invariant BT_ALWAYS(rigid_weight(jobs, j, capacity, rule, k, start, end) <=
                                slot_weight(jobs, j, capacity, rule, k, rows, m, t));
       loop assigns j;
       loop variant n - j;
    @/
    for (int64_t j = 0; j != n; j++) {
      must_run(jobs, n, capacity, j, t);
      bt_lemma_weight(jobs, n, capacity, rule, k, j);
      /@ assert BT_ALWAYS(\let w = weight(jobs, capacity, rule, k, j);
           multiplies(0, copies(rows, m, j, t), w) && multiplies(1, copies(rows, m, j, t), w)); @/
    }
    bt_lemma_scale(jobs, n, capacity, rule, k);
    bt_lemma_slot(jobs, n, capacity, rule, k, t);
    /@ assert BT_ALWAYS(cancels(machines, machines_on(rows, m, t, BT_MAX_MACHINES),
                                scale(jobs, capacity, rule, k))); @/
  }

  void bt_lemma_rigid_jobs(const bt_job *jobs, int64_t n, int64_t capacity, int64_t rule, int64_t k,
                           int64_t start, int64_t end, int64_t machines) {
    /@ loop invariant start <= t <= end;
       loop invariant BT_ALWAYS(
         (t - start) * machines <= busy_before(rows, m, t) - busy_before(rows, m, start));
       loop assigns t;
       loop variant end - t;
    @/
    for (int64_t t = start; t != end; t++) {
      one_slot(jobs, n, capacity, rule, k, start, end, machines, t);
      /@ assert distributes(t - start, 1, t + 1 - start, machines); @/
    }
  }
*/
