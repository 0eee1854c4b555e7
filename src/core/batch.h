/* The batch test. */
#ifndef BT_CORE_BATCH_H
#define BT_CORE_BATCH_H

#include "core/reverse_edf.h"
#include "core/sweep.h"
#include "core/tree.h"

typedef struct {
  bt_tree tree;
  bt_piece *pieces;
  uint64_t *left;
  uint64_t *reserved;
  uint32_t *last_piece;
  uint32_t *previous_piece;
} bt_batches;

void bt_reserve_slots(bt_orders orders, bt_batches batches, int32_t count);
uint64_t bt_batch_start(bt_sweep sweep, bt_heaps heaps, bt_batches batches, bt_progress before, bt_progress at);

#endif
