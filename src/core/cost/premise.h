/* The premises of offline_ratio and online_ratio (cost.h), for the bound of an accepted
   certificate. */
#ifndef BT_CORE_COST_PREMISE_H
#define BT_CORE_COST_PREMISE_H

#include "core/cost/cost.h"

/* If true, the cost is at most 22/9 of every feasible schedule's busy time. */
/*@ requires \valid_read(cost) && \initialized(cost);
    terminates \true;
    assigns \nothing;
    ensures premise: \result <==> cost->valid && cost->huge_tiny_time == bound;
*/
bool bt_offline_premise(const bt_cost *cost, int64_t bound);

/* If true, the cost is at most 5/2 of every feasible schedule's busy time. */
/*@ requires \valid_read(cost) && \initialized(cost);
    requires sums: cost->valid ==> 0 <= cost->huge_time <= cost->huge_tiny_time;
    terminates \true;
    assigns \nothing;
    ensures premise: \result <==>
      cost->valid && 2 * (cost->huge_tiny_time - bound) <= cost->huge_time;
*/
bool bt_online_premise(const bt_cost *cost, int64_t bound);

#endif
