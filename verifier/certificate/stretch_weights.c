#include "certificate/stretch_weights.h"

#include "certificate/product.h"
#include "certificate/weights.h"
#include "lemmas/quotient.acsl"

int64_t bt_first_stretch(const bt_stretch *stretches, int64_t count, int64_t t) {
  int64_t low = 0;
  int64_t high = count;
  /*@ loop invariant 0 <= low <= high <= count;
      loop assigns low, high;
      loop variant high - low;
  */
  while (low < high) {
    const int64_t middle = (low + high) / 2;
    if (stretches[middle].end <= t) {
      low = middle + 1;
    } else {
      high = middle;
    }
  }
  return low;
}

/* The next term after i that may weigh on job j. Another job's job term never does, and its
   conflict term only if j is huge. */
/*@ requires BT_READABLE(terms, term_count) && 0 <= i < end <= term_count;
    requires term_count <= BT_MAX_CERTIFICATE_ITEMS;
    terminates \true;
    assigns \nothing;
    ensures i < \result <= end;
*/
static int64_t next_term(const bt_term *terms, int64_t i, int64_t end, int64_t j, bool huge)
/*@ ghost (int64_t term_count) */ {
  const int64_t rule = terms[i].rule;
  if (rule < (huge ? BT_RULE_JOB : BT_RULE_CONFLICT)) {
    return i + 1;
  }
  if (rule == BT_RULE_JOB && terms[i].parameter >= j) {
    return end;
  }
  const int64_t wanted = terms[i].parameter < j ? rule : BT_RULE_JOB;
  int64_t low = i + 1;
  int64_t high = end;
  /*@ loop invariant i < low <= high <= end;
      loop assigns low, high;
      loop variant high - low;
  */
  while (low < high) {
    const int64_t middle = (low + high) / 2;
    if (terms[middle].rule == wanted ? terms[middle].parameter < j : terms[middle].rule < wanted) {
      low = middle + 1;
    } else {
      high = middle;
    }
  }
  return low;
}

/*@ requires BT_HAS_TERMS && first <= i < end && 0 <= j < n;
    terminates \true;
    assigns \nothing;
    ensures 0 <= \result <= BT_SHARES && \result == term_cost(jobs, capacity, terms, i, j);
*/
static int64_t weigh_term(const bt_job *jobs, int64_t capacity, const bt_term *terms, int64_t i,
                          int64_t j)
/*@ ghost (int64_t n, int64_t term_count, int64_t first, int64_t end) */ {
  const int64_t rule = terms[i].rule;
  const int64_t k = terms[i].parameter;
  const int64_t share = terms[i].share;
  const int64_t heft = 0 + bt_weight(jobs, capacity, rule, k, j) /*@ ghost (n) */;
  const int64_t unit = 0 + bt_scale(jobs, capacity, rule, k) /*@ ghost (n) */;
  const int64_t cost = 0 + bt_quotient(share, heft, 0, unit);
  //@ assert is_quotient(share * heft, unit, cost, share * heft - cost * unit);
  return cost;
}

int64_t bt_slot_cost(const bt_job *jobs, int64_t capacity, const bt_term *terms, int64_t first,
                     int64_t end, int64_t j, int64_t price)
/*@ ghost (int64_t n, int64_t term_count) */ {
  const bool huge = jobs[j].height > capacity / 2;
  int64_t sum = 0;
  int64_t i = first;
  /*@ loop invariant first <= i <= end;
      loop invariant 0 <= sum <= slot_cost(jobs, capacity, terms, first, i, j);
      loop assigns i, sum;
      loop variant end - i;
  */
  while (i < end && sum < price) {
    sum += weigh_term(jobs, capacity, terms, i, j) /*@ ghost (n, term_count, first, end) */;
    const int64_t next = 0 + next_term(terms, i, end, j, huge) /*@ ghost (term_count) */;
    //@ assert sum <= slot_cost(jobs, capacity, terms, first, i + 1, j);
    //@ ghost bt_lemma_slot_cost(jobs, n, capacity, terms, term_count, first, end, i + 1, next, j);
    i = next;
  }
  //@ ghost bt_lemma_slot_cost(jobs, n, capacity, terms, term_count, first, end, i, end, j);
  return sum < price ? sum : price;
}
