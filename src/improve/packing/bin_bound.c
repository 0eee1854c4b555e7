#include "improve/packing/bin_bound.h"

#include "certificate/product.h"
#include "certificate/weights.h"

enum { MOST_STEPS = 12, MOST_UNITS = (BT_MOST_HEIGHT_RULES - MOST_STEPS - 1) / 2 };

int bt_list_rules(const bt_class *classes, uint32_t count, int64_t capacity,
                  bt_height_rule *rules) {
  int listed = 0;
  rules[listed++] = (bt_height_rule){BT_RULE_VOLUME, 0};
  for (int64_t k = 1; k <= MOST_STEPS; k++)
    rules[listed++] = (bt_height_rule){BT_RULE_STEPS, k};
  uint32_t first = 0;
  while (first < count && classes[first].height > (uint64_t)capacity / 2)
    first++;
  const uint32_t stride = (count - first + MOST_UNITS - 1) / MOST_UNITS;
  for (uint32_t c = first; c < count && classes[c].height > 0; c += stride) {
    rules[listed++] = (bt_height_rule){BT_RULE_THRESHOLD, (int64_t)classes[c].height};
    rules[listed++] = (bt_height_rule){BT_RULE_MULTIPLES, (int64_t)classes[c].height};
  }
  return listed;
}

typedef struct {
  int64_t weight, scale;
} fraction;

/* The checker's own weights, on two stand-in jobs: the parameter and the job to weigh. */
static fraction weigh(bt_height_rule rule, int64_t capacity, int64_t height) {
  const bt_job jobs[] = {{.height = rule.parameter}, {.height = height}};
  const int64_t parameter = rule.rule >= BT_RULE_THRESHOLD ? 0 : rule.parameter;
  return (fraction){bt_weight(jobs, capacity, rule.rule, parameter, 1),
                    bt_scale(jobs, capacity, rule.rule, parameter)};
}

double bt_rule_weight(bt_height_rule rule, int64_t capacity, int64_t height) {
  const fraction part = weigh(rule, capacity, height);
  return (double)part.weight / (double)part.scale;
}

static int64_t bins_by_rule(const bt_class *classes, uint32_t count, int64_t capacity,
                            bt_height_rule rule) {
  int64_t bins = 0;
  int64_t carry = 0;
  for (uint32_t c = 0; c < count; c++) {
    const fraction part = weigh(rule, capacity, (int64_t)classes[c].height);
    const int64_t full = bt_quotient(classes[c].count, part.weight, carry, part.scale);
    carry = bt_remainder(classes[c].count, part.weight, carry, part.scale, full);
    bins += full;
  }
  return bins + (carry > 0);
}

bt_bin_bound bt_bound_bins(const bt_class *classes, uint32_t count, int64_t capacity,
                           int64_t enough) {
  bt_height_rule rules[BT_MOST_HEIGHT_RULES];
  const int listed = bt_list_rules(classes, count, capacity, rules);
  bt_bin_bound best = {.rule = rules[0], .work = 50};
  for (int r = 0; r < listed && best.bins < enough; r++) {
    const int64_t bins = bins_by_rule(classes, count, capacity, rules[r]);
    best.work += 20 * (int64_t)count;
    if (bins > best.bins) {
      best.bins = bins;
      best.rule = rules[r];
    }
  }
  return best;
}
