#include "core/lemmas/ratios.h"

/*@ ghost
  /@ requires done: n >= 0 &&
       \forall integer j; 0 <= j < n ==> worked(events, j, count) == jobs[j].processing;
     terminates \true;
     assigns \nothing;
     ensures huge: work(jobs, n, capacity, events, count, BT_HUGE_ITEMS) ==
                   huge_time(jobs, n, capacity);
     ensures height: work(jobs, n, capacity, events, count, BT_HEIGHT) == volume(jobs, n);
     ensures offline: work(jobs, n, capacity, events, count, BT_OFFLINE_WEIGHT) ==
       18 * capacity * huge_time(jobs, n, capacity) + capacity * big_time(jobs, n, capacity) +
       24 * volume(jobs, n);
     ensures online: work(jobs, n, capacity, events, count, BT_ONLINE_WEIGHT) ==
                     capacity * huge_time(jobs, n, capacity) + 3 * volume(jobs, n);
  @/
  static void total_work(const bt_job *jobs, int64_t n, int64_t capacity, const bt_event *events,
                         int64_t count) {
    /@ loop invariant 0 <= j <= n;
       loop invariant huge: work(jobs, j, capacity, events, count, BT_HUGE_ITEMS) ==
                            huge_time(jobs, j, capacity);
       loop invariant height: work(jobs, j, capacity, events, count, BT_HEIGHT) == volume(jobs, j);
       loop invariant offline: work(jobs, j, capacity, events, count, BT_OFFLINE_WEIGHT) ==
         18 * capacity * huge_time(jobs, j, capacity) + capacity * big_time(jobs, j, capacity) +
         24 * volume(jobs, j);
       loop invariant online: work(jobs, j, capacity, events, count, BT_ONLINE_WEIGHT) ==
                              capacity * huge_time(jobs, j, capacity) + 3 * volume(jobs, j);
       loop assigns j;
       loop variant n - j; @/
    for (int64_t j = 0; j < n; j++) {}
  }

  /@ requires capacity > 0;
     requires offline:
       capacity * (18 * (busy - tiny - huge_time(jobs, n, capacity)) - big_time(jobs, n, capacity))
       <= 24 * volume(jobs, n);
     requires online:
       capacity * (2 * (busy - tiny) - huge_time(jobs, n, capacity)) <= 3 * volume(jobs, n);
     terminates \true;
     assigns \nothing;
     ensures offline: \forall bt_row *rows, integer m;
       volume(jobs, n) <= capacity * busy_time(rows, m) ==>
         18 * (busy - tiny - huge_time(jobs, n, capacity)) - big_time(jobs, n, capacity) <=
         24 * busy_time(rows, m);
     ensures online: \forall bt_row *rows, integer m;
       volume(jobs, n) <= capacity * busy_time(rows, m) ==>
         2 * (busy - tiny) - huge_time(jobs, n, capacity) <= 3 * busy_time(rows, m);
  @/
  static void cancel_capacity(const bt_job *jobs, int64_t n, int64_t capacity, int64_t busy,
                              int64_t tiny) {}

  void bt_lemma_ratios(const bt_job *jobs, int64_t n, int64_t capacity, const bt_event *events,
                       int64_t count, int64_t busy, int64_t tiny) {
    total_work(jobs, n, capacity, events, count);
    cancel_capacity(jobs, n, capacity, busy, tiny);
    bt_lemma_bounds(jobs, n, capacity);
  }
*/
