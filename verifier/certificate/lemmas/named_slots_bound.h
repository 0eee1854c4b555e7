/* Why a named-slots certificate gives a lower bound. */
#ifndef BT_VERIFIER_CERTIFICATE_LEMMAS_NAMED_SLOTS_BOUND_H
#define BT_VERIFIER_CERTIFICATE_LEMMAS_NAMED_SLOTS_BOUND_H

#include "certificate/certificate.h"
#include "lemmas/work.h"

/*@ predicate are_intervals(bt_named_interval *intervals, integer count, integer n) =
      (\forall integer i; 0 <= i < count ==>
         -BT_TIME_LIMIT < intervals[i].start < intervals[i].end < BT_TIME_LIMIT &&
         0 <= intervals[i].job < n) &&
      (\forall integer i, later; 0 <= i < later < count ==>
         intervals[i].end <= intervals[later].start);

    // Where the first `count` intervals end.
    logic integer named_end(bt_named_interval *intervals, integer count) =
      count <= 0 ? -BT_TIME_LIMIT : intervals[count - 1].end;

    logic integer named_length(bt_named_interval *intervals, integer count) =
      count <= 0 ? 0 : named_length(intervals, count - 1) +
                       intervals[count - 1].end - intervals[count - 1].start;

    // How many slots before t are named.
    logic integer named_before(bt_named_interval *intervals, integer count, integer t) =
      count <= 0 ? 0 : named_before(intervals, count - 1, t) +
                       \max(0, \min(t, intervals[count - 1].end) - intervals[count - 1].start);

    // How many slots of its window are named for job j.
    logic integer own_slots(bt_job *jobs, bt_named_interval *intervals, integer count, integer j) =
      count <= 0 ? 0 : own_slots(jobs, intervals, count - 1, j) +
                       (intervals[count - 1].job == j
                          ? overlap(jobs, j, intervals[count - 1].start, intervals[count - 1].end)
                          : 0);

    // The processing of job j that does not fit in the named slots.
    logic integer left_over(bt_job *jobs, bt_named_interval *intervals, integer count, integer j) =
      \max(0, jobs[j].processing - named_before(intervals, count, jobs[j].deadline) +
              named_before(intervals, count, jobs[j].arrival));

    // The two sums of spec/certificates.md.
    logic integer forced_inside(bt_job *jobs, integer n, bt_named_interval *intervals,
                                integer count) =
      n <= 0 ? 0 : forced_inside(jobs, n - 1, intervals, count) +
                   \max(0, own_slots(jobs, intervals, count, n - 1) - slack(jobs, n - 1));

    logic integer forced_outside(bt_job *jobs, integer n, integer capacity, integer rule, integer k,
                                 bt_named_interval *intervals, integer count) =
      n <= 0 ? 0 : forced_outside(jobs, n - 1, capacity, rule, k, intervals, count) +
        left_over(jobs, intervals, count, n - 1) * weight(jobs, capacity, rule, k, n - 1);

    // Time t comes after the first `place` intervals, and before the end of the next.
    predicate is_place(bt_named_interval *intervals, integer count, integer t, integer place) =
      0 <= place <= count && (0 < place ==> intervals[place - 1].end <= t) &&
      (place < count ==> t < intervals[place].end);
*/

#define BT_HAS_INTERVALS                                                                           \
  (0 <= count <= BT_MAX_CERTIFICATE_ITEMS && BT_READABLE(intervals, count) &&                      \
   are_intervals(intervals, count, n))

/*@ ghost
  /@ requires intervals: BT_HAS_INTERVALS && is_place(intervals, count, t, place);
     terminates \true;
     assigns \nothing;
     ensures split: named_before(intervals, count, t) == named_length(intervals, place) +
                    (place < count ? \max(0, t - intervals[place].start) : 0);
     ensures range: 0 <= named_length(intervals, place) &&
                    named_before(intervals, count, t) <= \max(0, t + BT_TIME_LIMIT);
  @/
  void bt_lemma_named_before(const bt_named_interval *intervals, int64_t count, int64_t n,
                             int64_t t, int64_t place);

  /@ requires rule: BT_HAS_RULE;
     requires intervals: BT_HAS_INTERVALS;
     requires inside: inside <= 0 || inside <= forced_inside(jobs, n, intervals, count);
     requires outside: outside <= 0 ||
       outside * scale(jobs, capacity, rule, k) <
       forced_outside(jobs, n, capacity, rule, k, intervals, count) +
       scale(jobs, capacity, rule, k);
     terminates \true;
     assigns \nothing;
     ensures bound: BT_ALWAYS(inside + outside <= busy_time(rows, m));
  @/
  void bt_lemma_named_slots(const bt_job *jobs, int64_t n, int64_t capacity, int64_t rule,
                            int64_t k, const bt_named_interval *intervals, int64_t count,
                            int64_t inside, int64_t outside);
*/

#endif
