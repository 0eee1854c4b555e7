#include "core/cost/lemmas/ffd_steps.h"

#include "lemmas/products.acsl"

/*@ predicate all_are(BT_GIVEN_SEGMENT, integer height) =
      \forall integer h; h != height ==> present_of_height(jobs, n, events, k, h) == 0;

    // Applied by asserting it.
    predicate fits(integer left, integer room, integer h) =
      \let taken = fitting(left, room, h);
      0 <= h ==> (0 <= left ==> 0 <= taken <= left) && (0 <= room ==> h * taken <= room) &&
                 (0 < h <= room && taken < left ==> taken == room / h);
    lemma fitting_fits: \forall integer left, room, h;
      divides(room, h) && multiplies(left, room / h, h) ==> fits(left, room, h);
*/

/*@ ghost
  /@ assigns \nothing;
     ensures \forall integer h, b, boolean room;
       opaque_state(BT_SEGMENT, h, b, room, 64) == ffd_state(BT_SEGMENT, capacity - h + b, h, b, room);
  @/
  static void state_is(BT_SEGMENT_PARAMETERS) {
    /@ loop invariant \forall integer h, b, boolean room; opaque_state(BT_SEGMENT, h, b, room, depth) ==
         ffd_state(BT_SEGMENT, capacity - h + b, h, b, room);
       BT_UP(depth, 0, 64); @/
    for (int64_t depth = 0; depth != 64; depth++) {}
  }

  /@ requires 0 <= h <= capacity && 0 <= b;
     assigns \nothing;
     ensures left: ffd_left(BT_SEGMENT, h, b + 1) ==
                   ffd_left(BT_SEGMENT, h, b) - ffd_taken(BT_SEGMENT, h, b);
     ensures room: ffd_room(BT_SEGMENT, h - 1, b) == ffd_room(BT_SEGMENT, h, b) -
       fitting_height(ffd_left(BT_SEGMENT, h, b), ffd_room(BT_SEGMENT, h, b), h);
  @/
  static void unfold_once(BT_SEGMENT_PARAMETERS, int64_t h, int64_t b) {
    state_is(BT_SEGMENT);
  }

  void bt_lemma_ffd_step(BT_SEGMENT_PARAMETERS, int64_t h, int64_t b) {
    unfold_once(BT_SEGMENT, h, b);
    /@ assert \let left = ffd_left(BT_SEGMENT, h, b); \let room = ffd_room(BT_SEGMENT, h, b);
         same_product(h, fitting(left, room, h), h, ffd_taken(BT_SEGMENT, h, b)); @/
    /@ assert \let left = ffd_left(BT_SEGMENT, h, b); \let room = ffd_room(BT_SEGMENT, h, b);
         divides(room, h) && multiplies(left, room / h, h) && fits(left, room, h); @/
  }

  void bt_lemma_ffd_start(BT_SEGMENT_PARAMETERS) {
    state_is(BT_SEGMENT);
  }

  void bt_lemma_left_falls(BT_SEGMENT_PARAMETERS, int64_t h) {
    /@ loop invariant 0 <= i <= n;
       loop invariant counts: \forall integer j; 0 <= j <= i ==>
         0 <= present_of_height(jobs, j, events, k, h) <= present_of_height(jobs, i, events, k, h);
       loop assigns i;
       loop variant n - i; @/
    for (int64_t i = 0; i < n; i++) {
      /@ assert 0 <= present_of_height(jobs, i, events, k, h) <=
                present_of_height(jobs, i + 1, events, k, h); @/
    }
    bt_lemma_ffd_start(BT_SEGMENT);
    /@ loop invariant 0 <= next <= UINT32_MAX && 0 <= ffd_left(BT_SEGMENT, h, next);
       loop invariant falls: \forall integer a, b; 0 <= a <= b <= next ==>
         0 <= ffd_left(BT_SEGMENT, h, b) <= ffd_left(BT_SEGMENT, h, a);
       loop assigns next;
       loop variant UINT32_MAX - next; @/
    for (int64_t next = 0; next < UINT32_MAX; next++)
      bt_lemma_ffd_step(BT_SEGMENT, h, next);
  }

  void bt_lemma_nobody(BT_SEGMENT_PARAMETERS) {
    /@ loop invariant 0 <= j <= n && 0 <= present_sum(jobs, j, capacity, events, k, BT_ITEMS);
       loop invariant none: \forall integer h; 0 <= present_of_height(jobs, j, events, k, h) <=
         present_sum(jobs, j, capacity, events, k, BT_ITEMS);
       loop assigns j;
       loop variant n - j; @/
    for (int64_t j = 0; j < n; j++) {}
    bt_lemma_ffd_start(BT_SEGMENT);
  }

  /@ requires 0 <= h <= capacity && 0 <= b <= UINT32_MAX && 0 <= n;
     assigns \nothing;
     ensures present_of_height(jobs, n, events, k, h) == 0 ==>
       ffd_taken(BT_SEGMENT, h, b) == 0 &&
       ffd_room(BT_SEGMENT, h - 1, b) == ffd_room(BT_SEGMENT, h, b);
  @/
  static void skip_height(BT_SEGMENT_PARAMETERS, int64_t h, int64_t b) {
    bt_lemma_ffd_start(BT_SEGMENT);
    bt_lemma_left_falls(BT_SEGMENT, h);
    /@ assert 0 <= ffd_left(BT_SEGMENT, h, b) <= ffd_left(BT_SEGMENT, h, 0); @/
    bt_lemma_ffd_step(BT_SEGMENT, h, b);
    /@ assert same_product(h, ffd_taken(BT_SEGMENT, h, b), h, 0); @/
  }

  void bt_lemma_skip_heights(BT_SEGMENT_PARAMETERS, int64_t h, int64_t top, int64_t b) {
    /@ loop invariant none_between(BT_SEGMENT, h, top) ==>
         ffd_room(BT_SEGMENT, g, b) == ffd_room(BT_SEGMENT, top, b);
       BT_DOWN(g, top, h); @/
    for (int64_t g = top; g != h; g--)
      skip_height(BT_SEGMENT, g, b);
  }

  /@ requires 0 < height <= capacity && 0 <= b <= UINT32_MAX && 0 <= n;
     assigns \nothing;
     ensures empty: all_are(BT_SEGMENT, height) ==> ffd_room(BT_SEGMENT, height, b) == capacity;
     ensures used: all_are(BT_SEGMENT, height) && is_used(BT_SEGMENT, b) ==>
       ffd_taken(BT_SEGMENT, height, b) > 0;
  @/
  static void skip_other_heights(BT_SEGMENT_PARAMETERS, int64_t height, int64_t b) {
    bt_lemma_ffd_start(BT_SEGMENT);
    /@ loop invariant -1 <= h <= capacity;
       loop invariant empty: all_are(BT_SEGMENT, height) ==>
         ffd_room(BT_SEGMENT, \max(h, height), b) == capacity;
       loop invariant none: all_are(BT_SEGMENT, height) ==>
         \forall integer g; h < g <= capacity && g != height ==> ffd_taken(BT_SEGMENT, g, b) == 0;
       loop assigns h;
       loop variant h + 1; @/
    for (int64_t h = capacity; h >= 0; h--)
      skip_height(BT_SEGMENT, h, b);
  }

  /@ requires 0 < height <= capacity && 0 <= b < UINT32_MAX && 0 <= n && is_used(BT_SEGMENT, b + 1);
     assigns \nothing;
     ensures all_are(BT_SEGMENT, height) ==> 0 < ffd_left(BT_SEGMENT, height, b + 1) ==
       ffd_left(BT_SEGMENT, height, b) - capacity / height;
  @/
  static void fill_with_equals(BT_SEGMENT_PARAMETERS, int64_t height, int64_t b) {
    skip_other_heights(BT_SEGMENT, height, b);
    skip_other_heights(BT_SEGMENT, height, b + 1);
    bt_lemma_left_falls(BT_SEGMENT, height);
    bt_lemma_ffd_step(BT_SEGMENT, height, b);
    bt_lemma_ffd_step(BT_SEGMENT, height, b + 1);
    /@ assert more: all_are(BT_SEGMENT, height) ==> 0 < ffd_left(BT_SEGMENT, height, b + 1); @/
    /@ assert \let left = ffd_left(BT_SEGMENT, height, b);
         divides(capacity, height) && multiplies(left, capacity / height, height) &&
         fits(left, capacity, height); @/
  }

  void bt_lemma_equal_heights(BT_SEGMENT_PARAMETERS, int64_t bins) {
    const int64_t height = jobs[0].height;
    if (height <= 0 || height > capacity)
      return;
    /@ loop invariant 0 <= j <= n && 0 <= present_sum(jobs, j, capacity, events, k, BT_ITEMS);
       loop invariant equal: have_equal_heights(jobs, n) ==> \forall integer h;
         present_of_height(jobs, j, events, k, h) ==
           (h == height ? present_sum(jobs, j, capacity, events, k, BT_ITEMS) : 0);
       loop assigns j;
       loop variant n - j; @/
    for (int64_t j = 0; j < n; j++) {}
    /@ assert have_equal_heights(jobs, n) ==> all_are(BT_SEGMENT, height); @/
    bt_lemma_ffd_start(BT_SEGMENT);
    /@ loop invariant 0 <= b < bins;
       loop invariant left: have_equal_heights(jobs, n) ==> 0 <= ffd_left(BT_SEGMENT, height, b) ==
         present_sum(BT_SEGMENT, BT_ITEMS) - (capacity / height) * b;
       loop assigns b;
       loop variant bins - b; @/
    for (int64_t b = 0; b < bins - 1; b++) {
      fill_with_equals(BT_SEGMENT, height, b);
      /@ assert distributes(b, 1, b + 1, capacity / height); @/
    }
    skip_other_heights(BT_SEGMENT, height, bins - 1);
    bt_lemma_ffd_step(BT_SEGMENT, height, bins - 1);
  }
*/
