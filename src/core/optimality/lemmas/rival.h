/* Any feasible schedule, the rival of spec/optimality.md, as counters like the rule's own. */
#ifndef BT_CORE_OPTIMALITY_LEMMAS_RIVAL_H
#define BT_CORE_OPTIMALITY_LEMMAS_RIVAL_H

#include "core/optimality/huge_tiny.acsl"
#include "core/optimality/lemmas/notation.h"

/* clang-format off */
/* A job is huge if it is taller than `above`. */
#define GIVEN SWEPT, capacity, above
#define GIVEN_C SWEPT_C, int64_t capacity, int64_t above
#define GIVEN_L SWEPT_L, integer capacity, integer above

#define RIVAL(j, t) opaque_received(rows, size, j, t, DEPTH)
#define RIVAL_RUNS(j, t) (RIVAL(j, (t) + 1) > RIVAL(j, t))
#define RIVAL_TINY(t) opaque_up_to(o->jobs, n, above, rows, size, t, DEPTH)
#define FOR_RIVALS(...) \
  (\forall bt_row *rows, integer size; is_rival(o, n, capacity, above, rows, size) ==> (__VA_ARGS__))
#define RIVAL_LEMMA requires has_ranks(o, n, above); LEMMA
/* clang-format on */

/*@ logic integer opaque_received(bt_row *rows, integer size, integer j, integer t, integer depth) =
      depth <= 0 ? received(rows, size, j, t) : opaque_received(rows, size, j, t, depth - 1);

    logic integer opaque_up_to(bt_job *jobs, integer n, integer height, bt_row *rows, integer size,
                               integer t, integer depth) =
      depth <= 0 ? slots_up_to(jobs, n, height, rows, size, t)
                 : opaque_up_to(jobs, n, height, rows, size, t, depth - 1);

    predicate has_ranks(bt_orders *o, integer n, integer above) =
      0 <= above && \forall integer j; IS_JOB(j) ==>
        0 <= o->jobs[j].height && (IS_HUGE(j) <==> o->jobs[j].height > above);

    // As is_premise_key.
    predicate is_rival_key(integer key) = 0 <= key < BT_MAX_JOBS;

    predicate rival_work_holds(bt_orders *o, integer n, bt_row *rows, integer size) =
      (\forall integer j, s, t; IS_JOB(j) && FIRST <= s <= t <= LAST ==>
         RIVAL(j, s) <= RIVAL(j, t)) &&
      (\forall integer j, t; IS_JOB(j) && FIRST <= t <= LAST ==>
         on_schedule(RIVAL(j, t), t, ARRIVAL(j), DEADLINE(j), PROCESSING(j)));

    predicate is_rival(bt_orders *o, integer n, integer capacity, integer above, bt_row *rows,
                       integer size) =
      (\forall integer key; is_rival_key(key) ==> feasible(o->jobs, n, capacity, rows, size)) &&
      rival_work_holds(o, n, rows, size) && RIVAL_TINY(FIRST) == 0 &&
      \forall integer s, t; FIRST <= s <= t <= LAST ==> RIVAL_TINY(s) <= RIVAL_TINY(t);
*/

/*@ ghost
  /@ requires jobs == o->jobs && is_instance(jobs, n, capacity);
     assigns \nothing;
     ensures \forall bt_row *rows, integer size; feasible(jobs, n, capacity, rows, size) ==>
       is_rival(o, n, capacity, above, rows, size) &&
       RIVAL_TINY(LAST) == slots_up_to(jobs, n, above, rows, size, LAST); @/
  void bt_lemma_rival(const bt_job *jobs, const bt_orders *o, int64_t n, int64_t capacity,
                      int64_t above);

  // A slot that the rival uses is tiny-only, or runs a huge job.
  /@ requires 0 <= n && has_ranks(o, n, above) && FIRST <= t < LAST && jobs == o->jobs;
     assigns \nothing;
     ensures FOR_RIVALS(\forall integer j; IS_JOB(j) && RIVAL_RUNS(j, t) ==>
       RIVAL(j, t + 1) == RIVAL(j, t) + 1 &&
       (RIVAL_TINY(t) < RIVAL_TINY(t + 1) ||
        \exists integer i; IS_JOB(i) && IS_HUGE(i) && RIVAL_RUNS(i, t))); @/
  void bt_lemma_rival_slot(const bt_job *jobs, const bt_orders *o, int64_t n, int64_t capacity,
                           int64_t above, int64_t t);
*/

#endif
