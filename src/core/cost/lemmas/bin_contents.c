/* From the numbers of jobs that FFD's bins take to the jobs themselves. */
#include "core/cost/lemmas/ffd_time.h"
#include "lemmas/products.acsl"

/* clang-format off */
#define LEFT(h, b) ffd_left(BT_SEGMENT, h, b)
#define EQUALS(j, h) present_of_height(jobs, j, events, k, h)
/* In a macro, stdbool.h would rewrite the two truth values. */
#define JOBS_IN(b, h, j) bin_sum(BT_SEGMENT, b, h, 0 > 1, j)
#define LOAD_IN(b, h, j) bin_sum(BT_SEGMENT, b, h, 1 > 0, j)
#define TAKEN_SO_FAR(j) \max(0, \min(EQUALS(j, h), LEFT(h, b)) - LEFT(h, b + 1))
#define PACKING requires has_heights(jobs, n, capacity) && BT_READABLE(jobs, n); \
  requires ffd_ends_at(BT_SEGMENT, bins) && 0 <= bins <= UINT32_MAX; assigns \nothing
/* clang-format on */

/*@ // How many of the first j jobs go to bins before b.
    logic integer placed(BT_GIVEN_SEGMENT, integer b, integer j) =
      j <= 0 ? 0 : placed(BT_SEGMENT, b, j - 1) +
        (present_after(events, j - 1, k) == 1 &&
         LEFT(jobs[j - 1].height, b) <= EQUALS(j - 1, jobs[j - 1].height) ? 1 : 0);
*/

/*@ ghost
  /@ requires 0 <= h <= capacity && 0 <= n && 0 <= b < UINT32_MAX;
     assigns \nothing;
     ensures 0 <= LEFT(h, b + 1) <= LEFT(h, b) <= EQUALS(n, h); @/
  static void left_in_range(BT_SEGMENT_PARAMETERS, int64_t h, int64_t b) {
    bt_lemma_left_falls(BT_SEGMENT, h);
    bt_lemma_ffd_start(BT_SEGMENT);
    /@ assert LEFT(h, b) <= LEFT(h, 0); @/
  }

  /@ requires 0 <= h <= capacity && 0 <= n && 0 <= b < BT_MAX_MACHINES;
     assigns \nothing;
     ensures jobs: JOBS_IN(b, h - 1, n) == JOBS_IN(b, h, n) + LEFT(h, b) - LEFT(h, b + 1);
     ensures load: LOAD_IN(b, h - 1, n) == LOAD_IN(b, h, n) + h * (LEFT(h, b) - LEFT(h, b + 1)); @/
  static void one_height(BT_SEGMENT_PARAMETERS, int64_t h, int64_t b) {
    left_in_range(BT_SEGMENT, h, b);
    /@ loop invariant jobs: JOBS_IN(b, h - 1, j) - JOBS_IN(b, h, j) == TAKEN_SO_FAR(j);
       loop invariant load: LOAD_IN(b, h - 1, j) - LOAD_IN(b, h, j) ==
         h * (JOBS_IN(b, h - 1, j) - JOBS_IN(b, h, j));
       BT_UP(j, 0, n); @/
    for (int64_t j = 0; j != n; j++) {
      /@ assert \let before = JOBS_IN(b, h - 1, j) - JOBS_IN(b, h, j);
           \let after = JOBS_IN(b, h - 1, j + 1) - JOBS_IN(b, h, j + 1);
           distributes(before, 1, after, h) && same_product(h, before, h, after); @/
    }
    /@ assert same_product(h, JOBS_IN(b, h - 1, n) - JOBS_IN(b, h, n), h, LEFT(h, b) - LEFT(h, b + 1)); @/
  }

  /@ requires 0 <= h <= capacity && 0 <= b < BT_MAX_MACHINES;
     PACKING;
     ensures 0 <= ffd_taken(BT_SEGMENT, h, b) && (bins <= b ==> ffd_taken(BT_SEGMENT, h, b) == 0);
     ensures JOBS_IN(b, h - 1, n) == JOBS_IN(b, h, n) + ffd_taken(BT_SEGMENT, h, b);
     ensures LOAD_IN(b, h - 1, n) + ffd_room(BT_SEGMENT, h - 1, b) ==
             LOAD_IN(b, h, n) + ffd_room(BT_SEGMENT, h, b);
     ensures 0 <= ffd_room(BT_SEGMENT, h, b) ==> 0 <= ffd_room(BT_SEGMENT, h - 1, b); @/
  static void offer_height(BT_SEGMENT_PARAMETERS, int64_t bins, int64_t h, int64_t b) {
    bt_lemma_left_falls(BT_SEGMENT, h);
    /@ assert 0 <= LEFT(h, b) && (bins <= b ==> LEFT(h, b) <= LEFT(h, bins)); @/
    one_height(BT_SEGMENT, h, b);
    bt_lemma_ffd_step(BT_SEGMENT, h, b);
    /@ assert same_product(h, LEFT(h, b) - LEFT(h, b + 1), h, ffd_taken(BT_SEGMENT, h, b)); @/
  }

  /@ requires 0 <= b < BT_MAX_MACHINES;
     PACKING;
     ensures load: LOAD_IN(b, -1, n) <= capacity;
     ensures used: 0 <= JOBS_IN(b, -1, n) && (b < bins <==> JOBS_IN(b, -1, n) > 0); @/
  static void one_bin(BT_SEGMENT_PARAMETERS, int64_t bins, int64_t b) {
    /@ loop invariant JOBS_IN(b, capacity, j) == 0 && LOAD_IN(b, capacity, j) == 0;
       BT_UP(j, 0, n); @/
    for (int64_t j = 0; j != n; j++) {}
    bt_lemma_ffd_start(BT_SEGMENT);
    /@ loop invariant 0 <= ffd_room(BT_SEGMENT, h, b) == capacity - LOAD_IN(b, h, n);
       loop invariant 0 <= JOBS_IN(b, h, n) && (bins <= b ==> JOBS_IN(b, h, n) == 0);
       loop invariant \forall integer g; h < g <= capacity ==>
         ffd_taken(BT_SEGMENT, g, b) <= JOBS_IN(b, h, n);
       BT_DOWN(h, capacity, -1); @/
    for (int64_t h = capacity; h != -1; h--)
      offer_height(BT_SEGMENT, bins, h, b);
    /@ assert b < bins ==> is_used(BT_SEGMENT, b); @/
  }

  /@ requires 0 <= b < BT_MAX_MACHINES;
     PACKING;
     ensures 0 <= placed(BT_SEGMENT, b, n) == placed(BT_SEGMENT, b + 1, n) - JOBS_IN(b, -1, n);
     ensures placed(BT_SEGMENT, b + 1, n) <= n; @/
  static void bin_takes_new_jobs(BT_SEGMENT_PARAMETERS, int64_t bins, int64_t b) {
    /@ loop invariant 0 <= placed(BT_SEGMENT, b, j) == placed(BT_SEGMENT, b + 1, j) - JOBS_IN(b, -1, j);
       loop invariant placed(BT_SEGMENT, b + 1, j) <= j;
       BT_UP(j, 0, n); @/
    for (int64_t j = 0; j != n; j++)
      left_in_range(BT_SEGMENT, jobs[j].height, b);
  }

  /@ requires 0 <= j < n && bins < BT_MAX_MACHINES;
     PACKING;
     ensures present_after(events, j, k) == 1 ==> has_one_bin(BT_SEGMENT, j); @/
  static void one_job(BT_SEGMENT_PARAMETERS, int64_t bins, int64_t j) {
    const int64_t h = jobs[j].height;
    bt_lemma_left_falls(BT_SEGMENT, h);
    bt_lemma_ffd_start(BT_SEGMENT);
    /@ assert 0 <= EQUALS(j, h) && EQUALS(j + 1, h) <= LEFT(h, 0); @/
    /@ loop invariant present_after(events, j, k) == 1 && LEFT(h, b) <= EQUALS(j, h) ==>
         \exists integer a; is_in_bin(BT_SEGMENT, j, a);
       BT_UP(b, 0, bins); @/
    for (int64_t b = 0; b != bins; b++) {
      /@ assert present_after(events, j, k) == 1 && LEFT(h, b + 1) <= EQUALS(j, h) < LEFT(h, b) ==>
           is_in_bin(BT_SEGMENT, j, b); @/
    }
  }

  void bt_lemma_bin_contents(BT_SEGMENT_PARAMETERS, int64_t bins) {
    /@ loop invariant bins_used(BT_SEGMENT, b) == \min(b, bins);
       loop invariant 0 < b ==> \min(b, bins) <= placed(BT_SEGMENT, b, n) <= n;
       loop invariant \forall integer a; 0 <= a < b ==> LOAD_IN(a, -1, n) <= capacity;
       BT_UP(b, 0, BT_MAX_MACHINES); @/
    for (int64_t b = 0; b != BT_MAX_MACHINES; b++) {
      one_bin(BT_SEGMENT, bins, b);
      bin_takes_new_jobs(BT_SEGMENT, bins, b);
    }
    /@ loop invariant \forall integer i; 0 <= i < j && present_after(events, i, k) == 1 ==>
         has_one_bin(BT_SEGMENT, i);
       BT_UP(j, 0, n); @/
    for (int64_t j = 0; j != n; j++)
      one_job(BT_SEGMENT, bins, j);
  }
*/
