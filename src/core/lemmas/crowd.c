#include "core/lemmas/crowd.h"

/*@ // As `crowd`, of the ranks below r alone.
    logic integer taller_crowd(bt_job *jobs, integer n, integer capacity, bt_event *events,
                               integer k, int32_t *of_job, integer r, integer kind) =
      n <= 0 ? 0 : taller_crowd(jobs, n - 1, capacity, events, k, of_job, r, kind) +
                   (present_after(events, n - 1, k) == 1 && of_job[n - 1] < r
                      ? item_weight(kind, jobs[n - 1].height, capacity) : 0);
*/

/*@ ghost
  void bt_lemma_start(const bt_job *jobs, int64_t n, int64_t capacity, const int32_t *of_job,
                      const bt_event *events) {
    /@ loop invariant 0 <= j <= n;
       loop invariant nobody: \forall integer kind; crowd(jobs, j, capacity, events, 0, kind) == 0;
       loop invariant no_rank: \forall integer r; present_of_rank(of_job, j, events, 0, r) == 0;
       loop invariant no_work: \forall integer kind; work(jobs, j, capacity, events, 0, kind) == 0;
       loop assigns j;
       loop variant n - j; @/
    for (int64_t j = 0; j < n; j++) {}
  }

  void bt_lemma_event(const bt_job *jobs, int64_t n, int64_t capacity, const int32_t *of_job,
                      const bt_event *events, int64_t k) {
    /@ loop invariant 0 <= j <= n;
       loop invariant items: 0 <= crowd(jobs, j, capacity, events, k + 1, BT_ITEMS) ==
         crowd(jobs, j, capacity, events, k, BT_ITEMS) +
         (events[k].job < j ? change(events, k) : 0) <= j;
       loop invariant huge: 0 <= crowd(jobs, j, capacity, events, k + 1, BT_HUGE_ITEMS) ==
         crowd(jobs, j, capacity, events, k, BT_HUGE_ITEMS) +
         (events[k].job < j && 2 * jobs[events[k].job].height > capacity ? change(events, k) : 0)
         <= j;
       loop invariant ranks: \forall integer r; 0 <= present_of_rank(of_job, j, events, k + 1, r) ==
         present_of_rank(of_job, j, events, k, r) +
         (events[k].job < j && of_job[events[k].job] == r ? change(events, k) : 0) <= j;
       loop assigns j;
       loop variant n - j; @/
    for (int64_t j = 0; j < n; j++) {
      /@ assert step: present_after(events, j, k + 1) ==
           present_after(events, j, k) + (events[k].job == j ? change(events, k) : 0); @/
    }
  }

  /@ requires ranking: n >= 0 && is_ranking(jobs, n, capacity, heights, ranks, of_job);
     terminates \true;
     assigns \nothing;
     ensures step: \forall integer kind;
       taller_crowd(jobs, n, capacity, events, k, of_job, r + 1, kind) ==
       taller_crowd(jobs, n, capacity, events, k, of_job, r, kind) +
       present_of_rank(of_job, n, events, k, r) * item_weight(kind, heights[r], capacity);
  @/
  static void add_rank(const bt_job *jobs, int64_t n, int64_t capacity, const bt_event *events,
                       int64_t k, const int64_t *heights, uint32_t ranks, const int32_t *of_job,
                       uint32_t r) {
    /@ loop invariant 0 <= j <= n;
       loop invariant step: \forall integer kind;
         taller_crowd(jobs, j, capacity, events, k, of_job, r + 1, kind) ==
         taller_crowd(jobs, j, capacity, events, k, of_job, r, kind) +
         present_of_rank(of_job, j, events, k, r) * item_weight(kind, heights[r], capacity);
       loop assigns j;
       loop variant n - j; @/
    for (int64_t j = 0; j < n; j++) {}
  }

  void bt_lemma_classes_are_crowd(const bt_job *jobs, int64_t n, int64_t capacity,
                                  const bt_event *events, int64_t k, const int64_t *heights,
                                  uint32_t ranks, const int32_t *of_job, const uint32_t *tally,
                                  const uint32_t *list, const bt_class *classes, uint32_t m) {
    /@ loop invariant 0 <= j <= n;
       loop invariant none: \forall integer kind;
         taller_crowd(jobs, j, capacity, events, k, of_job, 0, kind) == 0;
       loop invariant all: \forall integer kind;
         taller_crowd(jobs, j, capacity, events, k, of_job, ranks, kind) ==
         crowd(jobs, j, capacity, events, k, kind);
       loop assigns j;
       loop variant n - j; @/
    for (int64_t j = 0; j < n; j++) {}
    uint32_t c = 0;
    /@ loop invariant range: 0 <= r <= ranks && 0 <= c <= m && (c < m ==> list[c] >= r);
       loop invariant passed: \forall integer i; 0 <= i < c ==> list[i] < r;
       loop invariant same: \forall integer kind; class_weight(classes, c, kind, capacity) ==
         taller_crowd(jobs, n, capacity, events, k, of_job, r, kind);
       loop assigns r, c;
       loop variant ranks - r; @/
    for (uint32_t r = 0; r < ranks; r++) {
      add_rank(jobs, n, capacity, events, k, heights, ranks, of_job, r);
      if (c < m && list[c] == r) {
        /@ assert listed: classes[c].height == heights[r] &&
                          classes[c].count == present_of_rank(of_job, n, events, k, r); @/
        c++;
      } else {
        /@ assert absent: tally[r] == 0 == present_of_rank(of_job, n, events, k, r); @/
      }
    }
  }

  /@ requires segment: n >= 0 && k >= 0 && length == open_length(events, k);
     terminates \true;
     assigns \nothing;
     ensures step: work(jobs, n, capacity, events, k + 1, kind) ==
       work(jobs, n, capacity, events, k, kind) + length * crowd(jobs, n, capacity, events, k, kind);
     ensures nobody: crowd(jobs, n, capacity, events, k, BT_ITEMS) <= 0 ==>
                     crowd(jobs, n, capacity, events, k, kind) == 0;
     ensures huge: crowd(jobs, n, capacity, events, k, BT_HUGE_ITEMS) >= 0;
  @/
  static void add_work(const bt_job *jobs, int64_t n, int64_t capacity, const bt_event *events,
                       int64_t k, int64_t length, int kind) {
    /@ loop invariant 0 <= j <= n;
       loop invariant step: work(jobs, j, capacity, events, k + 1, kind) ==
         work(jobs, j, capacity, events, k, kind) +
         length * crowd(jobs, j, capacity, events, k, kind);
       loop invariant nobody: crowd(jobs, j, capacity, events, k, BT_ITEMS) > 0 ||
         crowd(jobs, j, capacity, events, k, BT_ITEMS) == 0 ==
         crowd(jobs, j, capacity, events, k, kind);
       loop invariant huge: crowd(jobs, j, capacity, events, k, BT_HUGE_ITEMS) >= 0;
       loop assigns j;
       loop variant n - j; @/
    for (int64_t j = 0; j < n; j++) {
      /@ assert worked: worked(events, j, k + 1) ==
           worked(events, j, k) + (present_after(events, j, k) == 1 ? length : 0); @/
    }
  }

  /@ requires length >= 0 && are_bins_for(bins, jobs, n, capacity, events, k);
     terminates \true;
     assigns \nothing;
     ensures huge:
       \let huge = crowd(jobs, n, capacity, events, k, BT_HUGE_ITEMS);
       length * huge <= length * bins - (huge == 0 ? length : 0) && (huge >= 0 ==> length * huge >= 0);
     ensures height: length * crowd(jobs, n, capacity, events, k, BT_HEIGHT) <=
                     length * (capacity * bins);
     ensures offline: length * crowd(jobs, n, capacity, events, k, BT_OFFLINE_WEIGHT) >=
       length * (18 * capacity *
                 (crowd(jobs, n, capacity, events, k, BT_HUGE_ITEMS) == 0 ? bins - 1 : bins));
     ensures online: length * crowd(jobs, n, capacity, events, k, BT_ONLINE_WEIGHT) >=
       length * (2 * capacity *
                 (crowd(jobs, n, capacity, events, k, BT_HUGE_ITEMS) == 0 ? bins - 1 : bins));
  @/
  static void scale_bins(const bt_job *jobs, int64_t n, int64_t capacity, const bt_event *events,
                         int64_t k, int64_t length, int64_t bins) {}

  void bt_lemma_segment(const bt_job *jobs, int64_t n, int64_t capacity, const bt_event *events,
                        int64_t k, int64_t length, int64_t bins, int64_t busy, int64_t tiny) {
    add_work(jobs, n, capacity, events, k, length, BT_HUGE_ITEMS);
    add_work(jobs, n, capacity, events, k, length, BT_HEIGHT);
    add_work(jobs, n, capacity, events, k, length, BT_OFFLINE_WEIGHT);
    add_work(jobs, n, capacity, events, k, length, BT_ONLINE_WEIGHT);
    if (bins != 0)
      scale_bins(jobs, n, capacity, events, k, length, bins);
    /@ assert tiny: tiny_only_time(jobs, n, capacity, events, k + 1) ==
         tiny + (bins > 0 && crowd(jobs, n, capacity, events, k, BT_HUGE_ITEMS) == 0 ? length : 0); @/
  }
*/
