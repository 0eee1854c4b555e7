#include "certificate/stretches.h"

#include "certificate/lemmas/stretch_total.h"
#include "certificate/product.h"
#include "certificate/stretch_faults.h"
#include "certificate/stretch_weights.h"
#include "certificate/window.h"
#include "lemmas/products.acsl"

#define CHARGE(stretches_counted)                                                                  \
  charge(jobs, capacity, stretches, stretches_counted, terms, j, price)

/*@ requires BT_READABLE(prices, n) && 0 <= j < n;
    terminates \true;
    assigns \nothing;
    ensures 0 <= \result <= BT_SHARES;
*/
static int64_t price_of(const int64_t *prices, int64_t j) /*@ ghost (int64_t n) */ {
  const int64_t price = prices[j];
  return 0 <= price && price <= BT_SHARES ? price : 0;
}

/*@ requires BT_HAS_VALID_STRETCHES && 0 <= s < count && 0 <= j < n && 0 <= price <= BT_SHARES;
    requires slots == overlap(jobs, j, stretches[s].start, stretches[s].end);
    terminates \true;
    assigns \nothing;
    ensures 0 <= \result <= BT_SHARES && CHARGE(s) + slots * \result <= CHARGE(s + 1);
*/
static int64_t cost_in(const bt_job *jobs, int64_t capacity, const bt_stretch *stretches, int64_t s,
                       const bt_term *terms, int64_t j, int64_t price)
/*@ ghost (int64_t n, int64_t count, int64_t term_count, int64_t slots) */ {
  //@ assert BT_IS_STRETCH(s);
  const int64_t first = stretches[s].first_term;
  const int64_t end = stretches[s].end_term;
  const int64_t cost =
      0 + bt_slot_cost(jobs, capacity, terms, first, end, j, price) /*@ ghost (n, term_count) */;
  /*@ assert multiplies(cost, capped(price, slot_cost(jobs, capacity, terms, first, end, j)),
                        slots); */
  return cost;
}

/* Adds every job's payment to whole * BT_SHARES + carry, and drops the last carry. A job is
   charged for every slot of its window, and gets its price back for each slot of slack. */
/*@ requires BT_HAS_VALID_STRETCHES && BT_READABLE(prices, n);
    requires 0 <= whole && 0 <= carry < BT_SHARES;
    terminates \true;
    assigns \nothing;
    ensures BT_ALWAYS(\result * BT_SHARES <= whole * BT_SHARES + carry + BT_TOTAL_COST(n, count));
*/
static int64_t charge_jobs(const bt_job *jobs, int64_t n, int64_t capacity,
                           const bt_stretch *stretches, int64_t count, const bt_term *terms,
                           const int64_t *prices, int64_t whole, int64_t carry)
/*@ ghost (int64_t term_count) */ {
  int64_t sum = whole;
  int64_t rest = carry;
  /*@ loop invariant 0 <= j <= n && 0 <= rest < BT_SHARES;
      loop invariant BT_ALWAYS(
        sum * BT_SHARES + rest <= whole * BT_SHARES + carry + BT_TOTAL_COST(j, count));
      loop assigns j, sum, rest;
      loop variant n - j;
  */
  for (int64_t j = 0; j != n; j++) {
    const int64_t price = 0 + price_of(prices, j) /*@ ghost (n) */;
    const int64_t spare = 0 + bt_slack(jobs, j) /*@ ghost (n, capacity) */;
    const int64_t kept = 0 + bt_quotient(spare, BT_SHARES - price, rest, BT_SHARES);
    int64_t paid = kept - spare;
    int64_t part = 0 + bt_remainder(spare, BT_SHARES - price, rest, BT_SHARES, kept);
    //@ assert distributes(price, BT_SHARES - price, BT_SHARES, spare);
    int64_t s = 0 + bt_first_stretch(stretches, count, jobs[j].arrival);
    const int64_t end = price > 0 ? jobs[j].deadline : -BT_TIME_LIMIT;
    /*@ ghost bt_lemma_charge(jobs, n, capacity, stretches, count, terms, term_count, 0, s, j,
                              price); */
    /*@ loop invariant 0 <= s <= count && 0 <= part < BT_SHARES;
        loop invariant paid * BT_SHARES + part <= rest + CHARGE(s) - spare * price;
        loop assigns s, paid, part;
        loop variant count - s;
    */
    for (; s < count && stretches[s].start < end; s++) {
      const int64_t slots =
          0 + bt_overlap(jobs, j, stretches[s].start, stretches[s].end) /*@ ghost (n, capacity) */;
      const int64_t cost = 0 + cost_in(jobs, capacity, stretches, s, terms, j, price)
          /*@ ghost (n, count, term_count, slots) */;
      const int64_t more = 0 + bt_quotient(slots, cost, part, BT_SHARES);
      part = bt_remainder(slots, cost, part, BT_SHARES, more);
      paid = bt_capped_sum(paid, more);
    }
    /*@ ghost bt_lemma_charge(jobs, n, capacity, stretches, count, terms, term_count, s, count, j,
                              price); */
    //@ ghost bt_lemma_price(jobs, n, capacity, stretches, count, terms, term_count, j, price);
    if (paid >= 0) {
      sum = bt_capped_sum(sum, paid);
      rest = part;
    }
  }
  return sum;
}

/* The busy time that the rigid jobs force within stretch s. */
/*@ requires BT_HAS_VALID_STRETCHES && 0 <= s < count;
    requires is_rigid_load(jobs, n, capacity, stretches, s, machines, room);
    terminates \true;
    assigns \nothing;
    ensures 0 <= \result;
    ensures BT_ALWAYS(\result <= busy_before(rows, m, stretches[s].end) -
                                 busy_before(rows, m, stretches[s].start));
*/
static int64_t rigid_time(const bt_stretch *stretches, int64_t s, uint64_t machines)
/*@ ghost (const bt_job *jobs, int64_t n, int64_t capacity, int64_t count, const bt_term *terms,
           int64_t term_count, uint64_t room) */
{
  //@ assert BT_IS_STRETCH(s);
  const int64_t start = stretches[s].start;
  const int64_t end = stretches[s].end;
  if (machines == 0) {
    //@ ghost bt_lemma_busy(jobs, n, capacity, start, end);
    return 0;
  }
  const int64_t needed = (int64_t)machines;
  /*@ assert \let each = rigid_scale(jobs, capacity, stretches, s);
        same_product(machines, each, needed, scale(jobs, capacity, stretches[s].rigid.rule,
                                                   stretches[s].rigid.parameter)); */
  /*@ ghost bt_lemma_rigid_jobs(jobs, n, capacity, stretches[s].rigid.rule,
                                stretches[s].rigid.parameter, start, end, needed); */
  const int64_t longest = INT64_MAX / needed;
  const int64_t length = end - start < longest ? end - start : longest;
  //@ assert divides(INT64_MAX, needed) && multiplies(length, longest, needed);
  //@ assert multiplies(0, length, needed) && multiplies(length, end - start, needed);
  return length * needed;
}

/* A first carry of BT_SHARES - 1 rounds the sum up. */
/*@ requires BT_HAS_VALID_STRETCHES && BT_READABLE(prices, n) && BT_READABLE(loads, count);
    requires are_rigid_loads(jobs, n, capacity, stretches, 0, count, loads);
    terminates \true;
    assigns \nothing;
    ensures is_lower_bound(jobs, n, capacity, \result);
*/
static int64_t charge_all(const bt_job *jobs, int64_t n, int64_t capacity,
                          const bt_stretch *stretches, int64_t count, const bt_term *terms,
                          const int64_t *prices, const bt_rigid_load *loads)
/*@ ghost (int64_t term_count) */ {
  int64_t whole = 0;
  int64_t carry = BT_SHARES - 1;
  //@ ghost int64_t t = -BT_TIME_LIMIT;
  //@ ghost bt_lemma_no_stretches(jobs, n, capacity, stretches, terms);
  /*@ loop invariant 0 <= s <= count && 0 <= whole && 0 <= carry < BT_SHARES;
      loop invariant t == stretched_end(stretches, s) && -BT_TIME_LIMIT <= t <= BT_TIME_LIMIT;
      loop invariant BT_ALWAYS(whole * BT_SHARES + carry + BT_TOTAL_COST(n, s) <
                               BT_SHARES * (busy_before(rows, m, t) + 1));
      loop assigns s, whole, carry, t;
      loop variant count - s;
  */
  for (int64_t s = 0; s != count; s++) {
    //@ assert BT_IS_STRETCH(s);
    const int64_t busy = 0 + rigid_time(stretches, s, loads[s].machines)
        /*@ ghost (jobs, n, capacity, count, terms, term_count, loads[s].room) */;
    //@ ghost bt_lemma_stretch(jobs, n, capacity, stretches, count, terms, term_count, s, busy);
    const int64_t share = stretches[s].rigid.share;
    const int64_t more = 0 + bt_quotient(busy, share, carry, BT_SHARES);
    carry = bt_remainder(busy, share, carry, BT_SHARES, more);
    whole = bt_capped_sum(whole, more);
    //@ ghost t = stretches[s].end;
  }
  //@ ghost bt_lemma_busy(jobs, n, capacity, t, BT_TIME_LIMIT);
  return charge_jobs(jobs, n, capacity, stretches, count, terms, prices, whole, carry)
      /*@ ghost (term_count) */;
}

bt_bound bt_check_stretches(const bt_job *jobs, int64_t n, int64_t capacity,
                            const bt_stretch *stretches, int64_t count, const bt_term *terms,
                            int64_t term_count, const int64_t *prices, bt_rigid_load *loads) {
  /*@ loop invariant 0 <= s <= count;
      loop invariant are_stretches(jobs, n, capacity, stretches, s, terms, term_count);
      loop assigns s;
      loop variant count - s;
  */
  for (int64_t s = 0; s != count; s++) {
    bt_certificate_fault fault = BT_CERTIFICATE_ACCEPTED;
    fault = bt_stretch_fault(jobs, n, capacity, stretches, s, terms, term_count)
        /*@ ghost (count) */;
    if (fault != BT_CERTIFICATE_ACCEPTED) {
      return (bt_bound){fault, s, 0};
    }
  }
  bt_load_rigid_jobs(jobs, n, capacity, stretches, count, loads) /*@ ghost (terms, term_count) */;
  const int64_t bound = 0 + charge_all(jobs, n, capacity, stretches, count, terms, prices, loads)
      /*@ ghost (term_count) */;
  return (bt_bound){BT_CERTIFICATE_ACCEPTED, 0, bound};
}
