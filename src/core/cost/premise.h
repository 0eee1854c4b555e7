/* The premises of offline_ratio and online_ratio (price.h), for the bound of an accepted
   certificate. */
#ifndef BT_CORE_COST_PREMISE_H
#define BT_CORE_COST_PREMISE_H

#include "core/cost/cost.h"

/* If true, the price is at most 22/9 of every feasible schedule's busy time. */
/*@ requires \valid_read(price) && \initialized(price);
    terminates \true;
    assigns \nothing;
    ensures premise: \result <==> price->valid && price->huge_tiny_time == bound;
*/
bool bt_offline_premise(const bt_cost *price, int64_t bound);

/* If true, the price is at most 5/2 of every feasible schedule's busy time. */
/*@ requires \valid_read(price) && \initialized(price);
    requires priced: price->valid ==> 0 <= price->huge_time <= price->huge_tiny_time;
    terminates \true;
    assigns \nothing;
    ensures premise: \result <==>
      price->valid && 2 * (price->huge_tiny_time - bound) <= price->huge_time;
*/
bool bt_online_premise(const bt_cost *price, int64_t bound);

#endif
