#include "named_slots.h"

#include "mixed.h"
#include "weights.h"
#include "window.h"

static bt_bound validate(const bt_named_interval *intervals, int64_t count, int64_t n) {
  for (int64_t i = 0; i < count; i++) {
    if (intervals[i].start <= -BT_TIME_LIMIT || intervals[i].end <= intervals[i].start ||
        intervals[i].end >= BT_TIME_LIMIT) {
      return (bt_bound){BT_CERTIFICATE_BAD_TIMES, i, 0};
    }
    if (i > 0 && intervals[i].start < intervals[i - 1].end) {
      return (bt_bound){BT_CERTIFICATE_OUT_OF_ORDER, i, 0};
    }
    if (intervals[i].job < 0 || intervals[i].job >= n) {
      return (bt_bound){BT_CERTIFICATE_UNKNOWN_JOB, i, 0};
    }
  }
  return (bt_bound){BT_CERTIFICATE_ACCEPTED, 0, 0};
}

static void measure(const bt_job *jobs, const bt_named_interval *intervals, int64_t count,
                    uint64_t *before, uint64_t *own) {
  for (int64_t i = 0; i < count; i++) {
    const int64_t j = intervals[i].job;
    before[i + 1] = before[i] + (uint64_t)(intervals[i].end - intervals[i].start);
    own[j] += (uint64_t)bt_overlap(jobs, j, intervals[i].start, intervals[i].end);
  }
}

static int64_t locate(const bt_named_interval *intervals, int64_t count, int64_t t, int64_t near) {
  int64_t low = near;
  int64_t high = near;
  for (int64_t step = 1; low > 0 && intervals[low - 1].end > t; step *= 2) {
    high = low - 1;
    low = low > step ? low - step : 0;
  }
  for (int64_t step = 1; high < count && intervals[high].end <= t; step *= 2) {
    low = high + 1;
    high = count - high > step ? high + step : count;
  }
  while (low < high) {
    const int64_t middle = low + (high - low) / 2;
    if (intervals[middle].end <= t) {
      low = middle + 1;
    } else {
      high = middle;
    }
  }
  return low;
}

static int64_t named_until(const bt_named_interval *intervals, int64_t count,
                           const uint64_t *before, int64_t t, int64_t place) {
  const int64_t begun =
      place < count && intervals[place].start < t ? t - intervals[place].start : 0;
  return (int64_t)before[place] + begun;
}

static int64_t forced_inside(const bt_job *jobs, int64_t n, const uint64_t *own) {
  int64_t sum = 0;
  for (int64_t j = 0; j < n; j++) {
    const int64_t forced = (int64_t)own[j] - bt_slack(jobs, j);
    sum += forced > 0 ? forced : 0;
  }
  return sum;
}

static int64_t forced_outside(const bt_job *jobs, int64_t n, int64_t capacity,
                              const bt_named_interval *intervals, int64_t count, int64_t rule,
                              int64_t parameter, const uint64_t *before) {
  const int64_t scale = bt_scale(jobs, capacity, rule, parameter);
  bt_mixed sum = {0, 0};
  int64_t place = 0;
  for (int64_t j = 0; j < n; j++) {
    const int64_t weight = bt_weight(jobs, capacity, rule, parameter, j);
    int64_t outside = jobs[j].processing;
    if (count > 0 && weight > 0) {
      place = locate(intervals, count, jobs[j].arrival, place);
      const int64_t last = locate(intervals, count, jobs[j].deadline, place);
      outside -= named_until(intervals, count, before, jobs[j].deadline, last) -
                 named_until(intervals, count, before, jobs[j].arrival, place);
    }
    sum = bt_mixed_sum(sum, bt_mixed_product(outside > 0 ? outside : 0, weight, scale), scale);
  }
  return bt_mixed_ceiling(sum);
}

bt_bound bt_check_named_slots(const bt_job *jobs, int64_t n, int64_t capacity,
                              const bt_named_interval *intervals, int64_t count, int64_t rule,
                              int64_t parameter, uint64_t *before, uint64_t *own) {
  if (!bt_is_rule(jobs, n, capacity, rule, parameter)) {
    return (bt_bound){BT_CERTIFICATE_BAD_WEIGHTS, 0, 0};
  }
  const bt_bound validity = validate(intervals, count, n);
  if (validity.fault != BT_CERTIFICATE_ACCEPTED) {
    return validity;
  }
  measure(jobs, intervals, count, before, own);
  const int64_t inside = count > 0 ? forced_inside(jobs, n, own) : 0;
  const int64_t outside = rule == BT_RULE_NONE ? 0
                                               : forced_outside(jobs, n, capacity, intervals, count,
                                                                rule, parameter, before);
  return (bt_bound){BT_CERTIFICATE_ACCEPTED, 0,
                    inside < INT64_MAX - outside ? inside + outside : INT64_MAX};
}
