/* Divides a log's jobs among its pools, and measures what the log shows of each. */
#ifndef BT_SAVINGS_POOLS_H
#define BT_SAVINGS_POOLS_H

#include "savings/nodes.h"
#include "savings/savings_result.h"

/* The log was read with `wide` and `keep_node_lists`, and `nodes` holds those of --nodes, if any.
   Fills each pool's instance and nodes, and if the log names nodes, its use as logged. */
bt_status bt_find_pools(const char *name, const bt_instance *log, bt_nodes *nodes,
                        bt_savings *savings, bt_error *error);

#endif
