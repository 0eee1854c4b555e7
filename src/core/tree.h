/* A segment tree that finds when a row of work must start. */
#ifndef BT_CORE_TREE_H
#define BT_CORE_TREE_H

#include "core/moment.h"

typedef struct {
  uint64_t work;
  uint64_t urgency;
} bt_tree_node;

typedef struct {
  bt_tree_node *nodes;
  uint32_t leaves;
} bt_tree;

typedef struct {
  uint32_t first;
  uint32_t end;
} bt_stale;

bt_stale bt_tree_set(bt_tree tree, bt_stale stale, uint32_t leaf, uint64_t work, uint64_t deadline);
void bt_tree_repair(bt_tree tree, bt_stale stale);
uint64_t bt_tree_start(bt_tree tree, uint64_t now);

#endif
