#include "certificate/weights.h"

#include "certificate/product.h"
#include "lemmas/machine.h"
#include "lemmas/quotient.acsl"

bool bt_is_rule(const bt_job *jobs, int64_t n, int64_t capacity, int64_t rule, int64_t k) {
  if (rule < BT_RULE_NONE || rule >= BT_RULES) {
    return false;
  }
  if (rule <= BT_RULE_BIG) {
    return k == 0;
  }
  if (rule <= BT_RULE_STEPS) {
    return 1 <= k && k <= BT_MAX_PARTS;
  }
  if (k < 0 || k >= n) {
    return false;
  }
  //@ assert is_job(jobs, k, capacity);
  if (rule == BT_RULE_THRESHOLD) {
    return 2 * jobs[k].height <= capacity;
  }
  return rule != BT_RULE_MULTIPLES || jobs[k].height > 0;
}

int64_t bt_scale(const bt_job *jobs, int64_t capacity, int64_t rule, int64_t k)
/*@ ghost (int64_t n) */ {
  //@ ghost bt_lemma_scale(jobs, n, capacity, rule, k);
  //@ assert rule >= BT_RULE_THRESHOLD ==> is_job(jobs, k, capacity);
  switch (rule) {
  case BT_RULE_VOLUME:
  case BT_RULE_THRESHOLD:
    return capacity;
  case BT_RULE_BIG:
    return 2;
  case BT_RULE_COUNT:
    return k;
  case BT_RULE_STEPS:
    return k * (k + 1);
  case BT_RULE_MULTIPLES:
    return 2 * (capacity / jobs[k].height);
  default:
    return 1;
  }
}

/*@ requires 1 <= k <= BT_MAX_PARTS && 0 <= height <= capacity && 0 < capacity < BT_CAPACITY_LIMIT;
    terminates \true;
    assigns \nothing;
    ensures \result == ((k + 1) * height > capacity ? 1 : 0);
*/
static int64_t weigh_count(int64_t capacity, int64_t k, int64_t height) {
  const int64_t most = capacity / (k + 1);
  //@ assert divides(capacity, k + 1);
  //@ assert multiplies(height, most, k + 1) && cancels(height, most, k + 1);
  return height > most;
}

/*@ requires 1 <= k <= BT_MAX_PARTS && 0 <= height <= capacity && 0 < capacity < BT_CAPACITY_LIMIT;
    terminates \true;
    assigns \nothing;
    ensures \result == steps_weight(capacity, k, height);
*/
static int64_t weigh_steps(int64_t capacity, int64_t k, int64_t height) {
  const int64_t steps = 0 + bt_quotient(k + 1, height, 0, capacity);
  const int64_t rest = 0 + bt_remainder(k + 1, height, 0, capacity, steps);
  //@ assert is_quotient((k + 1) * height, capacity, steps, rest);
  //@ assert multiplies(0, steps, k) && multiplies(steps, BT_MAX_PARTS + 1, k);
  //@ assert same_product(steps, k, (k + 1) * height / capacity, k);
  return steps * k + (rest == 0 ? 0 : steps);
}

/*@ requires 0 <= threshold <= capacity;
    terminates \true;
    assigns \nothing;
    ensures \result == threshold_weight(capacity, threshold, height);
*/
static int64_t weigh_threshold(int64_t capacity, int64_t threshold, int64_t height) {
  if (height < threshold) {
    return 0;
  }
  return height > capacity - threshold ? capacity : height;
}

/*@ requires 0 < unit <= capacity < BT_CAPACITY_LIMIT && 0 <= height <= capacity;
    terminates \true;
    assigns \nothing;
    ensures \result == multiples_weight(capacity, unit, height);
*/
static int64_t weigh_multiples(int64_t capacity, int64_t unit, int64_t height) {
  if (2 * height < capacity) {
    //@ assert multiples_weight(capacity, unit, height) == 2 * (height / unit);
    return 2 * (height / unit);
  }
  if (2 * height == capacity) {
    return capacity / unit;
  }
  const int64_t room = capacity - height;
  //@ assert multiples_weight(capacity, unit, height) == 2 * (capacity / unit - room / unit);
  return 2 * (capacity / unit - room / unit);
}

int64_t bt_weight(const bt_job *jobs, int64_t capacity, int64_t rule, int64_t k, int64_t j)
/*@ ghost (int64_t n) */ {
  //@ ghost bt_lemma_weight(jobs, n, capacity, rule, k, j);
  //@ assert is_job(jobs, j, capacity) && (rule >= BT_RULE_THRESHOLD ==> is_job(jobs, k, capacity));
  const int64_t height = jobs[j].height;
  switch (rule) {
  case BT_RULE_VOLUME:
    return height;
  case BT_RULE_HUGE:
    return 2 * height > capacity;
  case BT_RULE_BIG:
    return height > capacity / 3;
  case BT_RULE_COUNT:
    return weigh_count(capacity, k, height);
  case BT_RULE_STEPS:
    return weigh_steps(capacity, k, height);
  case BT_RULE_THRESHOLD:
    return weigh_threshold(capacity, jobs[k].height, height);
  case BT_RULE_MULTIPLES:
    return weigh_multiples(capacity, jobs[k].height, height);
  case BT_RULE_CONFLICT:
    return j == k || (2 * height > capacity && height + jobs[k].height > capacity);
  case BT_RULE_JOB:
    return j == k;
  default:
    return 0;
  }
}
