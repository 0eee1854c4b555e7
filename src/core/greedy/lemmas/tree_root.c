#include "core/greedy/lemmas/tree_root.h"

/*@ ghost
  /@ requires 1 <= size && 2 * size <= leaves <= BT_MAX_LEAVES;
     requires nodes_capped(nodes, leaves) && joined_except(nodes, leaves, 0, 0);
     assigns \nothing;
     ensures capped(row_lead(nodes, size, size)) ==
             capped(row_lead(nodes, 2 * size, 2 * size)); @/
  static void levels_agree(const bt_tree_node *nodes, uint32_t leaves, uint32_t size) {
    /@ loop invariant 0 <= k <= size;
       loop invariant 0 <= row_work(nodes, size, k) && 0 <= row_work(nodes, 2 * size, 2 * k);
       loop invariant 0 <= row_lead(nodes, size, k) && 0 <= row_lead(nodes, 2 * size, 2 * k);
       loop invariant work: capped(row_work(nodes, size, k)) ==
                            capped(row_work(nodes, 2 * size, 2 * k));
       loop invariant lead: capped(row_lead(nodes, size, k)) ==
                               capped(row_lead(nodes, 2 * size, 2 * k));
       loop assigns k;
       loop variant size - k; @/
    for (uint32_t k = 0; k < size; k++) {
      /@ assert joined(nodes, leaves, size + k); @/
    }
  }

  void bt_root_sums_up(const bt_tree_node *nodes, uint32_t leaves) {
    /@ loop invariant 1 <= size <= leaves && is_power_of_two(size);
       loop invariant capped(row_lead(nodes, size, size)) ==
                      capped(row_lead(nodes, leaves, leaves));
       loop assigns size;
       loop variant size; @/
    for (uint32_t size = leaves; size > 1; size /= 2) {
      /@ assert size == 2 * (size / 2); @/
      levels_agree(nodes, leaves, size / 2);
    }
  }
*/
