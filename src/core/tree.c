#include "core/tree.h"

enum { NEARBY = 16 };

static inline uint64_t capped_sum(uint64_t a, uint64_t b) {
  return bt_lesser(a + b, BT_END_OF_TIME - 1);
}

static inline void join(bt_tree_node *nodes, uint32_t parent) {
  const uint32_t left = 2 * parent;
  const uint64_t later = nodes[left + 1].urgency;
  const uint64_t work = capped_sum(nodes[left].work, nodes[left + 1].work);
  const uint64_t urgency =
      bt_greater(nodes[left].urgency, later == 0 ? 0 : capped_sum(later, nodes[left].work));
  nodes[parent].work = work;
  nodes[parent].urgency = urgency;
}

void bt_tree_repair(bt_tree tree, bt_stale stale) {
  if (stale.first >= stale.end)
    return;
  uint32_t first = (tree.leaves + stale.first) / 2;
  uint32_t last = (tree.leaves + stale.end - 1) / 2;
  for (; last > 0; first /= 2, last /= 2)
    for (uint32_t node = last; node >= first && node > 0; node--)
      join(tree.nodes, node);
}

bt_stale bt_tree_set(bt_tree tree, bt_stale stale, uint32_t leaf, uint64_t work,
                     uint64_t deadline) {
  if (stale.first >= stale.end || leaf + NEARBY < stale.first || leaf > stale.end + NEARBY) {
    bt_tree_repair(tree, stale);
    stale.first = leaf;
    stale.end = leaf;
  }
  work = bt_lesser(work, BT_END_OF_TIME - 1);
  tree.nodes[tree.leaves + leaf].work = work;
  tree.nodes[tree.leaves + leaf].urgency =
      deadline == BT_END_OF_TIME ? 0 : capped_sum(BT_END_OF_TIME - deadline, work);
  stale.first = leaf < stale.first ? leaf : stale.first;
  stale.end = leaf < stale.end ? stale.end : leaf + 1;
  return stale;
}

uint64_t bt_tree_start(bt_tree tree, uint64_t now) {
  return bt_greater(now, BT_END_OF_TIME - tree.nodes[1].urgency);
}
