/* Weight rules. A rule gives each job a weight, such that jobs that fit on one machine weigh at
   most the rule's scale together. spec/certificates.md explains each. */
#ifndef BT_RULES_H
#define BT_RULES_H

#include "problem.acsl"

enum {
  /* These take no parameter: it must be 0. */
  BT_RULE_NONE,
  BT_RULE_VOLUME,
  BT_RULE_HUGE,
  BT_RULE_BIG,
  /* The parameter is a number k from 1 to BT_MAX_PARTS. */
  BT_RULE_COUNT, /* 1/k above capacity / (k + 1). */
  BT_RULE_STEPS, /* Fekete and Schepers' u(k). */
  /* The parameter is a job, so that a certificate does not depend on the unit of height. */
  BT_RULE_THRESHOLD, /* With e its height, not huge: 0 below e, 1 above capacity - e. */
  BT_RULE_MULTIPLES, /* Carlier, Clautiaux and Moukrim's rounding to its height, not 0. */
  BT_RULE_CONFLICT,  /* 1 for it, and for each huge job that does not fit beside it. */
  BT_RULE_JOB,       /* 1 for it alone. */
  BT_RULES
};

#define BT_MAX_PARTS 1000000

/*@ predicate is_rule(bt_job *jobs, integer n, integer capacity, integer rule, integer k) =
      (BT_RULE_NONE <= rule <= BT_RULE_BIG && k == 0) ||
      (BT_RULE_COUNT <= rule <= BT_RULE_STEPS && 1 <= k <= BT_MAX_PARTS) ||
      (rule == BT_RULE_THRESHOLD && 0 <= k < n && 2 * jobs[k].height <= capacity) ||
      (rule == BT_RULE_MULTIPLES && 0 <= k < n && 0 < jobs[k].height) ||
      (BT_RULE_CONFLICT <= rule <= BT_RULE_JOB && 0 <= k < n);

    logic integer steps_weight(integer capacity, integer k, integer height) =
      \let steps = (k + 1) * height / capacity;
      steps * k + ((k + 1) * height % capacity == 0 ? 0 : steps);

    logic integer threshold_weight(integer capacity, integer e, integer height) =
      height < e ? 0 : height > capacity - e ? capacity : height;

    logic integer multiples_weight(integer capacity, integer e, integer height) =
      2 * height < capacity ? 2 * (height / e) :
      2 * height == capacity ? capacity / e : 2 * (capacity / e - (capacity - height) / e);

    logic integer weight(bt_job *jobs, integer capacity, integer rule, integer k, integer j) =
      \let height = jobs[j].height;
      rule == BT_RULE_VOLUME ? height :
      rule == BT_RULE_HUGE ? (is_huge(height, capacity) ? 1 : 0) :
      rule == BT_RULE_BIG ? (is_big(height, capacity) ? 1 : 0) :
      rule == BT_RULE_COUNT ? ((k + 1) * height > capacity ? 1 : 0) :
      rule == BT_RULE_STEPS ? steps_weight(capacity, k, height) :
      rule == BT_RULE_THRESHOLD ? threshold_weight(capacity, jobs[k].height, height) :
      rule == BT_RULE_MULTIPLES ? multiples_weight(capacity, jobs[k].height, height) :
      rule == BT_RULE_CONFLICT ?
        (j == k || (is_huge(height, capacity) && height + jobs[k].height > capacity) ? 1 : 0) :
      rule == BT_RULE_JOB && j == k ? 1 : 0;

    logic integer scale(bt_job *jobs, integer capacity, integer rule, integer k) =
      rule == BT_RULE_VOLUME || rule == BT_RULE_THRESHOLD ? capacity :
      rule == BT_RULE_BIG ? 2 :
      rule == BT_RULE_COUNT ? k :
      rule == BT_RULE_STEPS ? k * (k + 1) :
      rule == BT_RULE_MULTIPLES ? 2 * (capacity / jobs[k].height) : 1;
*/

#endif
