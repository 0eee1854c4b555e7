#include "lemmas/machine.h"

#include "lemmas/products.acsl"
#include "lemmas/superadditive.h"

/*@ ghost
  void bt_lemma_scale(const bt_job *jobs, int64_t n, int64_t capacity, int64_t rule, int64_t k) {
    if (rule == BT_RULE_STEPS) {
      /@ assert multiplies(k + 1, BT_MAX_PARTS + 1, k) && multiplies(1, k + 1, k); @/
    } else if (rule == BT_RULE_MULTIPLES) {
      /@ assert is_job(jobs, k, capacity) && divides(capacity, jobs[k].height); @/
    }
  }

  void bt_lemma_weight(const bt_job *jobs, int64_t n, int64_t capacity, int64_t rule, int64_t k,
                       int64_t j) {
    /@ assert is_job(jobs, j, capacity); @/
    /@ assert rule >= BT_RULE_THRESHOLD ==> is_job(jobs, k, capacity); @/
    bt_lemma_scale(jobs, n, capacity, rule, k);
    if (rule == BT_RULE_STEPS) {
      bt_lemma_steps_range(capacity, k, jobs[j].height);
    } else if (rule == BT_RULE_MULTIPLES) {
      bt_lemma_multiples_range(capacity, jobs[k].height, jobs[j].height);
    }
  }

  /@ requires instance: BT_HAS_RULE;
     requires fits: 0 <= j < n && 0 <= load <= capacity - jobs[j].height;
     terminates \true;
     assigns \nothing;
     ensures admits(jobs, capacity, rule, k, j, load);
  @/
  static void admit_job(const bt_job *jobs, int64_t n, int64_t capacity, int64_t rule, int64_t k,
                        int64_t j, int64_t load) {
    /@ assert is_job(jobs, j, capacity); @/
    /@ assert rule >= BT_RULE_THRESHOLD ==> is_job(jobs, k, capacity); @/
    if (rule == BT_RULE_COUNT) {
      /@ assert multiplies(0, load, k + 1) && multiplies(0, jobs[j].height, k + 1); @/
      /@ assert \forall integer total, named, new_total, new_load, new_named;
           distributes(load, jobs[j].height, new_load, k + 1) &&
           distributes(total, 0, new_total, capacity) &&
           distributes(total, 1, new_total, capacity) && distributes(0, 0, total, capacity) ==>
           keeps(jobs, capacity, rule, k, j, total, load, named, new_total, new_load, new_named); @/
      /@ assert admits(jobs, capacity, rule, k, j, load); @/
    } else if (rule == BT_RULE_STEPS) {
      bt_lemma_steps_range(capacity, k, load);
      bt_lemma_steps_sum(capacity, k, load, jobs[j].height);
      /@ assert weight(jobs, capacity, rule, k, j) == steps_weight(capacity, k, jobs[j].height); @/
      /@ assert admits(jobs, capacity, rule, k, j, load); @/
    } else if (rule == BT_RULE_MULTIPLES) {
      bt_lemma_multiples_range(capacity, jobs[k].height, load);
      bt_lemma_multiples_sum(capacity, jobs[k].height, load, jobs[j].height);
      /@ assert weight(jobs, capacity, rule, k, j) ==
                multiples_weight(capacity, jobs[k].height, jobs[j].height); @/
      /@ assert admits(jobs, capacity, rule, k, j, load); @/
    } else {
      /@ assert admits(jobs, capacity, rule, k, j, load); @/
    }
  }

  /@ requires instance: BT_HAS_RULE;
     requires fits: 0 <= load <= capacity;
     terminates \true;
     assigns \nothing;
     ensures is_light(jobs, capacity, rule, k, load);
  @/
  static void limit_load(const bt_job *jobs, int64_t n, int64_t capacity, int64_t rule, int64_t k,
                         int64_t load) {
    /@ assert rule >= BT_RULE_THRESHOLD ==> is_job(jobs, k, capacity); @/
    bt_lemma_scale(jobs, n, capacity, rule, k);
    if (rule == BT_RULE_COUNT) {
      /@ assert multiplies(load, capacity, k + 1) && distributes(k, 1, k + 1, capacity); @/
      /@ assert \forall integer total, named;
           may_weigh(jobs, capacity, rule, k, total, load, named) ==>
           cancels(total, k, capacity); @/
      /@ assert is_light(jobs, capacity, rule, k, load); @/
    } else if (rule == BT_RULE_STEPS) {
      bt_lemma_steps_range(capacity, k, load);
    } else if (rule == BT_RULE_MULTIPLES) {
      bt_lemma_multiples_range(capacity, jobs[k].height, load);
    }
  }

  void bt_lemma_sound_rule(const bt_job *jobs, int64_t n, int64_t capacity, int64_t rule,
                           int64_t k) {
    /@ loop invariant 0 <= j <= n;
       loop invariant \forall integer i; 0 <= i < j ==> 0 <= weight(jobs, capacity, rule, k, i);
       loop invariant \forall integer i, load;
         0 <= i < j && 0 <= load <= capacity - jobs[i].height ==>
         admits(jobs, capacity, rule, k, i, load);
       loop assigns j;
       loop variant n - j;
    @/
    for (int64_t j = 0; j < n; j++) {
      /@ assert is_job(jobs, j, capacity); @/
      bt_lemma_weight(jobs, n, capacity, rule, k, j);
      /@ loop invariant 0 <= next <= capacity + 1;
         loop invariant \forall integer load;
           0 <= load < next ==> admits(jobs, capacity, rule, k, j, load);
         loop assigns next;
         loop variant capacity - next;
      @/
      for (int64_t next = 0; next <= capacity - jobs[j].height; next++) {
        admit_job(jobs, n, capacity, rule, k, j, next);
      }
    }
    /@ loop invariant 0 <= next <= capacity + 1;
       loop invariant \forall integer load;
         0 <= load < next ==> is_light(jobs, capacity, rule, k, load);
       loop assigns next;
       loop variant capacity - next;
    @/
    for (int64_t next = 0; next <= capacity; next++) {
      limit_load(jobs, n, capacity, rule, k, next);
    }
  }
*/
