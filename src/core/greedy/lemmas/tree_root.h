/* Why the root of the tree answers for all its leaves. */
#ifndef BT_CORE_GREEDY_LEMMAS_TREE_ROOT_H
#define BT_CORE_GREEDY_LEMMAS_TREE_ROOT_H

#include "core/greedy/tree.h"

/*@ ghost
  /@ requires 1 <= leaves <= BT_MAX_LEAVES && is_power_of_two(leaves);
     requires nodes_capped(nodes, leaves) && joined_except(nodes, leaves, 0, 0);
     assigns \nothing;
     ensures nodes[1].lead == capped(row_lead(nodes, leaves, leaves)); @/
  void bt_root_sums_up(const bt_tree_node *nodes, uint32_t leaves);
*/

#endif
