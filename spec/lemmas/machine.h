/* Each weight rule respects a machine's capacity, shown one job at a time. */
#ifndef BT_LEMMAS_MACHINE_H
#define BT_LEMMAS_MACHINE_H

#include "lemmas/context.h"

/*@ // Jobs whose heights add up to `load`, with `named` copies of job k, may weigh `total`.
    predicate may_weigh(bt_job *jobs, integer capacity, integer rule, integer k,
                        integer total, integer load, integer named) =
      total <= 0 ||
      (rule == BT_RULE_VOLUME && total <= load) ||
      (rule == BT_RULE_HUGE && total == 1 && 2 * load > capacity) ||
      (rule == BT_RULE_BIG && total == 1 && 3 * load > capacity) ||
      (rule == BT_RULE_BIG && total == 2 && 3 * load > 2 * capacity) ||
      (rule == BT_RULE_COUNT && total * capacity < (k + 1) * load) ||
      (rule == BT_RULE_STEPS && total <= steps_weight(capacity, k, load)) ||
      (rule == BT_RULE_THRESHOLD && total <= threshold_weight(capacity, jobs[k].height, load)) ||
      (rule == BT_RULE_MULTIPLES && total <= multiples_weight(capacity, jobs[k].height, load)) ||
      (rule >= BT_RULE_CONFLICT && total == 1 &&
       ((named >= 1 && load >= jobs[k].height) ||
        (2 * load > capacity && load + jobs[k].height > capacity)));

    // Adding job j to a machine keeps may_weigh true.
    predicate keeps(bt_job *jobs, integer capacity, integer rule, integer k, integer j,
                    integer total, integer load, integer named,
                    integer new_total, integer new_load, integer new_named) =
      may_weigh(jobs, capacity, rule, k, total, load, named) && 0 <= total && 0 <= named &&
      new_total == total + weight(jobs, capacity, rule, k, j) &&
      new_load == load + jobs[j].height && named + (j == k ? 1 : 0) <= new_named <= 1 ==>
      may_weigh(jobs, capacity, rule, k, new_total, new_load, new_named);

    predicate admits(bt_job *jobs, integer capacity, integer rule, integer k, integer j,
                     integer load) =
      \forall integer total, named, new_total, new_load, new_named;
        keeps(jobs, capacity, rule, k, j, total, load, named, new_total, new_load, new_named);

    predicate is_light(bt_job *jobs, integer capacity, integer rule, integer k, integer load) =
      \forall integer total, named; may_weigh(jobs, capacity, rule, k, total, load, named) ==>
        total <= scale(jobs, capacity, rule, k);

    predicate is_sound_rule(bt_job *jobs, integer n, integer capacity, integer rule, integer k) =
      (\forall integer j; 0 <= j < n ==> 0 <= weight(jobs, capacity, rule, k, j)) &&
      (\forall integer j, load; 0 <= j < n && 0 <= load <= capacity - jobs[j].height ==>
         admits(jobs, capacity, rule, k, j, load)) &&
      (\forall integer total, load, named;
         0 <= load <= capacity && may_weigh(jobs, capacity, rule, k, total, load, named) ==>
         is_light(jobs, capacity, rule, k, load));
*/

/*@ ghost
  /@ requires instance: BT_HAS_RULE;
     terminates \true;
     assigns \nothing;
     ensures range: 0 < scale(jobs, capacity, rule, k) <= INT64_MAX;
  @/
  void bt_lemma_scale(const bt_job *jobs, int64_t n, int64_t capacity, int64_t rule, int64_t k);

  /@ requires instance: BT_HAS_RULE;
     requires job: 0 <= j < n;
     terminates \true;
     assigns \nothing;
     ensures range: 0 <= weight(jobs, capacity, rule, k, j) <= scale(jobs, capacity, rule, k);
     ensures scale: 0 < scale(jobs, capacity, rule, k);
  @/
  void bt_lemma_weight(const bt_job *jobs, int64_t n, int64_t capacity, int64_t rule, int64_t k,
                       int64_t j);

  /@ requires instance: BT_HAS_RULE;
     terminates \true;
     assigns \nothing;
     ensures sound: is_sound_rule(jobs, n, capacity, rule, k);
  @/
  void bt_lemma_sound_rule(const bt_job *jobs, int64_t n, int64_t capacity, int64_t rule,
                           int64_t k);
*/

#endif
