#include "certificate/lemmas/named_slots_bound.h"

#include "lemmas/machine.h"
#include "lemmas/products.acsl"

/*@ // The processing that job j receives in named slots, and in those named for it.
    logic integer ran_inside(bt_named_interval *intervals, integer count, bt_row *rows, integer m,
                             integer j) =
      count <= 0 ? 0 : ran_inside(intervals, count - 1, rows, m, j) +
                       ran(rows, m, j, intervals[count - 1].start, intervals[count - 1].end);

    logic integer ran_own(bt_named_interval *intervals, integer count, bt_row *rows, integer m,
                          integer j) =
      count <= 0 ? 0 : ran_own(intervals, count - 1, rows, m, j) +
                       (intervals[count - 1].job == j
                          ? ran(rows, m, j, intervals[count - 1].start, intervals[count - 1].end)
                          : 0);

    logic integer work_inside(bt_job *jobs, integer n, integer capacity, integer rule, integer k,
                              bt_named_interval *intervals, integer count, bt_row *rows,
                              integer m) =
      n <= 0 ? 0 : work_inside(jobs, n - 1, capacity, rule, k, intervals, count, rows, m) +
                   ran_inside(intervals, count, rows, m, n - 1) *
                   weight(jobs, capacity, rule, k, n - 1);

    logic integer work_own(integer n, bt_named_interval *intervals, integer count, bt_row *rows,
                           integer m) =
      n <= 0 ? 0 : work_own(n - 1, intervals, count, rows, m) +
                   ran_own(intervals, count, rows, m, n - 1);

    logic integer busy_inside(bt_named_interval *intervals, integer count, bt_row *rows,
                              integer m) =
      count <= 0 ? 0 : busy_inside(intervals, count - 1, rows, m) +
                       busy_before(rows, m, intervals[count - 1].end) -
                       busy_before(rows, m, intervals[count - 1].start);
*/

#define SCALE scale(jobs, capacity, rule, k)
#define WORK(jobs_counted, t) work(jobs, jobs_counted, capacity, rule, k, rows, m, t)
#define WORK_INSIDE(jobs_counted, intervals_counted)                                               \
  work_inside(jobs, jobs_counted, capacity, rule, k, intervals, intervals_counted, rows, m)

/*@ ghost
  void bt_lemma_named_before(const bt_named_interval *intervals, int64_t count, int64_t n,
                             int64_t t, int64_t place) {
    /@ loop invariant 0 <= i <= place;
       loop invariant named_before(intervals, i, t) == named_length(intervals, i);
       loop invariant 0 <= named_length(intervals, i) <= named_end(intervals, i) + BT_TIME_LIMIT;
       loop assigns i;
       loop variant place - i;
    @/
    for (int64_t i = 0; i != place; i++) {
    }
    /@ loop invariant place <= i <= count;
       loop invariant named_before(intervals, i, t) == named_length(intervals, place) +
                      (place < i ? \max(0, t - intervals[place].start) : 0);
       loop assigns i;
       loop variant count - i;
    @/
    for (int64_t i = place; i != count; i++) {
    }
  }

  // A job runs in no more named slots than its window holds, and misses at most its slack.
  /@ requires BT_HAS_INSTANCE && BT_HAS_INTERVALS && 0 <= j < n;
     terminates \true;
     assigns \nothing;
     ensures BT_ALWAYS(
       left_over(jobs, intervals, count, j) + ran_inside(intervals, count, rows, m, j) <=
       received(rows, m, j, BT_TIME_LIMIT));
     ensures BT_ALWAYS(\max(0, own_slots(jobs, intervals, count, j) - slack(jobs, j)) <=
                       ran_own(intervals, count, rows, m, j));
  @/
  static void follow_job(const bt_job *jobs, int64_t n, int64_t capacity,
                         const bt_named_interval *intervals, int64_t count, int64_t j) {
    /@ assert is_job(jobs, j, capacity); @/
    int64_t t = -BT_TIME_LIMIT;
    /@ loop invariant 0 <= i <= count && t == named_end(intervals, i);
       loop invariant BT_ALWAYS(ran_inside(intervals, i, rows, m, j) <= received(rows, m, j, t));
       loop invariant BT_ALWAYS(ran_inside(intervals, i, rows, m, j) <=
         named_before(intervals, i, jobs[j].deadline) -
         named_before(intervals, i, jobs[j].arrival));
       loop invariant BT_ALWAYS(0 <= ran_own(intervals, i, rows, m, j));
       loop invariant BT_ALWAYS(own_slots(jobs, intervals, i, j) - ran_own(intervals, i, rows, m, j)
                                <= overlap(jobs, j, -BT_TIME_LIMIT, t) - received(rows, m, j, t));
       loop assigns i, t;
       loop variant count - i;
    @/
    for (int64_t i = 0; i != count; i++) {
      bt_lemma_ran(jobs, n, capacity, j, t, intervals[i].start);
      bt_lemma_ran(jobs, n, capacity, j, intervals[i].start, intervals[i].end);
      t = intervals[i].end;
    }
    bt_lemma_ran(jobs, n, capacity, j, t, BT_TIME_LIMIT);
  }

  /@ requires BT_HAS_RULE && BT_HAS_INTERVALS;
     terminates \true;
     assigns \nothing;
     ensures BT_ALWAYS(0 <= forced_inside(jobs, n, intervals, count) <=
                       work_own(n, intervals, count, rows, m));
     ensures BT_ALWAYS(0 <= forced_outside(jobs, n, capacity, rule, k, intervals, count) <=
                       WORK(n, BT_TIME_LIMIT) - WORK_INSIDE(n, count));
  @/
  static void sum_by_job(const bt_job *jobs, int64_t n, int64_t capacity, int64_t rule, int64_t k,
                         const bt_named_interval *intervals, int64_t count) {
    /@ loop invariant 0 <= j <= n;
       loop invariant BT_ALWAYS(0 <= forced_inside(jobs, j, intervals, count) <=
                                work_own(j, intervals, count, rows, m));
       loop invariant BT_ALWAYS(0 <= forced_outside(jobs, j, capacity, rule, k, intervals, count) <=
                                WORK(j, BT_TIME_LIMIT) - WORK_INSIDE(j, count));
       loop assigns j;
       loop variant n - j;
    @/
    for (int64_t j = 0; j != n; j++) {
      follow_job(jobs, n, capacity, intervals, count, j);
      bt_lemma_weight(jobs, n, capacity, rule, k, j);
      /@ assert BT_ALWAYS(
           \let w = weight(jobs, capacity, rule, k, j);
           \let left = left_over(jobs, intervals, count, j);
           multiplies(0, left, w) && multiplies_sum(left, ran_inside(intervals, count, rows, m, j),
                                                    received(rows, m, j, BT_TIME_LIMIT), w)); @/
    }
  }

  /@ requires 0 <= n;
     terminates \true;
     assigns \nothing;
     ensures BT_ALWAYS(WORK_INSIDE(n, 0) == 0 && work_own(n, intervals, 0, rows, m) == 0);
  @/
  static void no_intervals(const bt_job *jobs, int64_t n, int64_t capacity, int64_t rule, int64_t k,
                           const bt_named_interval *intervals) {
    /@ loop invariant 0 <= j <= n;
       loop invariant BT_ALWAYS(WORK_INSIDE(j, 0) == 0 && work_own(j, intervals, 0, rows, m) == 0);
       loop assigns j;
       loop variant n - j;
    @/
    for (int64_t j = 0; j != n; j++) {
      /@ assert BT_ALWAYS(distributes(0, 0, ran_inside(intervals, 0, rows, m, j),
                                      weight(jobs, capacity, rule, k, j))); @/
    }
  }

  /@ requires 0 <= n && 0 <= i && start == intervals[i].start && end == intervals[i].end;
     terminates \true;
     assigns \nothing;
     ensures BT_ALWAYS(WORK_INSIDE(n, i + 1) == WORK_INSIDE(n, i) + WORK(n, end) - WORK(n, start));
  @/
  static void add_work_inside(const bt_job *jobs, int64_t n, int64_t capacity, int64_t rule,
                              int64_t k, const bt_named_interval *intervals, int64_t i,
                              int64_t start, int64_t end) {
    /@ loop invariant 0 <= j <= n;
       loop invariant BT_ALWAYS(
         WORK_INSIDE(j, i + 1) == WORK_INSIDE(j, i) + WORK(j, end) - WORK(j, start));
       loop assigns j;
       loop variant n - j;
    @/
    for (int64_t j = 0; j != n; j++) {
      /@ assert BT_ALWAYS(
           \let w = weight(jobs, capacity, rule, k, j);
           \let more = ran(rows, m, j, start, end);
           distributes(ran_inside(intervals, i, rows, m, j), more,
                       ran_inside(intervals, i + 1, rows, m, j), w) &&
           distributes(received(rows, m, j, start), more, received(rows, m, j, end), w)); @/
    }
  }

  /@ requires BT_HAS_INSTANCE && 0 <= i && k == intervals[i].job && 0 <= k < n;
     requires start == intervals[i].start && end == intervals[i].end;
     requires -BT_TIME_LIMIT <= start <= end <= BT_TIME_LIMIT;
     terminates \true;
     assigns \nothing;
     ensures BT_ALWAYS(
       work_own(n, intervals, i + 1, rows, m) - work_own(n, intervals, i, rows, m) <=
       busy_before(rows, m, end) - busy_before(rows, m, start));
  @/
  static void add_work_own(const bt_job *jobs, int64_t n, int64_t capacity, int64_t k,
                           const bt_named_interval *intervals, int64_t i, int64_t start,
                           int64_t end) {
    /@ loop invariant 0 <= j <= n;
       loop invariant BT_ALWAYS(work_own(j, intervals, i + 1, rows, m) ==
         work_own(j, intervals, i, rows, m) + (k < j ? ran(rows, m, k, start, end) : 0));
       loop assigns j;
       loop variant n - j;
    @/
    for (int64_t j = 0; j != n; j++) {
    }
    bt_lemma_one_job(jobs, n, capacity, k, start, end);
  }

  /@ requires BT_HAS_RULE && BT_HAS_INTERVALS;
     terminates \true;
     assigns \nothing;
     ensures BT_ALWAYS(
       work_own(n, intervals, count, rows, m) <= busy_inside(intervals, count, rows, m));
     ensures BT_ALWAYS(WORK(n, BT_TIME_LIMIT) - WORK_INSIDE(n, count) <=
       SCALE * busy_before(rows, m, BT_TIME_LIMIT) -
       SCALE * busy_inside(intervals, count, rows, m));
  @/
  static void sum_by_time(const bt_job *jobs, int64_t n, int64_t capacity, int64_t rule, int64_t k,
                          const bt_named_interval *intervals, int64_t count) {
    bt_lemma_no_work(jobs, n, capacity, rule, k);
    no_intervals(jobs, n, capacity, rule, k, intervals);
    /@ assert BT_ALWAYS(same_product(SCALE, busy_before(rows, m, -BT_TIME_LIMIT),
                                     SCALE, busy_inside(intervals, 0, rows, m))); @/
    int64_t t = -BT_TIME_LIMIT;
    /@ loop invariant 0 <= i <= count && t == named_end(intervals, i);
       loop invariant BT_ALWAYS(
         work_own(n, intervals, i, rows, m) <= busy_inside(intervals, i, rows, m));
       loop invariant BT_ALWAYS(WORK(n, t) - WORK_INSIDE(n, i) <=
         SCALE * busy_before(rows, m, t) - SCALE * busy_inside(intervals, i, rows, m));
       loop assigns i, t;
       loop variant count - i;
    @/
    for (int64_t i = 0; i != count; i++) {
      const int64_t start = intervals[i].start;
      const int64_t end = intervals[i].end;
      bt_lemma_work(jobs, n, capacity, rule, k, t, start);
      add_work_inside(jobs, n, capacity, rule, k, intervals, i, start, end);
      add_work_own(jobs, n, capacity, intervals[i].job, intervals, i, start, end);
      /@ assert BT_ALWAYS(
           \let more = busy_before(rows, m, end) - busy_before(rows, m, start);
           distributes(busy_inside(intervals, i, rows, m), more,
                       busy_inside(intervals, i + 1, rows, m), SCALE) &&
           distributes(busy_before(rows, m, start), more, busy_before(rows, m, end), SCALE)); @/
      t = end;
    }
    bt_lemma_work(jobs, n, capacity, rule, k, t, BT_TIME_LIMIT);
  }

  void bt_lemma_named_slots(const bt_job *jobs, int64_t n, int64_t capacity, int64_t rule,
                            int64_t k, const bt_named_interval *intervals, int64_t count,
                            int64_t inside, int64_t outside) {
    bt_lemma_scale(jobs, n, capacity, rule, k);
    sum_by_job(jobs, n, capacity, rule, k, intervals, count);
    sum_by_time(jobs, n, capacity, rule, k, intervals, count);
    /@ assert BT_ALWAYS(
         \let all = busy_before(rows, m, BT_TIME_LIMIT);
         \let within = busy_inside(intervals, count, rows, m);
         distributes(outside, within, outside + within, SCALE) &&
         cancels(outside + within, all, SCALE) && cancels(within, all, SCALE)); @/
  }
*/
