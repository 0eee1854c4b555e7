#include "core/cost/lemmas/achieved.h"

#include "core/cost/lemmas/segments.h"
#include "lemmas/products.acsl"

/* clang-format off */
#define BINS(k) bins_used(jobs, n, capacity, events, k, BT_MAX_MACHINES)
#define RATE (IS_OPEN(k) && k < count ? BINS(k) : 0)
/* Of the slots t that meet the condition. */
#define JOBS_FIT(condition) (\forall integer j, t; (condition) && runs_at(events, n, count, j, t) ==> \
  jobs[j].arrival <= t < jobs[j].deadline && \exists integer b; has_machine(BT_TIMING, j, t, b))
#define LOADS_FIT(condition) \
  FOR_FFD_ROWS(\forall integer t, b; (condition) ==> load(jobs, rows, m, b, t) <= capacity)
#define TIMED requires has_heights(jobs, n, capacity) && 0 <= count; \
  requires is_hidden_timing(BT_TIMING); assigns \nothing
/* clang-format on */

/*@ predicate is_timing_key(integer key) = 0 < key <= BT_MAX_MACHINES;

    predicate is_hidden_timing(BT_GIVEN_TIMING) =
      \forall integer key; is_timing_key(key) ==> is_timing(jobs, n, events, count) && all_packed(BT_TIMING);

    predicate is_empty(BT_GIVEN_SEGMENT) = \forall integer j; 0 <= j < n ==> present_after(events, j, k) != 1;
*/

/*@ ghost
  /@ requires 0 <= n;
     assigns \nothing;
     ensures \forall integer b, boolean heights; b < 0 || BT_MAX_MACHINES <= b || is_empty(BT_SEGMENT) ==>
       bin_sum(BT_SEGMENT, b, -1, heights, n) == 0;
     ensures is_empty(BT_SEGMENT) ==> BINS(k) == 0; @/
  static void empty_bins(BT_SEGMENT_PARAMETERS) {
    /@ loop invariant \forall integer b, boolean heights; b < 0 || BT_MAX_MACHINES <= b || is_empty(BT_SEGMENT) ==>
         bin_sum(BT_SEGMENT, b, -1, heights, j) == 0;
       BT_UP(j, 0, n); @/
    for (int64_t j = 0; j != n; j++) {}
    /@ loop invariant is_empty(BT_SEGMENT) ==> bins_used(BT_SEGMENT, b) == 0;
       BT_UP(b, 0, BT_MAX_MACHINES); @/
    for (int64_t b = 0; b != BT_MAX_MACHINES; b++) {}
  }

  /@ requires 0 <= k <= count;
     TIMED;
     ensures order: -BT_TIME_LIMIT <= FROM(k) <= UNTIL(k) <= BT_TIME_LIMIT;
     ensures slots: \forall integer t; FROM(k) <= t < UNTIL(k) ==> SEGMENT_AT(t) == k;
     ensures windows: \forall integer j; 0 <= j < n && present_after(events, j, k) == 1 ==>
       0 < k < count && jobs[j].arrival <= FROM(k) && UNTIL(k) <= jobs[j].deadline;
     ensures packed: IS_OPEN(k) && k < count && FROM(k) < UNTIL(k) ==> is_packed_by_ffd(BT_SEGMENT); @/
  static void segment_facts(BT_TIMING_PARAMETERS, int64_t k) {
    /@ assert is_timing_key(1); @/
    bt_lemma_segment_slots(jobs, n, events, count, k);
    /@ assert IS_OPEN(k) && k < count ==> open_length(events, k) == UNTIL(k) - FROM(k); @/
  }

  /@ requires 0 <= k <= count;
     TIMED;
     ensures jobs: JOBS_FIT(SEGMENT_AT(t) == k);
     ensures loads: LOADS_FIT(SEGMENT_AT(t) == k);
     ensures on: IN_SEGMENT(machines_on(rows, m, t, BT_MAX_MACHINES) == RATE); @/
  static void slots_of_segment(BT_TIMING_PARAMETERS, int64_t k) {
    segment_facts(BT_TIMING, k);
    bt_lemma_segment_at(events, count);
    empty_bins(BT_SEGMENT);
    /@ assert last: k == count ==> is_empty(BT_SEGMENT); @/
    /@ assert inside: \forall integer t; SEGMENT_AT(t) == k && 0 < k < count ==> FROM(k) <= t < UNTIL(k); @/
    /@ assert packed: \forall integer t; SEGMENT_AT(t) == k && IS_OPEN(k) ==> is_packed_by_ffd(BT_SEGMENT); @/
    /@ assert sure: \forall integer t; SEGMENT_AT(t) == k && IS_OPEN(k) ==> has_bins(BT_SEGMENT); @/
    /@ assert bin: \forall integer j, b, t; SEGMENT_AT(t) == k && is_in_bin(BT_SEGMENT, j, b) ==>
         has_machine(BT_TIMING, j, t, b); @/
    /@ assert jobs: \forall integer j, t; SEGMENT_AT(t) == k && runs_at(events, n, count, j, t) ==>
         jobs[j].arrival <= t < jobs[j].deadline && has_one_bin(BT_SEGMENT, j); @/
    bt_lemma_ffd_rows(BT_TIMING, k);
  }

  /@ requires -BT_TIME_LIMIT <= from <= until <= BT_TIME_LIMIT;
     requires \forall integer t; from <= t < until ==> SEGMENT_AT(t) == k;
     assigns \nothing;
     ensures FOR_FFD_ROWS(\forall integer j; 0 <= j < n ==> received(rows, m, j, until) ==
       received(rows, m, j, from) + (IS_OPEN(k) && present_after(events, j, k) == 1 ? until - from : 0)); @/
  static void work_in_segment(BT_TIMING_PARAMETERS, int64_t k, int64_t from, int64_t until) {
    /@ assert is_ffd_key(0); @/
    /@ loop invariant FOR_FFD_ROWS(\forall integer j; 0 <= j < n ==> received(rows, m, j, t) ==
         received(rows, m, j, from) + (IS_OPEN(k) && present_after(events, j, k) == 1 ? t - from : 0));
       BT_UP(t, from, until); @/
    for (int64_t t = from; t != until; t++) {
      /@ assert FOR_FFD_ROWS(\forall integer j; 0 <= j < n ==>
           copies(rows, m, j, t) == (IS_OPEN(k) && present_after(events, j, k) == 1 ? 1 : 0)); @/
    }
  }

  /@ requires -BT_TIME_LIMIT <= from <= until <= BT_TIME_LIMIT;
     requires \forall integer t; from <= t < until ==> SEGMENT_AT(t) == k;
     requires IN_SEGMENT(machines_on(rows, m, t, BT_MAX_MACHINES) == RATE);
     assigns \nothing;
     ensures FOR_FFD_ROWS(busy_before(rows, m, until) == busy_before(rows, m, from) +
       (IS_OPEN(k) && k < count ? (until - from) * BINS(k) : 0)); @/
  static void cost_of_segment(BT_TIMING_PARAMETERS, int64_t k, int64_t from, int64_t until) {
    /@ loop invariant FOR_FFD_ROWS(busy_before(rows, m, t) == busy_before(rows, m, from) +
         (IS_OPEN(k) && k < count ? (t - from) * BINS(k) : 0));
       BT_UP(t, from, until); @/
    for (int64_t t = from; t != until; t++) {
      /@ assert SEGMENT_AT(t) == k; @/
      /@ assert FOR_FFD_ROWS(busy_before(rows, m, t + 1) == busy_before(rows, m, t) + RATE); @/
      /@ assert distributes(t - from, 1, t + 1 - from, BINS(k)); @/
    }
  }

  /@ requires 0 <= k <= count && BT_READABLE(events, count);
     TIMED;
     ensures jobs: JOBS_FIT(SEGMENT_AT(t) == k);
     ensures loads: LOADS_FIT(SEGMENT_AT(t) == k);
     ensures work: FOR_FFD_ROWS(\forall integer j; 0 <= j < n ==> received(rows, m, j, UNTIL(k)) ==
       received(rows, m, j, FROM(k)) + (k < count ? worked(events, j, k + 1) - worked(events, j, k) : 0));
     ensures cost: FOR_FFD_ROWS(busy_before(rows, m, UNTIL(k)) == busy_before(rows, m, FROM(k)) +
       (k < count ? ffd_time(jobs, n, capacity, events, k + 1) - ffd_time(BT_SEGMENT) : 0)); @/
  static void one_segment(BT_TIMING_PARAMETERS, int64_t k) {
    const int64_t from = k == 0 ? -BT_TIME_LIMIT : events[k - 1].time;
    const int64_t until = k == count ? BT_TIME_LIMIT : events[k].time;
    /@ assert length: k < count ==> open_length(events, k) == (IS_OPEN(k) ? until - from : 0); @/
    /@ assert same_product(open_length(events, k), BINS(k), until - from, BINS(k)) &&
              same_product(open_length(events, k), BINS(k), 0, BINS(k)); @/
    /@ assert time: k < count ==> ffd_time(jobs, n, capacity, events, k + 1) ==
         ffd_time(BT_SEGMENT) + (IS_OPEN(k) ? (until - from) * BINS(k) : 0); @/
    segment_facts(BT_TIMING, k);
    slots_of_segment(BT_TIMING, k);
    work_in_segment(BT_TIMING, k, from, until);
    cost_of_segment(BT_TIMING, k, from, until);
  }

  /@ requires BT_READABLE(events, count);
     TIMED;
     ensures jobs: JOBS_FIT(0 <= SEGMENT_AT(t) <= count);
     ensures loads: LOADS_FIT(0 <= SEGMENT_AT(t) <= count);
     ensures work: FOR_FFD_ROWS(\forall integer j; 0 <= j < n ==>
       received(rows, m, j, BT_TIME_LIMIT) == worked(events, j, count));
     ensures cost: FOR_FFD_ROWS(busy_time(rows, m) == ffd_time(BT_TIMING)); @/
  static void all_segments(BT_TIMING_PARAMETERS) {
    /@ loop invariant jobs: JOBS_FIT(0 <= SEGMENT_AT(t) < k);
       loop invariant loads: LOADS_FIT(0 <= SEGMENT_AT(t) < k);
       loop invariant work: FOR_FFD_ROWS(\forall integer j; 0 <= j < n ==>
         received(rows, m, j, FROM(k)) == worked(events, j, k));
       loop invariant cost: FOR_FFD_ROWS(busy_before(rows, m, FROM(k)) == ffd_time(BT_SEGMENT));
       BT_UP(k, 0, count); @/
    for (int64_t k = 0; k != count; k++)
      one_segment(BT_TIMING, k);
    one_segment(BT_TIMING, count);
  }

  /@ requires 0 <= count && JOBS_FIT(0 <= SEGMENT_AT(t) <= count);
     requires LOADS_FIT(0 <= SEGMENT_AT(t) <= count);
     assigns \nothing;
     ensures machines: \forall integer j, t; runs_at(events, n, count, j, t) ==>
       \exists integer b; has_machine(BT_TIMING, j, t, b);
     ensures runs: FOR_FFD_ROWS(\forall integer r; 0 <= r < m ==> is_run(jobs, n, rows, r));
     ensures load: FOR_FFD_ROWS(\forall integer b, t; load(jobs, rows, m, b, t) <= capacity); @/
  static void all_slots(BT_TIMING_PARAMETERS) {
    /@ assert is_ffd_key(0); @/
    bt_lemma_segment_at(events, count);
    /@ assert FOR_FFD_ROWS(\forall integer r; 0 <= r < m ==>
         is_ffd_row(BT_TIMING, rows, r) && is_run(jobs, n, rows, r)); @/
  }

  /@ requires busy == ffd_time(BT_TIMING);
     requires \forall integer j, t; runs_at(events, n, count, j, t) ==>
       \exists integer machine; has_machine(BT_TIMING, j, t, machine);
     requires FOR_FFD_ROWS(feasible(jobs, n, capacity, rows, m) && busy_time(rows, m) == busy);
     assigns \nothing;
     ensures is_achieved(busy, BT_TIMING); @/
  static void conclude(BT_TIMING_PARAMETERS, int64_t busy) {
    /@ assert \forall bt_row *rows, integer m; is_ffd_schedule(BT_TIMING, rows, m) ==>
         are_ffd_rows(BT_TIMING, rows, m) && feasible(jobs, n, capacity, rows, m) &&
         busy_time(rows, m) == busy; @/
  }

  void bt_lemma_achieved(BT_TIMING_PARAMETERS, int64_t busy, int64_t tiny) {
    bt_lemma_heights(jobs, n, capacity);
    /@ assert is_ffd_key(0); @/
    all_segments(BT_TIMING);
    all_slots(BT_TIMING);
    /@ assert work: FOR_FFD_ROWS(\forall integer j; 0 <= j < n ==>
         received(rows, m, j, BT_TIME_LIMIT) == jobs[j].processing); @/
    /@ assert feasible: FOR_FFD_ROWS(feasible(jobs, n, capacity, rows, m)); @/
    conclude(BT_TIMING, busy);
  }
*/
