/* A cluster's nodes by name: from `sinfo`, and from the ranges of Slurm's NodeList. */
#ifndef BT_SAVINGS_NODES_H
#define BT_SAVINGS_NODES_H

#include "base/error.h"
#include "io/name_index.h"

/* Limits on expansion: the names in all, and the sum of the jobs' nodes. */
enum { BT_MOST_NODES = 1000000, BT_MOST_NODE_USES = 50000000 };

/* A zeroed one is empty. */
typedef struct {
  bt_names names;
  bt_name_index index;
  int64_t *cores; /* Of the first `listed` nodes, which came from a file. */
  int64_t listed, cores_room;
  int32_t *uses; /* The nodes of each list that was expanded, list after list. */
  int64_t use_count, use_room;
} bt_nodes;

/* Each line has a name, or a range of names, and a number of cores. */
bt_status bt_read_nodes(const char *path, bt_nodes *nodes, bt_error *error);

/* Adds the nodes of a list such as "n[1-3,07],gpu2" to the uses. With BT_BAD_INPUT, `error` is the
   cause alone. */
bt_status bt_expand_node_list(bt_nodes *nodes, bt_substring list, bt_error *error);

void bt_nodes_free(bt_nodes *nodes);

#endif
