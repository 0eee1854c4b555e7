/* A segment tree over a row of work, to be done in order. Each leaf has an amount of work, and
   may have a deadline. The tree finds the last moment from which every deadline can be met.

   It holds that moment as an urgency, the distance back from the end of time, so that 0 means no
   deadline and zeroed memory is an empty tree. Sums stop at BT_TREE_CAP, which as an urgency is
   moment 1, the earliest time there is. */
#ifndef BT_CORE_GREEDY_TREE_H
#define BT_CORE_GREEDY_TREE_H

#include "core/greedy/offset.h"
#include "lemmas/initialized.h"

#define BT_TREE_CAP (BT_END_OF_TIME - 1)
#define BT_NO_DEADLINE BT_END_OF_TIME
#define BT_MAX_LEAVES (2 * BT_MAX_JOBS)

typedef struct {
  uint64_t work;
  uint64_t urgency;
} bt_tree_node;

/* Node 1 is the root, and leaf i is node leaves + i. Changes to nearby leaves share one repair:
   until then, nodes stale_first to stale_last may be out of date. */
typedef struct {
  bt_tree_node *nodes; /* 2 * leaves of them. */
  uint32_t leaves;     /* A power of two. */
  uint32_t stale_first;
  uint32_t stale_last;
} bt_tree;

#define BT_TREE_CELLS(tree, leaves)                                                                \
  (tree)->nodes[0..2 * (leaves)-1], (tree)->stale_first, (tree)->stale_last

/*@ logic integer power_of_two(integer k) = k <= 0 ? 1 : 2 * power_of_two(k - 1);

    predicate is_power_of_two(integer size) = \exists integer k; size == power_of_two(k);

    logic integer capped(integer amount) = \min(amount, BT_TREE_CAP);

    // The work of the k nodes from node `first` on, and their urgency when done in that order.
    logic integer row_work(bt_tree_node *nodes, integer first, integer k) =
      k <= 0 ? 0 : row_work(nodes, first, k - 1) + nodes[first + k - 1].work;

    logic integer row_urgency(bt_tree_node *nodes, integer first, integer k) =
      k <= 0 ? 0 : \max(row_urgency(nodes, first, k - 1),
                        nodes[first + k - 1].urgency == 0 ? 0 :
                        nodes[first + k - 1].urgency + row_work(nodes, first, k - 1));

    // Naming `leaves` keeps the prover from unfolding this for each node that it meets.
    predicate joined(bt_tree_node *nodes, integer leaves, integer i) =
      i < leaves &&
      nodes[i].work == capped(nodes[2 * i].work + nodes[2 * i + 1].work) &&
      nodes[i].urgency == \max(nodes[2 * i].urgency, nodes[2 * i + 1].urgency == 0 ? 0 :
                               capped(nodes[2 * i + 1].urgency + nodes[2 * i].work));

    predicate nodes_capped(bt_tree_node *nodes, integer leaves) =
      \forall integer i; 0 <= i < 2 * leaves ==>
        0 <= nodes[i].work <= BT_TREE_CAP && 0 <= nodes[i].urgency <= BT_TREE_CAP;

    predicate joined_except(bt_tree_node *nodes, integer leaves, integer first, integer last) =
      \forall integer i; 1 <= i < leaves && !(first <= i <= last) ==> joined(nodes, leaves, i);

    predicate tree_allocated(bt_tree *t, integer leaves) =
      1 <= leaves <= BT_MAX_LEAVES && is_power_of_two(leaves) && \valid(t) &&
      \valid(t->nodes + (0 .. 2 * leaves - 1));

    predicate nodes_initialized(bt_tree_node *nodes, integer leaves) =
      \forall integer i; 0 <= i < 2 * leaves ==>
        \initialized(&nodes[i].work) && \initialized(&nodes[i].urgency);

    predicate tree_initialized(bt_tree *t, integer leaves) =
      \initialized(&t->nodes) && \initialized(&t->leaves) && \initialized(&t->stale_first) &&
      \initialized(&t->stale_last) && nodes_initialized(t->nodes, leaves);

    predicate is_tree(bt_tree *t, integer leaves) =
      t->leaves == leaves && 0 <= t->stale_first <= t->stale_last < leaves &&
      nodes_capped(t->nodes, leaves) &&
      joined_except(t->nodes, leaves, t->stale_first, t->stale_last);

    predicate leaf_is(bt_tree_node *leaf, integer work, integer deadline) =
      leaf->work == capped(work) &&
      leaf->urgency == (deadline == BT_NO_DEADLINE ? 0 : capped(BT_END_OF_TIME - deadline + work));

    predicate nodes_kept{Before, After}(bt_tree_node *nodes, integer leaves) =
      (\forall integer i; 0 <= i < 2 * leaves ==>
         \at(nodes[i].work, After) == \at(nodes[i].work, Before) &&
         \at(nodes[i].urgency, After) == \at(nodes[i].urgency, Before)) &&
      \forall integer i; 1 <= i < leaves && joined{Before}(nodes, leaves, i) ==>
        joined{After}(nodes, leaves, i);

    predicate leaves_kept{Before, After}(bt_tree_node *nodes, integer leaves, integer changed) =
      \forall integer i; leaves <= i < 2 * leaves && i != changed ==>
        \at(nodes[i].work, After) == \at(nodes[i].work, Before) &&
        \at(nodes[i].urgency, After) == \at(nodes[i].urgency, Before);
*/

/*@ requires tree_allocated(tree, leaves);
    requires tree_initialized(tree, leaves);
    requires is_tree(tree, leaves) && leaf < leaves && 0 < deadline <= BT_NO_DEADLINE;
    assigns BT_TREE_CELLS(tree, leaves);
    ensures tree: is_tree(tree, leaves);
    ensures set: leaf_is(tree->nodes + (leaves + leaf), work, deadline);
    ensures others: leaves_kept{Pre, Post}(tree->nodes, leaves, leaves + leaf);
    ensures initialized: stays_initialized{Pre, Post}; */
void bt_tree_set(bt_tree *tree, uint32_t leaf, uint64_t work, uint64_t deadline)
    /*@ ghost (uint32_t leaves) */;

/* The urgency of the whole row of leaves. */
/*@ requires tree_allocated(tree, leaves);
    requires tree_initialized(tree, leaves);
    requires is_tree(tree, leaves);
    assigns BT_TREE_CELLS(tree, leaves);
    ensures tree: is_tree(tree, leaves);
    ensures urgency: \result == capped(row_urgency(tree->nodes, leaves, leaves));
    ensures leaves: leaves_kept{Pre, Post}(tree->nodes, leaves, 0);
    ensures initialized: stays_initialized{Pre, Post}; */
uint64_t bt_tree_urgency(bt_tree *tree) /*@ ghost (uint32_t leaves) */;

#endif
