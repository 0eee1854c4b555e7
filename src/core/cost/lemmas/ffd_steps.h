/* The recurrence of ffd_schedule.acsl, one height and one bin at a time. */
#ifndef BT_CORE_COST_LEMMAS_FFD_STEPS_H
#define BT_CORE_COST_LEMMAS_FFD_STEPS_H

#include "core/cost/ffd_schedule.acsl"

#define BT_SEGMENT_PARAMETERS                                                                      \
  const bt_job *jobs, int64_t n, int64_t capacity, const bt_event *events, int64_t k
#define BT_TIMING_PARAMETERS                                                                       \
  const bt_job *jobs, int64_t n, int64_t capacity, const bt_event *events, int64_t count

/* clang-format off */
#define BT_UP(k, from, to) loop invariant (from) <= k <= (to); loop assigns k; loop variant (to) - k
#define BT_DOWN(k, from, to) loop invariant (to) <= k <= (from); loop assigns k; loop variant k - (to)
/* clang-format on */

/*@ // The jobs of height h that FFD puts in bin b.
    logic integer ffd_taken(BT_GIVEN_SEGMENT, integer h, integer b) =
      fitting(ffd_left(BT_SEGMENT, h, b), ffd_room(BT_SEGMENT, h, b), h);

    predicate is_used(BT_GIVEN_SEGMENT, integer b) =
      \exists integer h; 0 <= h <= capacity && ffd_taken(BT_SEGMENT, h, b) > 0;

    predicate ffd_ends_at(BT_GIVEN_SEGMENT, integer bins) =
      (\forall integer h; 0 <= h <= capacity ==> ffd_left(BT_SEGMENT, h, bins) == 0) &&
      (\forall integer b; 0 <= b < bins ==> is_used(BT_SEGMENT, b));

    predicate none_between(BT_GIVEN_SEGMENT, integer h, integer top) =
      \forall integer g; h < g <= top ==> present_of_height(jobs, n, events, k, g) == 0;

    predicate has_heights(bt_job *jobs, integer n, integer capacity) =
      0 <= n <= BT_MAX_JOBS && 0 < capacity < BT_CAPACITY_LIMIT &&
      \forall integer j; 0 <= j < n ==> 0 <= jobs[j].height <= capacity;
*/

/*@ ghost
  /@ requires 0 <= h <= capacity && 0 <= b;
     assigns \nothing;
     ensures left: ffd_left(BT_SEGMENT, h, b + 1) ==
                   ffd_left(BT_SEGMENT, h, b) - ffd_taken(BT_SEGMENT, h, b);
     ensures room: ffd_room(BT_SEGMENT, h - 1, b) ==
                   ffd_room(BT_SEGMENT, h, b) - h * ffd_taken(BT_SEGMENT, h, b);
     ensures taken: 0 <= ffd_left(BT_SEGMENT, h, b) ==>
                    0 <= ffd_taken(BT_SEGMENT, h, b) <= ffd_left(BT_SEGMENT, h, b);
     ensures fits: 0 <= ffd_room(BT_SEGMENT, h, b) ==> 0 <= ffd_room(BT_SEGMENT, h - 1, b);
  @/
  void bt_lemma_ffd_step(BT_SEGMENT_PARAMETERS, int64_t h, int64_t b);

  /@ assigns \nothing;
     ensures left: \forall integer h;
       ffd_left(BT_SEGMENT, h, 0) == present_of_height(jobs, n, events, k, h);
     ensures room: \forall integer b; ffd_room(BT_SEGMENT, capacity, b) == capacity;
  @/
  void bt_lemma_ffd_start(BT_SEGMENT_PARAMETERS);

  /@ requires 0 <= h <= capacity && 0 <= n;
     assigns \nothing;
     ensures counts: \forall integer j; 0 <= j <= n ==>
       0 <= present_of_height(jobs, j, events, k, h) <= present_of_height(jobs, n, events, k, h);
     ensures falls: \forall integer a, b; 0 <= a <= b <= UINT32_MAX ==>
       0 <= ffd_left(BT_SEGMENT, h, b) <= ffd_left(BT_SEGMENT, h, a);
  @/
  void bt_lemma_left_falls(BT_SEGMENT_PARAMETERS, int64_t h);

  /@ requires has_heights(jobs, n, capacity) && present_sum(BT_SEGMENT, BT_ITEMS) == 0;
     assigns \nothing;
     ensures ffd_ends_at(BT_SEGMENT, 0);
  @/
  void bt_lemma_nobody(BT_SEGMENT_PARAMETERS);

  /@ requires -1 <= h <= top <= capacity && 0 <= b <= UINT32_MAX && 0 <= n;
     assigns \nothing;
     ensures none_between(BT_SEGMENT, h, top) ==>
       ffd_room(BT_SEGMENT, h, b) == ffd_room(BT_SEGMENT, top, b);
  @/
  void bt_lemma_skip_heights(BT_SEGMENT_PARAMETERS, int64_t h, int64_t top, int64_t b);

  // With equal heights, each bin but the last takes as many jobs as fit.
  /@ requires has_heights(jobs, n, capacity) && ffd_ends_at(BT_SEGMENT, bins) && 0 < bins <= UINT32_MAX;
     requires \valid_read(jobs) && \initialized(jobs);
     assigns \nothing;
     ensures have_equal_heights(jobs, n) && 0 < jobs[0].height <= capacity ==>
       (capacity / jobs[0].height) * (bins - 1) < present_sum(BT_SEGMENT, BT_ITEMS);
  @/
  void bt_lemma_equal_heights(BT_SEGMENT_PARAMETERS, int64_t bins);
*/

#endif
