#include "support/certificates.h"

#include "base/int128.h"
#include "base/memory.h"
#include "certificate/weights.h"

#include <stdlib.h>

enum { MAX_TERMS = 6 };

static void *checked(void *memory) {
  if (!memory) {
    abort();
  }
  return memory;
}

static bt_term random_term(bt_random *random, const bt_job *jobs, int64_t n, int64_t capacity) {
  bt_term term = {0};
  do {
    term.rule = bt_random_between(random, 0, BT_RULES - 1);
    term.parameter = bt_random_between(random, 0, n + 3);
  } while (!bt_is_rule(jobs, n, capacity, term.rule, term.parameter));
  return term;
}

static int compare_terms(const void *left, const void *right) {
  const bt_term *a = left;
  const bt_term *b = right;
  return (int)(a->rule != b->rule ? a->rule - b->rule : a->parameter - b->parameter);
}

static void add_stretch(bt_random *random, const bt_job *jobs, int64_t n, int64_t capacity,
                        bt_stretch stretch, bt_certificate *into) {
  bt_term drawn[MAX_TERMS];
  const int64_t count = bt_random_between(random, 0, MAX_TERMS);
  for (int64_t i = 0; i < count; i++) {
    drawn[i] = random_term(random, jobs, n, capacity);
  }
  qsort(drawn, (size_t)count, sizeof *drawn, compare_terms);
  int64_t left = BT_SHARES;
  if (bt_random_between(random, 0, 2) == 0) {
    stretch.rigid = random_term(random, jobs, n, capacity);
    stretch.rigid.share = count == 0 ? left : bt_random_between(random, 0, left);
    left -= stretch.rigid.share;
  }
  stretch.first_term = into->term_count;
  for (int64_t i = 0; i < count; i++) {
    if (i + 1 == count || compare_terms(&drawn[i], &drawn[i + 1]) != 0) {
      drawn[i].share = i + 1 == count ? left : bt_random_between(random, 0, left / 2);
      left -= drawn[i].share;
      into->terms[into->term_count++] = drawn[i];
    }
  }
  stretch.end_term = into->term_count;
  into->stretches[into->stretch_count++] = stretch;
}

bt_certificate bt_random_certificate(bt_random *random, const bt_job *jobs, int64_t n,
                                     int64_t capacity, int64_t horizon) {
  bt_certificate made = {.job_count = n};
  if (bt_random_between(random, 0, 1)) {
    made.form = BT_FORM_STRETCHES;
    made.stretches = checked(BT_NEW(bt_stretch, horizon));
    made.terms = checked(BT_NEW(bt_term, horizon * MAX_TERMS));
  } else {
    const bt_term weights = random_term(random, jobs, n, capacity);
    made.rule = weights.rule;
    made.parameter = weights.parameter;
    made.intervals = checked(BT_NEW(bt_named_interval, horizon));
  }
  const int64_t gaps = bt_random_between(random, 0, 3);
  for (int64_t start = 0, end; start < horizon; start = end) {
    end = bt_min(horizon, start + bt_random_between(random, 1, 4));
    if (bt_random_between(random, 0, 3) < gaps) {
      continue;
    }
    if (made.form == BT_FORM_STRETCHES) {
      add_stretch(random, jobs, n, capacity, (bt_stretch){.start = start, .end = end}, &made);
    } else {
      made.intervals[made.interval_count++] =
          (bt_named_interval){start, end, bt_random_between(random, 0, n - 1)};
    }
  }
  return made;
}

/* The denominator depends only on the rule. */
typedef struct {
  bt_int128 above, below;
} ratio;

static ratio weigh(const bt_job *jobs, bt_int128 capacity, bt_term term, int64_t j) {
  const bt_int128 h = jobs[j].height;
  const bt_int128 k = term.parameter;
  const bt_int128 e = term.rule >= BT_RULE_THRESHOLD ? jobs[term.parameter].height : 1;
  switch (term.rule) {
  case BT_RULE_VOLUME:
    return (ratio){h, capacity};
  case BT_RULE_HUGE:
    return (ratio){2 * h > capacity, 1};
  case BT_RULE_BIG:
    return (ratio){3 * h > capacity, 2};
  case BT_RULE_COUNT:
    return (ratio){(k + 1) * h > capacity, k};
  case BT_RULE_STEPS:
    return (ratio){(k + 1) * h % capacity == 0 ? h * k * (k + 1) / capacity
                                               : (k + 1) * h / capacity * (k + 1),
                   k * (k + 1)};
  case BT_RULE_THRESHOLD:
    return (ratio){h > capacity - e ? capacity : h * (h >= e), capacity};
  case BT_RULE_MULTIPLES: {
    const bt_int128 whole = 2 * (capacity / e);
    const bt_int128 above_half = 2 * h == capacity ? whole / 2 : whole - (capacity - h) / e * 2;
    return (ratio){2 * h < capacity ? h / e * 2 : above_half, whole};
  }
  case BT_RULE_CONFLICT:
    return (ratio){j == k || (2 * h > capacity && h + e > capacity), 1};
  default:
    return (ratio){term.rule == BT_RULE_JOB && j == k, 1};
  }
}

static int64_t ceiling(ratio value) {
  return (int64_t)((value.above + value.below - 1) / value.below);
}

static int64_t named_slots_bound(const bt_job *jobs, int64_t n, int64_t capacity,
                                 const bt_certificate *certificate) {
  int64_t inside = 0;
  ratio outside = {0, 1};
  for (int64_t j = 0; j < n; j++) {
    int64_t named = 0;
    int64_t not_own = jobs[j].deadline - jobs[j].arrival;
    for (int64_t t = jobs[j].arrival; t < jobs[j].deadline; t++) {
      for (int64_t i = 0; i < certificate->interval_count; i++) {
        const bt_named_interval interval = certificate->intervals[i];
        named += interval.start <= t && t < interval.end;
        not_own -= interval.start <= t && t < interval.end && interval.job == j;
      }
    }
    inside += bt_max(0, jobs[j].processing - not_own);
    const ratio w =
        weigh(jobs, capacity, (bt_term){certificate->rule, certificate->parameter, 0}, j);
    outside = (ratio){outside.above + w.above * bt_max(0, jobs[j].processing - named), w.below};
  }
  return inside + ceiling(outside);
}

static int64_t slot_cost(const bt_job *jobs, int64_t capacity, const bt_certificate *certificate,
                         int64_t j, int64_t t) {
  int64_t cost = 0;
  for (int64_t s = 0; s < certificate->stretch_count; s++) {
    const bt_stretch stretch = certificate->stretches[s];
    for (int64_t i = stretch.first_term;
         i < stretch.end_term && stretch.start <= t && t < stretch.end; i++) {
      const ratio w = weigh(jobs, capacity, certificate->terms[i], j);
      cost += (int64_t)(certificate->terms[i].share * w.above / w.below);
    }
  }
  return cost;
}

static int compare_costs(const void *left, const void *right) {
  const int64_t a = *(const int64_t *)left;
  const int64_t b = *(const int64_t *)right;
  return (a > b) - (a < b);
}

static int64_t stretches_bound(const bt_job *jobs, int64_t n, int64_t capacity,
                               const bt_certificate *certificate) {
  bt_int128 paid = 0;
  for (int64_t j = 0; j < n; j++) {
    const int64_t window = jobs[j].deadline - jobs[j].arrival;
    int64_t *costs = checked(BT_NEW(int64_t, window));
    for (int64_t t = 0; t < window; t++) {
      costs[t] = slot_cost(jobs, capacity, certificate, j, jobs[j].arrival + t);
    }
    qsort(costs, (size_t)window, sizeof *costs, compare_costs);
    for (int64_t t = 0; t < jobs[j].processing; t++) {
      paid += costs[t];
    }
    free(costs);
  }
  for (int64_t s = 0; s < certificate->stretch_count; s++) {
    const bt_stretch stretch = certificate->stretches[s];
    ratio load = {0, 1};
    for (int64_t j = 0; j < n; j++) {
      if (jobs[j].arrival + jobs[j].processing == jobs[j].deadline &&
          jobs[j].arrival <= stretch.start && stretch.end <= jobs[j].deadline) {
        const ratio w = weigh(jobs, capacity, stretch.rigid, j);
        load = (ratio){load.above + w.above, w.below};
      }
    }
    paid += (bt_int128)stretch.rigid.share * ceiling(load) * (stretch.end - stretch.start);
  }
  return ceiling((ratio){paid, BT_SHARES});
}

int64_t bt_literal_bound(const bt_job *jobs, int64_t n, int64_t capacity,
                         const bt_certificate *certificate) {
  return certificate->form == BT_FORM_STRETCHES ? stretches_bound(jobs, n, capacity, certificate)
                                                : named_slots_bound(jobs, n, capacity, certificate);
}
