#include "core/greedy.h"

int64_t bt_greedy(bt_sweep sweep, bt_heaps heaps, bt_batches batches, int64_t huge_above, bool foresight) {
  if (!bt_check_orders(sweep.orders, huge_above))
    return BT_BAD_ORDERS;
  if (foresight) {
    const int32_t count = bt_reverse_edf(sweep.orders, heaps, batches.left, batches.pieces);
    bt_reserve_slots(sweep.orders, batches, count);
  }
  bt_progress before = {.now = 1, .picked = BT_NO_ITEM};
  bt_progress at = bt_sweep_to_test(sweep, heaps, before, BT_END_OF_TIME);
  while (at.now < BT_END_OF_TIME) {
    if (at.count >= sweep.room)
      return BT_OUT_OF_ROOM;
    const uint64_t start = bt_batch_start(sweep, heaps, batches, before, at);
    before = at;
    at = bt_sweep_to_test(sweep, heaps, at, start);
  }
  return at.count;
}
