#include "core/cost/lemmas/ffd_rows.h"

/* clang-format off */
#define WEIGHT(j) (heights ? jobs[j].height : 1)
#define LISTED(r, j) listed(BT_SEGMENT, rows, r, t, b, heights, j)
#define ON_MACHINE(r) on_machine(jobs, rows, r, t, b, heights)
#define IS_SURE (!IS_OPEN(k) || has_bins(BT_SEGMENT))
#define EVERYWHERE(...) \
  (IS_SURE ==> FOR_FFD_ROWS(\forall integer t, b, boolean heights; SEGMENT_AT(t) == k ==> (__VA_ARGS__)))
/* clang-format on */

/*@ // Those of the first j jobs in bin b that the first r rows run in slot t.
    logic integer listed(BT_GIVEN_SEGMENT, bt_row *rows, integer r, integer t, integer b,
                         boolean heights, integer j) =
      j <= 0 ? 0 : LISTED(r, j - 1) +
        (is_in_bin(BT_SEGMENT, j - 1, b) && copies(rows, r, j - 1, t) > 0 ? WEIGHT(j - 1) : 0);

    logic integer on_machine(bt_job *jobs, bt_row *rows, integer r, integer t, integer b,
                             boolean heights) =
      r <= 0 ? 0 : ON_MACHINE(r - 1) +
        (rows[r - 1].machine == b && covers(rows, r - 1, t) ? WEIGHT(rows[r - 1].job) : 0);
*/

/*@ ghost
  /@ requires 0 <= r < INT64_MAX;
     assigns \nothing;
     ensures \forall bt_row *rows, integer j, t; 0 <= copies(rows, r, j, t);
     ensures \forall bt_row *rows, integer m, t; r < m <= INT64_MAX && covers(rows, r, t) ==>
       copies(rows, r, rows[r].job, t) < copies(rows, m, rows[r].job, t); @/
  static void copies_rise(int64_t r) {
    /@ loop invariant \forall bt_row *rows, integer j, t; 0 <= copies(rows, q, j, t);
       BT_UP(q, 0, r); @/
    for (int64_t q = 0; q != r; q++) {}
    /@ loop invariant \forall bt_row *rows, integer m, t; r < m <= q && covers(rows, r, t) ==>
         copies(rows, r, rows[r].job, t) < copies(rows, m, rows[r].job, t);
       BT_UP(q, r, INT64_MAX); @/
    for (int64_t q = r; q != INT64_MAX; q++) {}
  }

  /@ requires 0 <= r < INT64_MAX;
     assigns \nothing;
     ensures first: FOR_FFD_ROWS(\forall integer t; r < m && covers(rows, r, t) ==>
       copies(rows, r, rows[r].job, t) == 0 && 0 <= rows[r].job < n);
     ensures bin: IS_SURE ==> FOR_FFD_ROWS(\forall integer t, b; r < m && covers(rows, r, t) &&
       SEGMENT_AT(t) == k ==> (is_in_bin(BT_SEGMENT, rows[r].job, b) <==> rows[r].machine == b));
     ensures own: IS_SURE ==> FOR_FFD_ROWS(\forall integer t; r < m && covers(rows, r, t) &&
       SEGMENT_AT(t) == k ==> is_in_bin(BT_SEGMENT, rows[r].job, rows[r].machine)); @/
  static void one_row(BT_TIMING_PARAMETERS, int64_t k, int64_t r) {
    /@ assert is_ffd_key(0); @/
    /@ assert FOR_FFD_ROWS(r < m ==> is_ffd_row(BT_TIMING, rows, r)); @/
    copies_rise(r);
  }

  /@ requires 0 <= r < INT64_MAX && 0 <= n;
     assigns \nothing;
     ensures EVERYWHERE(r < m ==> LISTED(r + 1, n) == LISTED(r, n) +
       (rows[r].machine == b && covers(rows, r, t) ? WEIGHT(rows[r].job) : 0)); @/
  static void list_row(BT_TIMING_PARAMETERS, int64_t k, int64_t r) {
    one_row(BT_TIMING, k, r);
    /@ loop invariant EVERYWHERE(r < m ==> LISTED(r + 1, j) == LISTED(r, j) +
         (rows[r].machine == b && covers(rows, r, t) && rows[r].job < j ? WEIGHT(rows[r].job) : 0));
       BT_UP(j, 0, n); @/
    for (int64_t j = 0; j != n; j++) {}
  }

  /@ requires 0 <= n;
     assigns \nothing;
     ensures EVERYWHERE(ON_MACHINE(m) == LISTED(m, n)); @/
  static void list_rows(BT_TIMING_PARAMETERS, int64_t k) {
    /@ loop invariant \forall bt_row *rows, integer t, b, boolean heights; LISTED(0, j) == 0;
       BT_UP(j, 0, n); @/
    for (int64_t j = 0; j != n; j++) {}
    /@ loop invariant so_far: EVERYWHERE(r <= m ==> ON_MACHINE(r) == LISTED(r, n));
       loop invariant all: EVERYWHERE(m < r ==> ON_MACHINE(m) == LISTED(m, n));
       BT_UP(r, 0, INT64_MAX); @/
    for (int64_t r = 0; r != INT64_MAX; r++)
      list_row(BT_TIMING, k, r);
  }

  /@ requires has_heights(jobs, n, capacity);
     assigns \nothing;
     ensures EVERYWHERE(LISTED(m, n) == (IS_OPEN(k) ? bin_sum(BT_SEGMENT, b, -1, heights, n) : 0)); @/
  static void all_are_listed(BT_TIMING_PARAMETERS, int64_t k) {
    /@ assert is_ffd_key(0); @/
    /@ loop invariant EVERYWHERE(LISTED(m, j) == (IS_OPEN(k) ? bin_sum(BT_SEGMENT, b, -1, heights, j) : 0));
       BT_UP(j, 0, n); @/
    for (int64_t j = 0; j != n; j++) {
      /@ assert IN_SEGMENT(copies(rows, m, j, t) == (IS_OPEN(k) && present_after(events, j, k) == 1 ? 1 : 0)); @/
    }
  }

  /@ assigns \nothing;
     ensures load: \forall bt_row *rows, integer m, t, b; 0 <= m <= INT64_MAX ==>
       load(jobs, rows, m, b, t) == on_machine(jobs, rows, m, t, b, \true);
     ensures tenants: \forall bt_row *rows, integer m, t, b; 0 <= m <= INT64_MAX ==>
       tenants(rows, m, b, t) == on_machine(jobs, rows, m, t, b, \false); @/
  static void one_sum(const bt_job *jobs) {
    /@ loop invariant \forall bt_row *rows, integer m, t, b; 0 <= m <= r ==>
         load(jobs, rows, m, b, t) == on_machine(jobs, rows, m, t, b, \true);
       loop invariant \forall bt_row *rows, integer m, t, b; 0 <= m <= r ==>
         tenants(rows, m, b, t) == on_machine(jobs, rows, m, t, b, \false);
       BT_UP(r, 0, INT64_MAX); @/
    for (int64_t r = 0; r != INT64_MAX; r++) {}
  }

  /@ requires has_heights(jobs, n, capacity);
     assigns \nothing;
     ensures load: IS_SURE ==> IN_SEGMENT(\forall integer b;
       load(jobs, rows, m, b, t) == (IS_OPEN(k) ? bin_sum(BT_SEGMENT, b, -1, \true, n) : 0));
     ensures tenants: IS_SURE ==> IN_SEGMENT(\forall integer b;
       tenants(rows, m, b, t) == (IS_OPEN(k) ? bin_sum(BT_SEGMENT, b, -1, \false, n) : 0)); @/
  static void machines_are_bins(BT_TIMING_PARAMETERS, int64_t k) {
    list_rows(BT_TIMING, k);
    all_are_listed(BT_TIMING, k);
    /@ assert EVERYWHERE(ON_MACHINE(m) == (IS_OPEN(k) ? bin_sum(BT_SEGMENT, b, -1, heights, n) : 0)); @/
    one_sum(jobs);
  }

  void bt_lemma_ffd_rows(BT_TIMING_PARAMETERS, int64_t k) {
    machines_are_bins(BT_TIMING, k);
    /@ loop invariant IS_SURE ==>
         IN_SEGMENT(machines_on(rows, m, t, b) == (IS_OPEN(k) ? bins_used(BT_SEGMENT, b) : 0));
       BT_UP(b, 0, BT_MAX_MACHINES); @/
    for (int64_t b = 0; b != BT_MAX_MACHINES; b++) {}
  }
*/
