#include "core/cost/lemmas/ratios.h"

#include "core/ffd/lemmas/nonlinear_steps.acsl"

/*@ // Two steps in the manner of nonlinear_steps.acsl.
    predicate factors(integer capacity, integer busy, integer tiny, integer huge, integer big) =
      capacity * (18 * (busy - tiny - huge) - big) ==
        18 * (capacity * busy - capacity * tiny - capacity * huge) - capacity * big &&
      capacity * (2 * (busy - tiny) - huge) ==
        2 * (capacity * busy - capacity * tiny) - capacity * huge;
    lemma factoring: \forall integer capacity, busy, tiny, huge, big;
      factors(capacity, busy, tiny, huge, big);

    predicate cancels_capacity(integer capacity, integer offline, integer online, integer optimum) =
      capacity > 0 ==>
        (capacity * offline <= 24 * (capacity * optimum) ==> offline <= 24 * optimum) &&
        (capacity * online <= 3 * (capacity * optimum) ==> online <= 3 * optimum);
    lemma cancelling_capacity: \forall integer capacity, offline, online, optimum;
      cancels_capacity(capacity, offline, online, optimum);
*/

/*@ ghost
  /@ requires done: n >= 0 &&
       \forall integer j; 0 <= j < n ==> worked(events, j, count) == jobs[j].processing;
     terminates \true;
     assigns \nothing;
     ensures huge: timed_work(jobs, n, capacity, events, count, BT_HUGE_ITEMS) ==
                   huge_time(jobs, n, capacity);
     ensures height: timed_work(jobs, n, capacity, events, count, BT_HEIGHT) == volume(jobs, n);
     ensures offline: timed_work(jobs, n, capacity, events, count, BT_OFFLINE_WEIGHT) ==
       18 * capacity * huge_time(jobs, n, capacity) + capacity * big_time(jobs, n, capacity) +
       24 * volume(jobs, n);
     ensures online: timed_work(jobs, n, capacity, events, count, BT_ONLINE_WEIGHT) ==
                     capacity * huge_time(jobs, n, capacity) + 3 * volume(jobs, n);
  @/
  static void total_work(const bt_job *jobs, int64_t n, int64_t capacity, const bt_event *events,
                         int64_t count) {
    /@ loop invariant 0 <= j <= n;
       loop invariant huge: timed_work(jobs, j, capacity, events, count, BT_HUGE_ITEMS) ==
                            huge_time(jobs, j, capacity);
       loop invariant height: timed_work(jobs, j, capacity, events, count, BT_HEIGHT) == volume(jobs, j);
       loop invariant offline: timed_work(jobs, j, capacity, events, count, BT_OFFLINE_WEIGHT) ==
         18 * capacity * huge_time(jobs, j, capacity) + capacity * big_time(jobs, j, capacity) +
         24 * volume(jobs, j);
       loop invariant online: timed_work(jobs, j, capacity, events, count, BT_ONLINE_WEIGHT) ==
                              capacity * huge_time(jobs, j, capacity) + 3 * volume(jobs, j);
       loop assigns j;
       loop variant n - j; @/
    for (int64_t j = 0; j != n; j++) {
      /@ assert weighs(worked(events, j, count), jobs[j].height, capacity); @/
      /@ assert equal_products(worked(events, j, count), jobs[j].height, jobs[j].processing,
                               jobs[j].height); @/
      /@ assert adds(capacity, huge_time(jobs, j, capacity), huge_time(jobs, j + 1, capacity),
                     worked(events, j, count)); @/
      /@ assert adds(capacity, big_time(jobs, j, capacity), big_time(jobs, j + 1, capacity),
                     worked(events, j, count)); @/
    }
  }

  void bt_lemma_ratios(const bt_job *jobs, int64_t n, int64_t capacity, const bt_event *events,
                       int64_t count, int64_t busy, int64_t tiny) {
    total_work(jobs, n, capacity, events, count);
    bt_lemma_bounds(jobs, n, capacity);
    /@ assert factors(capacity, busy, tiny, huge_time(jobs, n, capacity),
                      big_time(jobs, n, capacity)); @/
    /@ assert \forall bt_row *rows, integer m;
         cancels_capacity(capacity,
           18 * (busy - tiny - huge_time(jobs, n, capacity)) - big_time(jobs, n, capacity),
           2 * (busy - tiny) - huge_time(jobs, n, capacity), busy_time(rows, m)); @/
    /@ assert cancels_capacity(capacity, 0, 2 * (busy - tiny) - huge_time(jobs, n, capacity), 0); @/
  }
*/
