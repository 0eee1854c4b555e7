#include "weights.h"

#include "mixed.h"

bool bt_is_rule(const bt_job *jobs, int64_t n, int64_t capacity, int64_t rule, int64_t parameter) {
  if (rule < BT_RULE_NONE || rule >= BT_RULES) {
    return false;
  }
  if (rule <= BT_RULE_BIG) {
    return parameter == 0;
  }
  if (rule <= BT_RULE_STEPS) {
    return 1 <= parameter && parameter <= BT_MAX_PARTS;
  }
  if (parameter < 0 || parameter >= n) {
    return false;
  }
  if (rule == BT_RULE_THRESHOLD) {
    return 2 * jobs[parameter].height <= capacity;
  }
  return rule != BT_RULE_MULTIPLES || jobs[parameter].height > 0;
}

int64_t bt_scale(const bt_job *jobs, int64_t capacity, int64_t rule, int64_t parameter) {
  switch (rule) {
  case BT_RULE_VOLUME:
  case BT_RULE_THRESHOLD:
    return capacity;
  case BT_RULE_BIG:
    return 2;
  case BT_RULE_COUNT:
    return parameter;
  case BT_RULE_STEPS:
    return parameter * (parameter + 1);
  case BT_RULE_MULTIPLES:
    return 2 * (capacity / jobs[parameter].height);
  default:
    return 1;
  }
}

static int64_t weigh_steps(int64_t capacity, int64_t k, int64_t height) {
  const bt_mixed steps = bt_mixed_product(k + 1, height, capacity);
  return steps.whole * (steps.part == 0 ? k : k + 1);
}

static int64_t weigh_threshold(int64_t capacity, int64_t threshold, int64_t height) {
  if (height < threshold) {
    return 0;
  }
  return height > capacity - threshold ? capacity : height;
}

static int64_t weigh_multiples(int64_t capacity, int64_t unit, int64_t height) {
  if (2 * height < capacity) {
    return 2 * (height / unit);
  }
  if (2 * height == capacity) {
    return capacity / unit;
  }
  return 2 * (capacity / unit - (capacity - height) / unit);
}

int64_t bt_weight(const bt_job *jobs, int64_t capacity, int64_t rule, int64_t parameter,
                  int64_t j) {
  const int64_t height = jobs[j].height;
  switch (rule) {
  case BT_RULE_VOLUME:
    return height;
  case BT_RULE_HUGE:
    return 2 * height > capacity;
  case BT_RULE_BIG:
    return height > capacity / 3;
  case BT_RULE_COUNT:
    return height > capacity / (parameter + 1);
  case BT_RULE_STEPS:
    return weigh_steps(capacity, parameter, height);
  case BT_RULE_THRESHOLD:
    return weigh_threshold(capacity, jobs[parameter].height, height);
  case BT_RULE_MULTIPLES:
    return weigh_multiples(capacity, jobs[parameter].height, height);
  case BT_RULE_CONFLICT:
    return j == parameter || (2 * height > capacity && height + jobs[parameter].height > capacity);
  case BT_RULE_JOB:
    return j == parameter;
  default:
    return 0;
  }
}
