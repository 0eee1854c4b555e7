#include "core/cost/lemmas/uniform.h"

#include "lemmas/quotient.acsl"
#include "lemmas/work.h"

/* clang-format off */
#define HEIGHT (jobs[0].height)
#define FITTING (capacity / HEIGHT)
/* clang-format on */

/*@ ghost
  /@ requires 0 < height <= capacity;
     assigns \nothing;
     ensures multiples_weight(capacity, height, height) == 2 && 0 < capacity / height; @/
  static void weighs_two(int64_t capacity, int64_t height) {
    /@ assert is_quotient(height, height, 1, 0) && is_quotient(capacity, height, 2, 0) &&
              is_quotient(capacity, height, 1, capacity - height) &&
              is_quotient(capacity - height, height, 0, capacity - height) &&
              divides(capacity, height) && same_product(capacity / height, height, 0, height); @/
  }

  // A machine holds no more jobs than fit.
  /@ requires BT_HAS_INSTANCE && 0 < n && 0 < HEIGHT;
     assigns \nothing;
     ensures 0 < FITTING;
     ensures is_uniform(jobs, n) ==> BT_ALWAYS(total_processing(jobs, n) <= FITTING * busy_time(rows, m)); @/
  static void count_bound(const bt_job *jobs, int64_t n, int64_t capacity) {
    /@ assert is_job(jobs, 0, capacity); @/
    weighs_two(capacity, jobs[0].height);
    /@ loop invariant is_uniform(jobs, n) ==> BT_ALWAYS(2 * total_processing(jobs, j) ==
         work(jobs, j, capacity, BT_RULE_MULTIPLES, 0, rows, m, BT_TIME_LIMIT));
       BT_UP(j, 0, n); @/
    for (int64_t j = 0; j != n; j++) {
      /@ assert is_uniform(jobs, n) ==> weight(jobs, capacity, BT_RULE_MULTIPLES, 0, j) == 2; @/
      /@ assert BT_ALWAYS(same_product(weight(jobs, capacity, BT_RULE_MULTIPLES, 0, j),
           received(rows, m, j, BT_TIME_LIMIT), 2, jobs[j].processing)); @/
    }
    bt_lemma_no_work(jobs, n, capacity, BT_RULE_MULTIPLES, 0);
    bt_lemma_work(jobs, n, capacity, BT_RULE_MULTIPLES, 0, -BT_TIME_LIMIT, BT_TIME_LIMIT);
    /@ assert BT_ALWAYS(\let unit = scale(jobs, capacity, BT_RULE_MULTIPLES, 0);
         same_product(unit, busy_before(rows, m, BT_TIME_LIMIT), 2 * FITTING, busy_time(rows, m)) &&
         same_product(unit, busy_before(rows, m, -BT_TIME_LIMIT), unit, 0)); @/
  }

  void bt_lemma_uniform(BT_TIMING_PARAMETERS, int64_t busy, int64_t tiny) {
    /@ loop invariant timed_work(jobs, j, capacity, events, count, BT_ITEMS) == total_processing(jobs, j);
       loop invariant have_equal_heights(jobs, n) && (n == 0 || HEIGHT <= 0) ==>
         volume(jobs, j) == 0 == huge_time(jobs, j, capacity);
       BT_UP(j, 0, n); @/
    for (int64_t j = 0; j != n; j++) {
      /@ assert is_job(jobs, j, capacity); @/
      /@ assert same_product(worked(events, j, count), item_weight(BT_ITEMS, jobs[j].height, capacity),
                             jobs[j].processing, 1) &&
                same_product(jobs[j].processing, jobs[j].height, jobs[j].processing, 0); @/
    }
    if (n == 0 || jobs[0].height <= 0)
      return;
    count_bound(jobs, n, capacity);
    /@ assert is_ffd_key(0); @/
    /@ assert is_uniform(jobs, n) ==> FITTING * (busy - tiny) <= total_processing(jobs, n); @/
    /@ assert BT_ALWAYS(distributes(busy_time(rows, m), 1, busy_time(rows, m) + 1, FITTING) &&
                        multiplies(busy_time(rows, m) + 1, busy - tiny, FITTING)); @/
    /@ assert is_uniform(jobs, n) ==> BT_ALWAYS(busy - tiny <= busy_time(rows, m)); @/
  }
*/
