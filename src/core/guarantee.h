/* The premises of the two ratio theorems, for a valid price and an accepted certificate's bound. */
#ifndef BT_CORE_GUARANTEE_H
#define BT_CORE_GUARANTEE_H

#include "core/price.h"

/* If true, the price is at most 22/9 of every feasible schedule's busy time. */
bool bt_offline_premise(bt_price price, int64_t bound);

/* If true, the price is at most 5/2 of every feasible schedule's busy time. */
bool bt_online_premise(bt_price price, int64_t bound);

#endif
