#include "lemmas/bounds.h"

#include "lemmas/products.acsl"
#include "lemmas/work.h"

/*@ ghost
  /@ requires rule: BT_HAS_INSTANCE && BT_RULE_VOLUME <= rule <= BT_RULE_BIG;
     requires scale: unit == scale(jobs, capacity, rule, 0);
     terminates \true;
     assigns \nothing;
     ensures BT_ALWAYS(work(jobs, n, capacity, rule, 0, rows, m, BT_TIME_LIMIT) <=
                       unit * busy_time(rows, m));
  @/
  static void all_work(const bt_job *jobs, int64_t n, int64_t capacity, int64_t rule,
                       int64_t unit) {
    bt_lemma_no_work(jobs, n, capacity, rule, 0);
    bt_lemma_work(jobs, n, capacity, rule, 0, -BT_TIME_LIMIT, BT_TIME_LIMIT);
  }

  void bt_lemma_bounds(const bt_job *jobs, int64_t n, int64_t capacity) {
    /@ loop invariant 0 <= j <= n;
       loop invariant BT_ALWAYS(volume(jobs, j) ==
         work(jobs, j, capacity, BT_RULE_VOLUME, 0, rows, m, BT_TIME_LIMIT));
       loop invariant BT_ALWAYS(huge_time(jobs, j, capacity) ==
         work(jobs, j, capacity, BT_RULE_HUGE, 0, rows, m, BT_TIME_LIMIT));
       loop invariant BT_ALWAYS(huge_time(jobs, j, capacity) + big_time(jobs, j, capacity) ==
         work(jobs, j, capacity, BT_RULE_BIG, 0, rows, m, BT_TIME_LIMIT));
       loop assigns j;
       loop variant n - j;
    @/
    for (int64_t j = 0; j != n; j++) {
      /@ assert is_job(jobs, j, capacity); @/
      /@ assert BT_ALWAYS(received(rows, m, j, BT_TIME_LIMIT) == jobs[j].processing); @/
      /@ assert BT_ALWAYS(same_product(weight(jobs, capacity, BT_RULE_VOLUME, 0, j),
           received(rows, m, j, BT_TIME_LIMIT), jobs[j].height, jobs[j].processing)); @/
      /@ assert BT_ALWAYS(\let w = weight(jobs, capacity, BT_RULE_HUGE, 0, j);
           \let done = received(rows, m, j, BT_TIME_LIMIT);
           same_product(w, done, 0, done) && same_product(w, done, 1, done)); @/
      /@ assert BT_ALWAYS(\let w = weight(jobs, capacity, BT_RULE_BIG, 0, j);
           \let done = received(rows, m, j, BT_TIME_LIMIT);
           same_product(w, done, 0, done) && same_product(w, done, 1, done)); @/
    }
    all_work(jobs, n, capacity, BT_RULE_VOLUME, capacity);
    all_work(jobs, n, capacity, BT_RULE_HUGE, 1);
    all_work(jobs, n, capacity, BT_RULE_BIG, 2);
  }
*/
