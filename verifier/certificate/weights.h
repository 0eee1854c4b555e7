/* The weight rules of spec/rules.h, computed. */
#ifndef BT_VERIFIER_CERTIFICATE_WEIGHTS_H
#define BT_VERIFIER_CERTIFICATE_WEIGHTS_H

#include "lemmas/context.h"

#include <stdbool.h>

/*@ requires instance: BT_HAS_INSTANCE;
    terminates \true;
    assigns \nothing;
    ensures exact: \result <==> is_rule(jobs, n, capacity, rule, k);
*/
bool bt_is_rule(const bt_job *jobs, int64_t n, int64_t capacity, int64_t rule, int64_t k);

/*@ requires rule: BT_HAS_RULE;
    terminates \true;
    assigns \nothing;
    ensures exact: \result == scale(jobs, capacity, rule, k);
    ensures positive: 0 < \result;
*/
int64_t bt_scale(const bt_job *jobs, int64_t capacity, int64_t rule, int64_t k)
    /*@ ghost (int64_t n) */;

/* Job j weighs bt_weight / bt_scale of a machine. */
/*@ requires rule: BT_HAS_RULE;
    requires job: 0 <= j < n;
    terminates \true;
    assigns \nothing;
    ensures exact: \result == weight(jobs, capacity, rule, k, j);
    ensures range: 0 <= \result <= scale(jobs, capacity, rule, k);
*/
int64_t bt_weight(const bt_job *jobs, int64_t capacity, int64_t rule, int64_t k, int64_t j)
    /*@ ghost (int64_t n) */;

#endif
