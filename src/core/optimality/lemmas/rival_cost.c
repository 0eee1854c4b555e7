#include "core/optimality/lemmas/slot_costs.h"
#include "lemmas/rows.h"
#include "lemmas/work.h"

/* clang-format off */
#define HUGE_WORK(t, k) work(jobs, k, capacity, BT_RULE_HUGE, 0, rows, m, t)
#define RUN_ABOVE(height, k) run_above(jobs, height, rows, m, t, k)
#define ON (busy_before(rows, m, t + 1) - busy_before(rows, m, t))
#define UP_TO(height, t) slots_up_to(jobs, n, height, rows, m, t)
/* clang-format on */

/*@ ghost
  /@ requires BT_HAS_INSTANCE && FIRST <= t < LAST;
     assigns \nothing;
     ensures BT_ALWAYS((RUN_ABOVE(-1, n) > 0 ? 1 : 0) <= ON); @/
  static void used_slot_is_on(const bt_job *jobs, int64_t n, int64_t capacity, int64_t t) {
    bt_lemma_busy(jobs, n, capacity, t, t + 1);
    /@ loop invariant BT_ALWAYS((RUN_ABOVE(-1, k) > 0 ? 1 : 0) <= ON);
       RISING(k, 0, n); @/
    for (int64_t k = 0; k != n; k++) {
      bt_lemma_one_job(jobs, n, capacity, k, t, t + 1);
      /@ assert BT_ALWAYS(copies(rows, m, k, t) <= ON); @/
    }
  }

  /@ requires BT_HAS_INSTANCE && FIRST <= t < LAST;
     assigns \nothing;
     ensures BT_ALWAYS(HUGE_WORK(t + 1, n) - HUGE_WORK(t, n) == RUN_ABOVE(capacity / 2, n) <= ON); @/
  static void huge_jobs_are_on(const bt_job *jobs, int64_t n, int64_t capacity, int64_t t) {
    /@ loop invariant \forall bt_row *rows, integer m;
         HUGE_WORK(t + 1, k) - HUGE_WORK(t, k) == RUN_ABOVE(capacity / 2, k);
       RISING(k, 0, n); @/
    for (int64_t k = 0; k != n; k++) {
      /@ assert weight(jobs, capacity, BT_RULE_HUGE, 0, k) == (jobs[k].height > capacity / 2 ? 1 : 0); @/
    }
    bt_lemma_work(jobs, n, capacity, BT_RULE_HUGE, 0, t, t + 1);
  }

  void bt_lemma_rival_cost(const bt_job *jobs, int64_t n, int64_t capacity) {
    bt_lemma_no_work(jobs, n, capacity, BT_RULE_HUGE, 0);
    /@ loop invariant BT_ALWAYS(HUGE_WORK(t, n) + UP_TO(capacity / 2, t) <= busy_before(rows, m, t));
       loop invariant BT_ALWAYS(UP_TO(INT64_MAX, t) <= busy_before(rows, m, t));
       RISING(t, FIRST, LAST); @/
    for (int64_t t = FIRST; t != LAST; t++) {
      used_slot_is_on(jobs, n, capacity, t);
      huge_jobs_are_on(jobs, n, capacity, t);
    }
    /@ loop invariant BT_ALWAYS(HUGE_WORK(LAST, k) == huge_time(jobs, k, capacity));
       RISING(k, 0, n); @/
    for (int64_t k = 0; k != n; k++) {
      /@ assert weight(jobs, capacity, BT_RULE_HUGE, 0, k) ==
                (is_huge(jobs[k].height, capacity) ? 1 : 0); @/
    }
  }
*/
