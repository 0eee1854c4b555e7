#include "core/optimality/lemmas/rival.h"

#include "lemmas/rows.h"

/* clang-format off */
#define IF_FEASIBLE(...) \
  (\forall bt_row *rows, integer size; feasible(jobs, n, capacity, rows, size) ==> (__VA_ARGS__))
/* clang-format on */

/*@ ghost
  /@ assigns \nothing;
     ensures \forall bt_row *rows, integer size, j, t; RIVAL(j, t) == received(rows, size, j, t); @/
  static void received_is(void) {
    /@ loop invariant \forall bt_row *rows, integer size, j, t;
         opaque_received(rows, size, j, t, depth) == received(rows, size, j, t);
       RISING(depth, 0, DEPTH); @/
    for (int64_t depth = 0; depth != DEPTH; depth++) {
    }
  }

  /@ assigns \nothing;
     ensures \forall bt_row *rows, integer size, t;
       RIVAL_TINY(t) == slots_up_to(o->jobs, n, above, rows, size, t); @/
  static void tiny_is(const bt_orders *o, int64_t n, int64_t above) {
    /@ loop invariant \forall bt_row *rows, integer size, t;
         opaque_up_to(o->jobs, n, above, rows, size, t, depth) ==
         slots_up_to(o->jobs, n, above, rows, size, t);
       RISING(depth, 0, DEPTH); @/
    for (int64_t depth = 0; depth != DEPTH; depth++) {
    }
  }

  /@ requires FIRST <= t < LAST;
     assigns \nothing;
     ensures \forall bt_row *rows, integer size, j;
       RIVAL(j, t + 1) == RIVAL(j, t) + copies(rows, size, j, t); @/
  static void received_step(int64_t t) {
    received_is();
  }

  /@ requires FIRST <= t < LAST;
     assigns \nothing;
     ensures \forall bt_row *rows, integer size; RIVAL_TINY(t + 1) == RIVAL_TINY(t) +
       (run_above(o->jobs, -1, rows, size, t, n) > 0 &&
        run_above(o->jobs, above, rows, size, t, n) == 0 ? 1 : 0); @/
  static void tiny_step(const bt_orders *o, int64_t n, int64_t above, int64_t t) {
    tiny_is(o, n, above);
  }

  /@ requires FIRST <= t < LAST;
     assigns \nothing;
     ensures IF_FEASIBLE(0 <= RIVAL(j, t + 1) - RIVAL(j, t) <=
                         (jobs[j].arrival <= t < jobs[j].deadline ? 1 : 0)); @/
  static void in_window(const bt_job *jobs, int64_t n, int64_t capacity, int64_t j, int64_t t) {
    received_step(t);
    bt_lemma_copies(jobs, n, capacity);
  }

  /@ requires IS_JOB(j);
     assigns \nothing;
     ensures IF_FEASIBLE(RIVAL(j, FIRST) == 0 && RIVAL(j, LAST) == jobs[j].processing); @/
  static void at_the_ends(const bt_job *jobs, int64_t n, int64_t capacity, int64_t j) {
    received_is();
  }

  /@ requires IS_JOB(j) && is_job(jobs, j, capacity);
     assigns \nothing;
     ensures rises: IF_FEASIBLE(\forall integer s, t; FIRST <= s <= t <= LAST ==>
       RIVAL(j, s) <= RIVAL(j, t));
     ensures on_schedule: IF_FEASIBLE(\forall integer t; FIRST <= t <= LAST ==>
       on_schedule(RIVAL(j, t), t, jobs[j].arrival, jobs[j].deadline, jobs[j].processing)); @/
  static void job_work(const bt_job *jobs, int64_t n, int64_t capacity, int64_t j) {
    /@ loop invariant IF_FEASIBLE(\forall integer s, u; FIRST <= s <= u <= t ==>
         KEEPS_TO(RIVAL(j, u) - RIVAL(j, s), s, u, jobs[j].arrival, jobs[j].deadline));
       RISING(t, FIRST, LAST); @/
    for (int64_t t = FIRST; t != LAST; t++)
      in_window(jobs, n, capacity, j, t);
    at_the_ends(jobs, n, capacity, j);
    /@ assert IF_FEASIBLE(RIVAL(j, jobs[j].arrival) == 0 &&
                          RIVAL(j, jobs[j].deadline) == jobs[j].processing); @/
  }

  /@ assigns \nothing;
     ensures \forall bt_row *rows, integer size, s, t; FIRST <= s <= t <= LAST ==>
       RIVAL_TINY(s) <= RIVAL_TINY(t); @/
  static void tiny_rises(const bt_orders *o, int64_t n, int64_t above) {
    /@ loop invariant \forall bt_row *rows, integer size, s, u; FIRST <= s <= u <= t ==>
         RIVAL_TINY(s) <= RIVAL_TINY(u);
       RISING(t, FIRST, LAST); @/
    for (int64_t t = FIRST; t != LAST; t++) {
      tiny_step(o, n, above, t);
      /@ assert \forall bt_row *rows, integer size; RIVAL_TINY(t) <= RIVAL_TINY(t + 1); @/
    }
  }

  void bt_lemma_rival(const bt_job *jobs, const bt_orders *o, int64_t n, int64_t capacity,
                      int64_t above) {
    /@ loop invariant IF_FEASIBLE(rival_work_holds(o, j, rows, size));
       RISING(j, 0, n); @/
    for (int64_t j = 0; j != n; j++)
      job_work(jobs, n, capacity, j);
    tiny_rises(o, n, above);
    tiny_is(o, n, above);
  }

  /@ requires 0 <= n && has_ranks(o, n, above) && jobs == o->jobs;
     assigns \nothing;
     ensures used: IF_FEASIBLE(\forall integer j; IS_JOB(j) ==>
       copies(rows, size, j, t) <= \min(1, run_above(jobs, -1, rows, size, t, n)));
     ensures huge: IF_FEASIBLE(run_above(jobs, above, rows, size, t, n) != 0 ==>
       \exists integer j; IS_JOB(j) && IS_HUGE(j) && copies(rows, size, j, t) > 0); @/
  static void jobs_in_slot(const bt_job *jobs, const bt_orders *o, int64_t n, int64_t capacity,
                           int64_t above, int64_t t) {
    bt_lemma_copies(jobs, n, capacity);
    /@ loop invariant IF_FEASIBLE(0 <= run_above(jobs, -1, rows, size, t, k));
       loop invariant IF_FEASIBLE(\forall integer j; 0 <= j < k ==>
         copies(rows, size, j, t) <= run_above(jobs, -1, rows, size, t, k));
       loop invariant IF_FEASIBLE(run_above(jobs, above, rows, size, t, k) != 0 ==>
         \exists integer j; 0 <= j < k && IS_HUGE(j) && copies(rows, size, j, t) > 0);
       RISING(k, 0, n); @/
    for (int64_t k = 0; k != n; k++) {
    }
  }

  void bt_lemma_rival_slot(const bt_job *jobs, const bt_orders *o, int64_t n, int64_t capacity,
                           int64_t above, int64_t t) {
    /@ assert is_rival_key(0); @/
    /@ assert FOR_RIVALS(feasible(jobs, n, capacity, rows, size)); @/
    received_step(t);
    tiny_step(o, n, above, t);
    jobs_in_slot(jobs, o, n, capacity, above, t);
  }
*/
