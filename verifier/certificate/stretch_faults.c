#include "certificate/stretch_faults.h"

#include "certificate/weights.h"

/* Soundness does not rest on this order; finding every term of a job does. */
/*@ requires BT_READABLE(terms, term_count) && 0 < i < term_count;
    terminates \true;
    assigns \nothing;
*/
static bool is_in_order(const bt_term *terms, int64_t i) /*@ ghost (int64_t term_count) */ {
  const int64_t previous = terms[i - 1].rule;
  if (previous == terms[i].rule && previous >= BT_RULE_CONFLICT) {
    return terms[i - 1].parameter < terms[i].parameter;
  }
  return previous < BT_RULE_CONFLICT || previous < terms[i].rule;
}

/*@ requires BT_HAS_INSTANCE && BT_READABLE(terms, term_count);
    requires 0 <= first <= end <= term_count && 0 <= most <= BT_SHARES;
    terminates \true;
    assigns \nothing;
    ensures \result == BT_CERTIFICATE_ACCEPTED ==>
      are_terms(jobs, n, capacity, terms, first, end) && shares(terms, first, end) <= most;
*/
static bt_certificate_fault terms_fault(const bt_job *jobs, int64_t n, int64_t capacity,
                                        const bt_term *terms, int64_t first, int64_t end,
                                        int64_t most) /*@ ghost (int64_t term_count) */ {
  int64_t given = 0;
  /*@ loop invariant first <= i <= end && are_terms(jobs, n, capacity, terms, first, i);
      loop invariant 0 <= given <= most && given == shares(terms, first, i);
      loop assigns i, given;
      loop variant end - i;
  */
  for (int64_t i = first; i != end; i++) {
    const int64_t share = terms[i].share;
    if (!bt_is_rule(jobs, n, capacity, terms[i].rule, terms[i].parameter)) {
      return BT_CERTIFICATE_BAD_TERM;
    }
    if (i > first && !is_in_order(terms, i) /*@ ghost (term_count) */) {
      return BT_CERTIFICATE_TERMS_OUT_OF_ORDER;
    }
    if (share < 0 || share > most - given) {
      return BT_CERTIFICATE_BAD_SHARES;
    }
    given += share;
  }
  return BT_CERTIFICATE_ACCEPTED;
}

bt_certificate_fault bt_stretch_fault(const bt_job *jobs, int64_t n, int64_t capacity,
                                      const bt_stretch *stretches, int64_t s, const bt_term *terms,
                                      int64_t term_count) /*@ ghost (int64_t count) */ {
  const int64_t start = stretches[s].start;
  const int64_t end = stretches[s].end;
  const int64_t previous_end = s > 0 ? stretches[s - 1].end : -BT_TIME_LIMIT;
  const int64_t first_term = stretches[s].first_term;
  const int64_t end_term = stretches[s].end_term;
  const int64_t rigid_share = stretches[s].rigid.share;
  if (start <= -BT_TIME_LIMIT || end <= start || end >= BT_TIME_LIMIT) {
    return BT_CERTIFICATE_BAD_TIMES;
  }
  if (start < previous_end || previous_end < -BT_TIME_LIMIT) {
    return BT_CERTIFICATE_OUT_OF_ORDER;
  }
  if (first_term < 0 || end_term < first_term || end_term > term_count ||
      !bt_is_rule(jobs, n, capacity, stretches[s].rigid.rule, stretches[s].rigid.parameter)) {
    return BT_CERTIFICATE_BAD_TERM;
  }
  if (rigid_share < 0 || rigid_share > BT_SHARES) {
    return BT_CERTIFICATE_BAD_SHARES;
  }
  return terms_fault(jobs, n, capacity, terms, first_term, end_term, BT_SHARES - rigid_share)
      /*@ ghost (term_count) */;
}
