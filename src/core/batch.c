#include "core/batch.h"

void bt_reserve_slots(bt_orders orders, bt_batches batches, int32_t count) {
  for (int32_t p = 0; p < count; p++) {
    const bt_piece *piece = &batches.pieces[p];
    batches.reserved[piece->gap] += (uint64_t)(piece->end - piece->start);
    batches.previous_piece[p] = batches.last_piece[piece->owner];
    batches.last_piece[piece->owner] = (uint32_t)p + 1;
  }
  bt_stale stale = {0, 0};
  for (int32_t rank = 0; rank < orders.huge_count; rank++)
    stale =
        bt_tree_set(batches.tree, stale, (uint32_t)rank, batches.reserved[rank], BT_END_OF_TIME);
  bt_tree_repair(batches.tree, stale);
}

static inline bt_stale refresh(bt_sweep sweep, bt_heaps heaps, bt_batches batches, bt_progress at, bt_stale stale,
                               int32_t rank) {
  const int32_t job = sweep.orders.by_deadline[rank];
  const uint64_t due = BT_MOMENT(sweep.orders.jobs[job].deadline);
 if (bt_heap_key(heaps, BT_BY_DEADLINE, job) == BT_ABSENT)
    return bt_tree_set(batches.tree, stale, (uint32_t)rank, batches.reserved[rank], BT_END_OF_TIME);
  const uint64_t remaining = job == at.picked
                                 ? bt_heap_key(heaps, BT_BY_FINISH, job) - at.clock
                                 : due - bt_heap_key(heaps, BT_BY_START, job);
  return bt_tree_set(batches.tree, stale, (uint32_t)rank, batches.reserved[rank] + remaining, due);
}

uint64_t bt_batch_start(bt_sweep sweep, bt_heaps heaps, bt_batches batches, bt_progress before, bt_progress at) {
  bt_stale stale = {0, 0};
  for (int32_t k = before.arrived; k < at.arrived; k++) {
    const int32_t rank = sweep.orders.rank[sweep.orders.by_arrival[k]];
    if (rank == BT_NOT_HUGE)
      continue;
    for (uint32_t p = batches.last_piece[rank]; p > 0; p = batches.previous_piece[p - 1]) {
      const bt_piece *piece = &batches.pieces[p - 1];
      batches.reserved[piece->gap] -= (uint64_t)(piece->end - piece->start);
      stale = refresh(sweep, heaps, batches, at, stale, piece->gap);
    }
    stale = refresh(sweep, heaps, batches, at, stale, rank);
  }
  for (int64_t k = before.count; k < at.count; k++) {
    const int32_t job = sweep.events[k].job;
    if (sweep.orders.position[job] < before.arrived && sweep.events[k].kind == BT_LEAVE &&
        sweep.orders.rank[job] != BT_NOT_HUGE)
      stale = refresh(sweep, heaps, batches, at, stale, sweep.orders.rank[job]);
  }
  stale = refresh(sweep, heaps, batches, at, stale, sweep.orders.rank[at.picked]);
  bt_tree_repair(batches.tree, stale);
  return bt_tree_start(batches.tree, at.now);
}
