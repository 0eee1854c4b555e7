#include "certificate/named_slots.h"

#include "certificate/lemmas/named_slots_bound.h"
#include "certificate/product.h"
#include "certificate/weights.h"
#include "certificate/window.h"
#include "lemmas/products.acsl"

/* The product of two numbers up to SMALL_FACTOR can be added to one below SMALL_SUM. */
#define SMALL_FACTOR 2147483648L
#define SMALL_SUM 4611686018427387904L

/*@ logic integer in_parts(integer whole, integer unit, integer parts) = whole * unit + parts;

    predicate has_lengths(bt_named_interval *intervals, integer count, uint64_t *before) =
      \forall integer i; 0 <= i <= count ==> before[i] == named_length(intervals, i);
*/

/*@ requires BT_READABLE(intervals, count) && 0 <= i < count;
    terminates \true;
    assigns \nothing;
    ensures \result == BT_CERTIFICATE_ACCEPTED ==>
      -BT_TIME_LIMIT < intervals[i].start < intervals[i].end < BT_TIME_LIMIT &&
      (0 < i ==> intervals[i - 1].end <= intervals[i].start) && 0 <= intervals[i].job < n;
*/
static bt_certificate_fault find_fault(const bt_named_interval *intervals, int64_t i, int64_t n)
/*@ ghost (int64_t count) */ {
  const int64_t start = intervals[i].start;
  const int64_t end = intervals[i].end;
  const int64_t job = intervals[i].job;
  if (start <= -BT_TIME_LIMIT || end <= start || end >= BT_TIME_LIMIT) {
    return BT_CERTIFICATE_BAD_TIMES;
  }
  if (i > 0 && start < intervals[i - 1].end) {
    return BT_CERTIFICATE_OUT_OF_ORDER;
  }
  return 0 <= job && job < n ? BT_CERTIFICATE_ACCEPTED : BT_CERTIFICATE_UNKNOWN_JOB;
}

/*@ requires BT_HAS_INSTANCE && BT_HAS_INTERVALS && BT_WRITABLE(own, n);
    requires \forall integer j; 0 <= j < n ==> own[j] == 0;
    terminates \true;
    assigns own[0 .. n - 1];
    ensures stays_initialized{Pre, Post};
    ensures \forall integer j; 0 <= j < n ==>
      own[j] == own_slots(jobs, intervals, count, j) && own[j] <= INT64_MAX;
*/
static void count_own_slots(const bt_job *jobs, const bt_named_interval *intervals, int64_t count,
                            uint64_t *own) /*@ ghost (int64_t n, int64_t capacity) */ {
  /*@ loop invariant 0 <= i <= count && stays_initialized{Pre, Here};
      loop invariant \initialized(jobs + (0 .. n - 1));
      loop invariant \forall integer j; 0 <= j < n ==> own[j] == own_slots(jobs, intervals, i, j);
      loop invariant \forall integer j; 0 <= j < n ==>
        own[j] <= named_end(intervals, i) + BT_TIME_LIMIT;
      loop assigns i, own[0 .. n - 1];
      loop variant count - i;
  */
  for (int64_t i = 0; i != count; i++) {
    const int64_t j = intervals[i].job;
    own[j] += (uint64_t)bt_overlap(jobs, j, intervals[i].start, intervals[i].end)
        /*@ ghost (n, capacity) */;
  }
}

/*@ requires BT_HAS_INSTANCE && BT_READABLE(own, n);
    requires \forall integer j; 0 <= j < n ==>
      own[j] == own_slots(jobs, intervals, count, j) && own[j] <= INT64_MAX;
    terminates \true;
    assigns \nothing;
    ensures 0 <= \result <= forced_inside(jobs, n, intervals, count);
*/
static int64_t sum_inside(const bt_job *jobs, int64_t n, const uint64_t *own)
/*@ ghost (int64_t capacity, const bt_named_interval *intervals, int64_t count) */ {
  int64_t sum = 0;
  /*@ loop invariant 0 <= j <= n && 0 <= sum <= forced_inside(jobs, j, intervals, count);
      loop assigns j, sum;
      loop variant n - j;
  */
  for (int64_t j = 0; j != n; j++) {
    const int64_t surplus = (int64_t)own[j] - bt_slack(jobs, j) /*@ ghost (n, capacity) */;
    const int64_t forced = surplus > 0 ? surplus : 0;
    sum = bt_capped_sum(sum, forced);
  }
  return sum;
}

/*@ requires BT_HAS_INTERVALS && \valid(before + (0 .. count));
    terminates \true;
    assigns before[0 .. count];
    ensures stays_initialized{Pre, Post} && has_lengths(intervals, count, before);
*/
static void add_up_lengths(const bt_named_interval *intervals, int64_t count, uint64_t *before)
/*@ ghost (int64_t n) */ {
  int64_t length = 0;
  before[0] = 0;
  /*@ loop invariant 0 <= i <= count && stays_initialized{Pre, Here};
      loop invariant length == named_length(intervals, i);
      loop invariant 0 <= length <= named_end(intervals, i) + BT_TIME_LIMIT;
      loop invariant has_lengths(intervals, i, before);
      loop assigns i, length, before[0 .. count];
      loop variant count - i;
  */
  for (int64_t i = 0; i != count; i++) {
    length += intervals[i].end - intervals[i].start;
    before[i + 1] = (uint64_t)length;
  }
}

/* Gallops from `near`, in whichever direction, and then bisects. */
/*@ requires 0 <= near <= count <= BT_MAX_CERTIFICATE_ITEMS && BT_READABLE(intervals, count);
    terminates \true;
    assigns \nothing;
    ensures is_place(intervals, count, t, \result);
*/
static int64_t find_place(const bt_named_interval *intervals, int64_t count, int64_t t,
                          int64_t near) {
  int64_t low = near;
  int64_t high = near;
  /*@ loop invariant 0 <= low <= high <= near;
      loop invariant (low == near && high == near) || (high < count && t < intervals[high].end);
      loop assigns low, high;
      loop variant low;
  */
  while (low > 0 && intervals[low - 1].end > t) {
    high = low - 1;
    low = 2 * high + 1 > near ? 2 * high + 1 - near : 0;
  }
  /*@ loop invariant 0 <= low <= high <= count && (0 < low ==> intervals[low - 1].end <= t);
      loop invariant near <= high || t < intervals[high].end;
      loop assigns low, high;
      loop variant count - high;
  */
  while (high < count && intervals[high].end <= t) {
    low = high + 1;
    high = 2 * high + 1 - near < count ? 2 * high + 1 - near : count;
  }
  /*@ loop invariant 0 <= low <= high <= count && (0 < low ==> intervals[low - 1].end <= t);
      loop invariant high < count ==> t < intervals[high].end;
      loop assigns low, high;
      loop variant high - low;
  */
  while (low < high) {
    const int64_t middle = (low + high) / 2;
    if (intervals[middle].end <= t) {
      low = middle + 1;
    } else {
      high = middle;
    }
  }
  return low;
}

/*@ requires BT_HAS_INTERVALS && is_place(intervals, count, t, place) && t < BT_TIME_LIMIT;
    requires BT_READABLE(before, count + 1) && has_lengths(intervals, count, before);
    terminates \true;
    assigns \nothing;
    ensures 0 <= \result == named_before(intervals, count, t);
*/
static int64_t count_named(const bt_named_interval *intervals, int64_t count,
                           const uint64_t *before, int64_t t, int64_t place)
/*@ ghost (int64_t n) */ {
  //@ ghost bt_lemma_named_before(intervals, count, n, t, place);
  const int64_t start = place < count ? intervals[place].start : t;
  return (int64_t)before[place] + (start < t ? t - start : 0);
}

/*@ requires BT_HAS_INSTANCE && 0 <= j < n && BT_HAS_INTERVALS;
    requires is_place(intervals, count, jobs[j].arrival, place);
    requires BT_READABLE(before, count + 1) && has_lengths(intervals, count, before);
    terminates \true;
    assigns \nothing;
    ensures 0 <= \result <= left_over(jobs, intervals, count, j);
*/
static int64_t find_left_over(const bt_job *jobs, int64_t j, const bt_named_interval *intervals,
                              int64_t count, const uint64_t *before, int64_t place)
/*@ ghost (int64_t n, int64_t capacity) */ {
  //@ assert is_job(jobs, j, capacity);
  const int64_t deadline = jobs[j].deadline;
  const int64_t last = 0 + find_place(intervals, count, deadline, place);
  const int64_t named =
      count_named(intervals, count, before, deadline, last) /*@ ghost (n) */ -
      count_named(intervals, count, before, jobs[j].arrival, place) /*@ ghost (n) */;
  return 0 <= named && named < jobs[j].processing ? jobs[j].processing - named : 0;
}

/*@ ghost
  /@ requires 0 <= j && 0 <= heft == weight(jobs, capacity, rule, k, j);
     requires heft == 0 || left <= left_over(jobs, intervals, count, j);
     terminates \true;
     assigns \nothing;
     ensures forced_outside(jobs, j, capacity, rule, k, intervals, count) + left * heft <=
             forced_outside(jobs, j + 1, capacity, rule, k, intervals, count);
  @/
  static void add_left_over(const bt_job *jobs, int64_t capacity, int64_t rule, int64_t k,
                            const bt_named_interval *intervals, int64_t count, int64_t j,
                            int64_t left, int64_t heft) {
    /@ assert \let most = left_over(jobs, intervals, count, j);
         multiplies(left, most, heft) && multiplies(0, most, heft) &&
         same_product(left, heft, left, 0); @/
  }
*/

/*@ requires 0 <= a && 0 <= b;
    terminates \true;
    assigns \nothing;
    ensures 0 <= a * b && (\result ==> sum + a * b <= INT64_MAX && a * b <= INT64_MAX);
*/
static bool can_add_product(int64_t sum, int64_t a, int64_t b) {
  //@ assert multiplies(0, a, b) && multiplies(a, SMALL_FACTOR, b);
  return a <= SMALL_FACTOR && b <= SMALL_FACTOR && sum < SMALL_SUM;
}

/*@ requires 0 <= sum && 0 <= more && 0 <= unit;
    terminates \true;
    assigns \nothing;
    ensures 0 <= \result && \result * unit <= sum * unit + more * unit;
*/
static int64_t add_units(int64_t sum, int64_t more) /*@ ghost (int64_t unit) */ {
  const int64_t total = 0 + bt_capped_sum(sum, more);
  //@ assert multiplies(total, sum + more, unit) && distributes(sum, more, sum + more, unit);
  return total;
}

/* A first carry of scale - 1 rounds the sum up. Small products wait in `undivided`. */
/*@ requires BT_HAS_RULE && BT_HAS_INTERVALS;
    requires BT_READABLE(before, count + 1) && has_lengths(intervals, count, before);
    terminates \true;
    assigns \nothing;
    ensures 0 <= \result && \result * scale(jobs, capacity, rule, k) <
      forced_outside(jobs, n, capacity, rule, k, intervals, count) + scale(jobs, capacity, rule, k);
*/
static int64_t sum_outside(const bt_job *jobs, int64_t n, int64_t capacity, int64_t rule, int64_t k,
                           const bt_named_interval *intervals, int64_t count,
                           const uint64_t *before) {
  const int64_t unit = 0 + bt_scale(jobs, capacity, rule, k) /*@ ghost (n) */;
  int64_t sum = 0;
  int64_t carry = unit - 1;
  int64_t undivided = 0;
  int64_t place = 0;
  /*@ loop invariant 0 <= j <= n && 0 <= place <= count && 0 <= sum && 0 <= carry < unit;
      loop invariant rounded_up: 0 <= undivided && in_parts(sum, unit, carry) + undivided <
        forced_outside(jobs, j, capacity, rule, k, intervals, count) + unit;
      loop assigns j, sum, carry, undivided, place;
      loop variant n - j;
  */
  for (int64_t j = 0; j != n; j++) {
    //@ assert is_job(jobs, j, capacity);
    const int64_t heft = 0 + bt_weight(jobs, capacity, rule, k, j) /*@ ghost (n) */;
    int64_t left = jobs[j].processing;
    if (count > 0 && heft > 0) {
      place = find_place(intervals, count, jobs[j].arrival, place);
      left = find_left_over(jobs, j, intervals, count, before, place) /*@ ghost (n, capacity) */;
    }
    //@ assert 0 <= left && (heft == 0 || left <= left_over(jobs, intervals, count, j));
    //@ ghost add_left_over(jobs, capacity, rule, k, intervals, count, j, left, heft);
    if (can_add_product(undivided, left, heft)) {
      undivided += left * heft;
      /*@ assert undivided: in_parts(sum, unit, carry) + undivided <
                 forced_outside(jobs, j + 1, capacity, rule, k, intervals, count) + unit; */
    } else {
      const int64_t whole = 0 + bt_quotient(left, heft, carry, unit);
      carry = bt_remainder(left, heft, carry, unit, whole);
      sum = add_units(sum, whole) /*@ ghost (unit) */;
      /*@ assert divided: in_parts(sum, unit, carry) + undivided <
                 forced_outside(jobs, j + 1, capacity, rule, k, intervals, count) + unit; */
    }
  }
  return add_units(sum, bt_quotient(undivided, 1, carry, unit)) /*@ ghost (unit) */;
}

bt_bound bt_check_named_slots(const bt_job *jobs, int64_t n, int64_t capacity,
                              const bt_named_interval *intervals, int64_t count, int64_t rule,
                              int64_t k, uint64_t *before, uint64_t *own) {
  if (!bt_is_rule(jobs, n, capacity, rule, k)) {
    return (bt_bound){BT_CERTIFICATE_BAD_WEIGHTS, 0, 0};
  }
  /*@ loop invariant 0 <= i <= count && are_intervals(intervals, i, n);
      loop assigns i;
      loop variant count - i;
  */
  for (int64_t i = 0; i != count; i++) {
    bt_certificate_fault fault = BT_CERTIFICATE_ACCEPTED;
    fault = find_fault(intervals, i, n) /*@ ghost (count) */;
    if (fault != BT_CERTIFICATE_ACCEPTED) {
      return (bt_bound){fault, i, 0};
    }
  }
  int64_t inside = 0;
  if (count > 0) {
    count_own_slots(jobs, intervals, count, own) /*@ ghost (n, capacity) */;
    inside = sum_inside(jobs, n, own) /*@ ghost (capacity, intervals, count) */;
  }
  int64_t outside = 0;
  if (rule != BT_RULE_NONE) {
    add_up_lengths(intervals, count, before) /*@ ghost (n) */;
    outside = sum_outside(jobs, n, capacity, rule, k, intervals, count, before);
  }
  //@ ghost bt_lemma_named_slots(jobs, n, capacity, rule, k, intervals, count, inside, outside);
  const int64_t bound = 0 + bt_capped_sum(inside, outside);
  return (bt_bound){BT_CERTIFICATE_ACCEPTED, 0, bound};
}
