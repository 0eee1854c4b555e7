#include "core/greedy/tree.h"

#include "core/greedy/lemmas/tree_root.h"

/* How far the stale nodes may spread to take in another, before it is cheaper to repair them. */
enum { NEARBY = 8 };

/*@ requires a + b <= UINT64_MAX;
    assigns \nothing;
    ensures \result == capped(a + b); */
static inline uint64_t capped_sum(uint64_t a, uint64_t b) {
  return bt_lesser(a + b, BT_TREE_CAP);
}

/*@ requires leaves <= BT_MAX_LEAVES && \valid(nodes + (0 .. 2 * leaves - 1));
    requires nodes_capped(nodes, leaves) && node < 2 * leaves;
    requires work <= BT_TREE_CAP && lead <= BT_TREE_CAP;
    assigns nodes[node].work, nodes[node].lead;
    ensures written: nodes[node].work == work && nodes[node].lead == lead;
    ensures capped: nodes_capped(nodes, leaves);
    ensures others: \forall integer i; 1 <= i < leaves && i != node && i != node / 2 &&
      \old(joined(nodes, leaves, i)) ==> joined(nodes, leaves, i);
    ensures initialized: stays_initialized{Pre, Post}; */
static inline void write_node(bt_tree_node *nodes, uint32_t node, uint64_t work,
                              uint64_t lead) /*@ ghost (uint32_t leaves) */ {
  nodes[node].work = work;
  nodes[node].lead = lead;
}

/* Brings nodes first to last up to date, which leaves their parents stale. */
/*@ requires leaves <= BT_MAX_LEAVES && \valid(nodes + (0 .. 2 * leaves - 1));
    requires nodes_initialized(nodes, leaves);
    requires first <= last < leaves;
    requires nodes_capped(nodes, leaves) && joined_except(nodes, leaves, first, last);
    assigns nodes[0 .. leaves - 1];
    ensures capped: nodes_capped(nodes, leaves);
    ensures joined: joined_except(nodes, leaves, first / 2, last / 2);
    ensures initialized: stays_initialized{Pre, Post}; */
static inline void join_level(bt_tree_node *nodes, uint32_t first,
                              uint32_t last) /*@ ghost (uint32_t leaves) */ {
  /*@ loop invariant first <= node <= last + 1;
      loop invariant capped: nodes_capped(nodes, leaves);
      loop invariant joined: \forall integer i; 1 <= i < leaves && !(node <= i <= last) &&
        !(first / 2 <= i <= last / 2) ==> joined(nodes, leaves, i);
      loop invariant initialized: stays_initialized{Pre, Here};
      loop assigns node, nodes[0 .. leaves - 1];
      loop variant last - node; */
  for (uint32_t node = first; node <= last; node++) {
    const uint32_t left = 2 * node;
    const uint64_t left_work = nodes[left].work;
    const uint64_t right_lead = nodes[left + 1].lead;
    const uint64_t delayed = right_lead == 0 ? 0 : capped_sum(right_lead, left_work);
    write_node(nodes, node, capped_sum(left_work, nodes[left + 1].work),
               bt_greater(nodes[left].lead, delayed)) /*@ ghost (leaves) */;
    //@ assert node > 0 ==> joined(nodes, leaves, node);
  }
}

/*@ requires leaves <= BT_MAX_LEAVES && \valid(nodes + (0 .. 2 * leaves - 1));
    requires nodes_initialized(nodes, leaves);
    requires first <= last < leaves;
    requires nodes_capped(nodes, leaves) && joined_except(nodes, leaves, first, last);
    assigns nodes[0 .. leaves - 1];
    ensures capped: nodes_capped(nodes, leaves);
    ensures joined: joined_except(nodes, leaves, 0, 0);
    ensures initialized: stays_initialized{Pre, Post}; */
static void repair(bt_tree_node *nodes, uint32_t first,
                   uint32_t last) /*@ ghost (uint32_t leaves) */ {
  /*@ loop invariant 0 <= first <= last < leaves;
      loop invariant capped: nodes_capped(nodes, leaves);
      loop invariant joined: joined_except(nodes, leaves, first, last);
      loop invariant initialized: stays_initialized{Pre, Here};
      loop assigns first, last, nodes[0 .. leaves - 1];
      loop variant last; */
  for (; last > 0; first /= 2, last /= 2)
    join_level(nodes, first, last) /*@ ghost (leaves) */;
}

/*@ requires tree_allocated(tree, leaves);
    requires tree_initialized(tree, leaves);
    requires is_tree(tree, leaves) && node < leaves;
    assigns BT_TREE_CELLS(tree, leaves);
    ensures tree: is_tree(tree, leaves);
    ensures stale: tree->stale_first <= node <= tree->stale_last;
    ensures leaves: leaves_kept{Pre, Post}(tree->nodes, leaves, 0);
    ensures initialized: stays_initialized{Pre, Post}; */
static inline void mark_stale(bt_tree *tree, uint32_t node) /*@ ghost (uint32_t leaves) */ {
  const uint32_t first = tree->stale_first;
  const uint32_t last = tree->stale_last;
  if (node + NEARBY < first || last + NEARBY < node) {
    repair(tree->nodes, first, last) /*@ ghost (leaves) */;
    tree->stale_first = node;
    tree->stale_last = node;
  } else {
    tree->stale_first = node < first ? node : first;
    tree->stale_last = node > last ? node : last;
  }
}

void bt_tree_set(bt_tree *tree, uint32_t leaf, uint64_t work, uint64_t deadline)
/*@ ghost (uint32_t leaves) */ {
  bt_tree_node *const nodes = tree->nodes;
  const uint32_t node = tree->leaves + leaf;
  const uint64_t amount = 0 + bt_lesser(work, BT_TREE_CAP);
  const uint64_t lead =
      deadline == BT_NO_DEADLINE ? 0 : capped_sum(BT_END_OF_TIME - deadline, amount);
  mark_stale(tree, node / 2) /*@ ghost (leaves) */;
  write_node(nodes, node, amount, lead) /*@ ghost (leaves) */;
}

uint64_t bt_tree_lead(bt_tree *tree) /*@ ghost (uint32_t leaves) */ {
  bt_tree_node *const nodes = tree->nodes;
  repair(nodes, tree->stale_first, tree->stale_last) /*@ ghost (leaves) */;
  tree->stale_first = 0;
  tree->stale_last = 0;
  //@ ghost bt_root_sums_up(nodes, leaves);
  return nodes[1].lead;
}
