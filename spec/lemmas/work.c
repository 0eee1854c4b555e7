#include "lemmas/work.h"

#include "lemmas/products.acsl"
#include "lemmas/rows.h"
#include "lemmas/slot.h"

/*@ ghost
  void bt_lemma_ran(const bt_job *jobs, int64_t n, int64_t capacity, int64_t j, int64_t start,
                    int64_t end) {
    bt_lemma_copies(jobs, n, capacity);
    /@ loop invariant start <= t <= end;
       loop invariant BT_ALWAYS(0 <= ran(rows, m, j, start, t) <= overlap(jobs, j, start, t));
       loop assigns t;
       loop variant end - t;
    @/
    for (int64_t t = start; t != end; t++) {
    }
  }

  void bt_lemma_busy(const bt_job *jobs, int64_t n, int64_t capacity, int64_t start, int64_t end) {
    /@ loop invariant 0 <= machines <= BT_MAX_MACHINES;
       loop invariant BT_ALWAYS(\forall integer t; 0 <= machines_on(rows, m, t, machines));
       loop assigns machines;
       loop variant BT_MAX_MACHINES - machines;
    @/
    for (int64_t machines = 0; machines != BT_MAX_MACHINES; machines++) {
    }
    /@ loop invariant start <= t <= end;
       loop invariant BT_ALWAYS(busy_before(rows, m, start) <= busy_before(rows, m, t));
       loop assigns t;
       loop variant end - t;
    @/
    for (int64_t t = start; t != end; t++) {
    }
  }

  /@ requires sizes: 0 <= n && -BT_TIME_LIMIT <= t;
     terminates \true;
     assigns \nothing;
     ensures BT_ALWAYS(work(jobs, n, capacity, rule, k, rows, m, t + 1) ==
                       work(jobs, n, capacity, rule, k, rows, m, t) +
                       slot_weight(jobs, n, capacity, rule, k, rows, m, t));
  @/
  static void one_more_slot(const bt_job *jobs, int64_t n, int64_t capacity, int64_t rule,
                            int64_t k, int64_t t) {
    /@ loop invariant 0 <= j <= n;
       loop invariant BT_ALWAYS(work(jobs, j, capacity, rule, k, rows, m, t + 1) ==
                                work(jobs, j, capacity, rule, k, rows, m, t) +
                                slot_weight(jobs, j, capacity, rule, k, rows, m, t));
       loop assigns j;
       loop variant n - j;
    @/
    for (int64_t j = 0; j != n; j++) {
      /@ assert BT_ALWAYS(distributes(received(rows, m, j, t), copies(rows, m, j, t),
           received(rows, m, j, t + 1), weight(jobs, capacity, rule, k, j))); @/
    }
  }

  void bt_lemma_work(const bt_job *jobs, int64_t n, int64_t capacity, int64_t rule, int64_t k,
                     int64_t start, int64_t end) {
    /@ loop invariant start <= t <= end;
       loop invariant BT_ALWAYS(work(jobs, n, capacity, rule, k, rows, m, t) -
                                work(jobs, n, capacity, rule, k, rows, m, start) <=
                                scale(jobs, capacity, rule, k) * busy_before(rows, m, t) -
                                scale(jobs, capacity, rule, k) * busy_before(rows, m, start));
       loop assigns t;
       loop variant end - t;
    @/
    for (int64_t t = start; t != end; t++) {
      bt_lemma_slot(jobs, n, capacity, rule, k, t);
      one_more_slot(jobs, n, capacity, rule, k, t);
      /@ assert BT_ALWAYS(distributes(busy_before(rows, m, t),
           machines_on(rows, m, t, BT_MAX_MACHINES), busy_before(rows, m, t + 1),
           scale(jobs, capacity, rule, k))); @/
    }
  }

  /@ requires 0 <= k < n;
     terminates \true;
     assigns \nothing;
     ensures BT_ALWAYS(work(jobs, n, capacity, BT_RULE_JOB, k, rows, m, t) ==
                       received(rows, m, k, t));
     ensures BT_ALWAYS(scale(jobs, capacity, BT_RULE_JOB, k) * busy_before(rows, m, t) ==
                       busy_before(rows, m, t));
  @/
  static void work_of_one_job(const bt_job *jobs, int64_t n, int64_t capacity, int64_t k,
                              int64_t t) {
    /@ loop invariant 0 <= j <= n;
       loop invariant BT_ALWAYS(work(jobs, j, capacity, BT_RULE_JOB, k, rows, m, t) ==
                                (k < j ? received(rows, m, k, t) : 0));
       loop assigns j;
       loop variant n - j;
    @/
    for (int64_t j = 0; j != n; j++) {
      /@ assert BT_ALWAYS(\let w = weight(jobs, capacity, BT_RULE_JOB, k, j);
           \let done = received(rows, m, j, t);
           same_product(w, done, 0, done) && same_product(w, done, 1, done)); @/
    }
    /@ assert BT_ALWAYS(\let busy = busy_before(rows, m, t);
         same_product(scale(jobs, capacity, BT_RULE_JOB, k), busy, 1, busy)); @/
  }

  void bt_lemma_one_job(const bt_job *jobs, int64_t n, int64_t capacity, int64_t k, int64_t start,
                        int64_t end) {
    work_of_one_job(jobs, n, capacity, k, start);
    work_of_one_job(jobs, n, capacity, k, end);
    bt_lemma_work(jobs, n, capacity, BT_RULE_JOB, k, start, end);
  }

  void bt_lemma_no_work(const bt_job *jobs, int64_t n, int64_t capacity, int64_t rule, int64_t k) {
    /@ loop invariant 0 <= j <= n;
       loop invariant BT_ALWAYS(work(jobs, j, capacity, rule, k, rows, m, -BT_TIME_LIMIT) == 0);
       loop assigns j;
       loop variant n - j;
    @/
    for (int64_t j = 0; j != n; j++) {
    }
  }
*/
