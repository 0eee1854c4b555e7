#include "stretches.h"

#include "mixed.h"
#include "weights.h"
#include "window.h"

static bool follows(const bt_term *terms, int64_t i) {
  return terms[i - 1].rule < BT_RULE_CONFLICT || terms[i - 1].rule < terms[i].rule ||
         (terms[i - 1].rule == terms[i].rule && terms[i - 1].parameter < terms[i].parameter);
}

static bt_certificate_fault validate_terms(const bt_job *jobs, int64_t n, int64_t capacity,
                                           const bt_term *terms, int64_t first, int64_t end,
                                           int64_t shares) {
  int64_t left = shares;
  for (int64_t i = first; i < end; i++) {
    if (!bt_is_rule(jobs, n, capacity, terms[i].rule, terms[i].parameter)) {
      return BT_CERTIFICATE_BAD_TERM;
    }
    if (i > first && !follows(terms, i)) {
      return BT_CERTIFICATE_TERMS_OUT_OF_ORDER;
    }
    if (terms[i].share < 0 || terms[i].share > left) {
      return BT_CERTIFICATE_BAD_SHARES;
    }
    left -= terms[i].share;
  }
  return BT_CERTIFICATE_ACCEPTED;
}

static bt_certificate_fault validate_stretch(const bt_job *jobs, int64_t n, int64_t capacity,
                                             const bt_stretch *stretches, int64_t s,
                                             const bt_term *terms, int64_t term_count) {
  const bt_stretch *stretch = &stretches[s];
  if (stretch->start <= -BT_TIME_LIMIT || stretch->end <= stretch->start ||
      stretch->end >= BT_TIME_LIMIT) {
    return BT_CERTIFICATE_BAD_TIMES;
  }
  if (s > 0 && stretch->start < stretches[s - 1].end) {
    return BT_CERTIFICATE_OUT_OF_ORDER;
  }
  if (stretch->first_term < 0 || stretch->end_term < stretch->first_term ||
      stretch->end_term > term_count ||
      !bt_is_rule(jobs, n, capacity, stretch->rigid.rule, stretch->rigid.parameter)) {
    return BT_CERTIFICATE_BAD_TERM;
  }
  if (stretch->rigid.share < 0 || stretch->rigid.share > BT_SHARES) {
    return BT_CERTIFICATE_BAD_SHARES;
  }
  return validate_terms(jobs, n, capacity, terms, stretch->first_term, stretch->end_term,
                        BT_SHARES - stretch->rigid.share);
}

bt_bound bt_validate_stretches(const bt_job *jobs, int64_t n, int64_t capacity,
                               const bt_stretch *stretches, int64_t count, const bt_term *terms,
                               int64_t term_count) {
  for (int64_t s = 0; s < count; s++) {
    const bt_certificate_fault fault =
        validate_stretch(jobs, n, capacity, stretches, s, terms, term_count);
    if (fault != BT_CERTIFICATE_ACCEPTED) {
      return (bt_bound){fault, s, 0};
    }
  }
  return (bt_bound){BT_CERTIFICATE_ACCEPTED, 0, 0};
}

int64_t bt_first_stretch(const bt_stretch *stretches, int64_t count, int64_t t) {
  int64_t low = 0;
  int64_t high = count;
  while (low < high) {
    const int64_t middle = low + (high - low) / 2;
    if (stretches[middle].end <= t) {
      low = middle + 1;
    } else {
      high = middle;
    }
  }
  return low;
}

static int64_t seek(const bt_term *terms, int64_t from, int64_t end, int64_t rule, int64_t j) {
  int64_t low = from;
  int64_t high = end;
  while (low < high) {
    const int64_t middle = low + (high - low) / 2;
    if (terms[middle].rule < rule || (terms[middle].rule == rule && terms[middle].parameter < j)) {
      low = middle + 1;
    } else {
      high = middle;
    }
  }
  return low;
}

static int64_t skip(const bt_term *terms, int64_t i, int64_t end, int64_t j, bool huge) {
  const int64_t rule = terms[i].rule;
  if (rule < BT_RULE_CONFLICT || (rule == BT_RULE_CONFLICT && huge)) {
    return i + 1;
  }
  return seek(terms, i + 1, end, terms[i].parameter < j ? rule : rule + 1, j);
}

int64_t bt_stretch_weight(const bt_job *jobs, int64_t capacity, const bt_term *terms,
                          int64_t first_term, int64_t end_term, int64_t j, int64_t price) {
  const bool huge = 2 * jobs[j].height > capacity;
  int64_t sum = 0;
  for (int64_t i = first_term; i < end_term && sum < price; i = skip(terms, i, end_term, j, huge)) {
    const int64_t weight = bt_weight(jobs, capacity, terms[i].rule, terms[i].parameter, j);
    if (weight > 0) {
      const int64_t scale = bt_scale(jobs, capacity, terms[i].rule, terms[i].parameter);
      sum += bt_mixed_product(terms[i].share, weight, scale).whole;
    }
  }
  return sum < price ? sum : price;
}

static bt_mixed payment(const bt_job *jobs, int64_t capacity, const bt_stretch *stretches,
                        int64_t count, const bt_term *terms, int64_t j, int64_t price) {
  bt_mixed gross = {0, 0};
  for (int64_t s = bt_first_stretch(stretches, count, jobs[j].arrival);
       s < count && stretches[s].start < jobs[j].deadline; s++) {
    const int64_t slots = bt_overlap(jobs, j, stretches[s].start, stretches[s].end);
    const int64_t weight = bt_stretch_weight(jobs, capacity, terms, stretches[s].first_term,
                                             stretches[s].end_term, j, price);
    gross = bt_mixed_sum(gross, bt_mixed_product(slots, weight, BT_SHARES), BT_SHARES);
  }
  const bt_mixed rebate = bt_mixed_product(bt_slack(jobs, j), price, BT_SHARES);
  const int64_t borrow = gross.part < rebate.part ? 1 : 0;
  if (gross.whole - borrow < rebate.whole) {
    return (bt_mixed){0, 0};
  }
  return (bt_mixed){gross.whole - borrow - rebate.whole,
                    gross.part - rebate.part + borrow * BT_SHARES};
}

static void load_rigid_job(const bt_job *jobs, int64_t capacity, const bt_stretch *stretches,
                           int64_t count, int64_t j, uint64_t *loads) {
  for (int64_t s = bt_first_stretch(stretches, count, jobs[j].arrival);
       s < count && stretches[s].end <= jobs[j].deadline; s++) {
    const bt_term *rigid = &stretches[s].rigid;
    if (rigid->share > 0 && jobs[j].arrival <= stretches[s].start) {
      const uint64_t scale = (uint64_t)bt_scale(jobs, capacity, rigid->rule, rigid->parameter);
      const uint64_t part =
          loads[2 * s + 1] + (uint64_t)bt_weight(jobs, capacity, rigid->rule, rigid->parameter, j);
      loads[2 * s] += part >= scale ? 1 : 0;
      loads[2 * s + 1] = part >= scale ? part - scale : part;
    }
  }
}

bt_bound bt_check_stretches(const bt_job *jobs, int64_t n, int64_t capacity,
                            const bt_stretch *stretches, int64_t count, const bt_term *terms,
                            int64_t term_count, const int64_t *prices, uint64_t *loads) {
  const bt_bound validity =
      bt_validate_stretches(jobs, n, capacity, stretches, count, terms, term_count);
  if (validity.fault != BT_CERTIFICATE_ACCEPTED) {
    return validity;
  }
  bt_mixed sum = {0, 0};
  for (int64_t j = 0; j < n; j++) {
    if (0 < prices[j] && prices[j] <= BT_SHARES) {
      sum = bt_mixed_sum(sum, payment(jobs, capacity, stretches, count, terms, j, prices[j]),
                         BT_SHARES);
    }
    if (bt_slack(jobs, j) == 0) {
      load_rigid_job(jobs, capacity, stretches, count, j, loads);
    }
  }
  for (int64_t s = 0; s < count; s++) {
    const int64_t machines = (int64_t)loads[2 * s] + (loads[2 * s + 1] > 0 ? 1 : 0);
    const int64_t length = stretches[s].end - stretches[s].start;
    const int64_t busy = machines <= INT64_MAX / length ? machines * length : INT64_MAX;
    sum = bt_mixed_sum(sum, bt_mixed_product(busy, stretches[s].rigid.share, BT_SHARES), BT_SHARES);
  }
  return (bt_bound){BT_CERTIFICATE_ACCEPTED, 0, bt_mixed_ceiling(sum)};
}
