#include "core/optimality/lemmas/work_done.h"

/* Whether slot t runs job j, if no event follows the first k. */
#define STEP(k) (done_before(events, j, t + 1, k) - done_before(events, j, t, k))

/*@ ghost
  void bt_lemma_done_is(const bt_event *events, int64_t count) {
    /@ loop invariant \forall integer j, t;
         opaque_done(events, count, j, t, depth) == done_before(events, j, t, count);
       RISING(depth, 0, DEPTH); @/
    for (int64_t depth = 0; depth != DEPTH; depth++) {
    }
  }

  /@ requires is_swept(SWEPT) && 0 <= k < count;
     assigns \nothing;
     ensures event: is_event(o->jobs, n, events, k);
     ensures before: t < events[k].time ==> STEP(k + 1) == STEP(k);
     ensures after: events[k].time <= t ==> STEP(k + 1) ==
       (present_after(events, j, k + 1) == 1 && open_after(events, k + 1) == 1 ? 1 : 0); @/
  static void one_more_event(SWEPT_C, int64_t k, int64_t j, int64_t t) {
    /@ assert is_premise_key(0); @/
    /@ assert is_event(o->jobs, n, events, k); @/
  }

  void bt_lemma_runs_in_segment(SWEPT_C, int64_t k, int64_t j, int64_t t) {
    one_more_event(SWEPT, k - 1, j, t);
    /@ loop invariant events[k - 1].time <= t < events[k].time ==>
         STEP(i) == (present_after(events, j, k) == 1 && open_after(events, k) == 1 ? 1 : 0);
       loop invariant k < i ==> events[k].time <= events[i - 1].time;
       RISING(i, k, count); @/
    for (int64_t i = k; i != count; i++)
      one_more_event(SWEPT, i, j, t);
    bt_lemma_done_is(events, count);
  }

  /@ requires is_swept(SWEPT) && IS_JOB(j);
     assigns \nothing;
     ensures 0 <= DONE(j, t + 1) - DONE(j, t) <= (ARRIVAL(j) <= t < DEADLINE(j) ? 1 : 0); @/
  static void runs_in_window(SWEPT_C, int64_t j, int64_t t) {
    /@ loop invariant 0 <= STEP(k) <= (ARRIVAL(j) <= t ? 1 : 0);
       loop invariant STEP(k) > 0 && DEADLINE(j) <= t ==> present_after(events, j, k) == 1;
       loop invariant present_after(events, j, k) == 1 ==> 0 < k && ARRIVAL(j) <= events[k - 1].time;
       RISING(k, 0, count); @/
    for (int64_t k = 0; k != count; k++)
      one_more_event(SWEPT, k, j, t);
    /@ assert is_premise_key(0); @/
    /@ assert present_after(events, j, count) == 0; @/
    bt_lemma_done_is(events, count);
  }

  /@ requires is_swept(SWEPT) && IS_JOB(j);
     assigns \nothing;
     ensures first: DONE(j, FIRST) == 0;
     ensures last: DONE(j, LAST + 1) == PROCESSING(j); @/
  static void done_at_the_ends(SWEPT_C, int64_t j) {
    /@ loop invariant done_before(events, j, FIRST, k) == 0;
       loop invariant 0 < k ==> events[k - 1].time < LAST;
       RISING(k, 0, count); @/
    for (int64_t k = 0; k != count; k++)
      one_more_event(SWEPT, k, j, FIRST);
    /@ assert is_premise_key(0); @/
    /@ assert present_after(events, j, count) == 0 && worked(events, j, count) == PROCESSING(j); @/
    bt_lemma_done_is(events, count);
  }

  /@ requires is_swept(SWEPT) && IS_JOB(j);
     assigns \nothing;
     ensures steady: \forall integer s, t; FIRST <= s <= t <= LAST + 1 ==>
       0 <= DONE(j, t) - DONE(j, s) <= t - s;
     ensures on_schedule: \forall integer t; FIRST <= t <= LAST + 1 ==>
       on_schedule(DONE(j, t), t, ARRIVAL(j), DEADLINE(j), PROCESSING(j)); @/
  static void job_done(SWEPT_C, int64_t j) {
    /@ loop invariant \forall integer s, u; FIRST <= s <= u <= t ==>
         KEEPS_TO(DONE(j, u) - DONE(j, s), s, u, ARRIVAL(j), DEADLINE(j));
       RISING(t, FIRST, LAST + 1); @/
    for (int64_t t = FIRST; t != LAST + 1; t++)
      runs_in_window(SWEPT, j, t);
    done_at_the_ends(SWEPT, j);
    /@ assert DONE(j, ARRIVAL(j)) == 0 && DONE(j, DEADLINE(j)) == PROCESSING(j); @/
  }

  void bt_lemma_done(SWEPT_C) {
    /@ loop invariant done_holds(o, j, events, count);
       RISING(j, 0, n); @/
    for (int64_t j = 0; j != n; j++)
      job_done(SWEPT, j);
  }
*/
