/* One bin is emptied, and the others trade items with the pool. An item's value starts as its
   height and grows while it is left out, so the awkward ones get in, and the easy ones are left to
   fill gaps. */
#include "improve/packing/repack.h"

#include "base/memory.h"
#include "improve/constants.h"

#include <stdlib.h>
#include <string.h>

/* Puts the items into the assignment as the cache packs them, tallest first.
   `next_item` has an element for each class. */
static void unpack(bt_assignment *assignment, bt_cache *cache, const bt_class *classes,
                   uint32_t count, int32_t *next_item) {
  for (uint32_t c = 0; c < count; c++) {
    next_item[c] = assignment->item_count;
    assignment->item_count += (int32_t)classes[c].count;
  }
  const bt_bins bins = bt_cache_pack(cache, classes, count);
  for (uint32_t p = 0; p < bins.size.patterns; p++) {
    const bt_pattern pattern = bins.patterns[p];
    for (uint32_t repeat = 0; repeat < pattern.repeat; repeat++, assignment->bin_count++) {
      for (uint32_t e = pattern.begin; e < pattern.end; e++) {
        const uint32_t c = bins.entries[e].class_index;
        for (uint32_t copy = 0; copy < bins.entries[e].copies; copy++)
          assignment->items[next_item[c]++] =
              (bt_item){.height = (int64_t)classes[c].height, .bin = assignment->bin_count};
      }
    }
  }
}

static double size_of(const bt_assignment *assignment, int32_t item) {
  return 1e-6 + (double)assignment->items[item].height / (double)assignment->capacity;
}

static void close_lightest_bin(bt_assignment *assignment) {
  for (int32_t item = 0; item < assignment->item_count; item++)
    assignment->items[item].value = size_of(assignment, item);
  bt_assignment_link(assignment);
  int32_t lightest = 0;
  for (int32_t bin = 1; bin < assignment->bin_count; bin++)
    if (assignment->bins[bin].load < assignment->bins[lightest].load)
      lightest = bin;
  bt_bin_close(assignment, lightest);
}

/* Gives whether any item is left out. */
static bool raise_values(bt_assignment *assignment, bt_random *random) {
  bool left_out = false;
  for (int32_t i = 0; i < assignment->item_count; i++) {
    bt_item *item = &assignment->items[i];
    const double size = size_of(assignment, i);
    item->value = size + BT_VALUE_KEPT * (item->value - size);
    if (item->bin == BT_NO_BIN) {
      item->value += size * size * BT_VALUE_STEP * (double)bt_random_between(random, 1, 100);
      left_out = true;
    }
  }
  bt_assignment_link(assignment);
  return left_out;
}

static void trade_with_each_bin(bt_assignment *assignment, bt_random *random,
                                bt_allowance *allowance) {
  const int32_t count = assignment->bin_count;
  int32_t bin = (int32_t)bt_random_between(random, 0, count - 1);
  for (int32_t i = 0; i < count && assignment->pool_count > 0; i++, bin = (bin + 1) % count) {
    const int32_t other = (int32_t)bt_random_between(random, 0, count - 1);
    if (other != bin)
      bt_bin_deal_again(assignment, bin, other, random);
    bt_bin_refill(assignment, bin);
  }
  bt_spend(allowance, assignment->work + 20 * (int64_t)count);
  assignment->work = 0;
}

static bool pack_one_bin_fewer(bt_assignment *assignment, bt_random *random,
                               bt_allowance *allowance) {
  close_lightest_bin(assignment);
  do {
    if (!bt_allowance_is_left(allowance))
      return false;
    trade_with_each_bin(assignment, random, allowance);
  } while (raise_values(assignment, random));
  for (int32_t bin = assignment->bin_count - 1; bin >= 0; bin--)
    if (assignment->bins[bin].first < 0)
      bt_bin_close(assignment, bin);
  return true;
}

bool bt_repack(bt_cache *cache, const bt_class *classes, uint32_t count, int64_t capacity,
               int64_t goal, bt_random *random, bt_allowance *allowance) {
  for (; count > 0 && classes->height > (uint64_t)bt_cache_sharing_height(cache);
       classes++, count--)
    goal -= classes->count;
  int64_t items = 0;
  for (uint32_t c = 0; c < count; c++)
    items += classes[c].count;
  bt_assignment assignment;
  int32_t *next_item = BT_NEW(int32_t, count);
  bt_item *best = BT_NEW(bt_item, items);
  bool ok = bt_assignment_create(&assignment, capacity, items) && next_item && best;
  if (ok && count > 0) {
    unpack(&assignment, cache, classes, count, next_item);
    int32_t best_bins = 0;
    while (assignment.bin_count > bt_max(goal, 1) &&
           pack_one_bin_fewer(&assignment, random, allowance)) {
      best_bins = assignment.bin_count;
      memcpy(best, assignment.items, (size_t)items * sizeof *best);
    }
    ok = best_bins == 0 || bt_cache_record(cache, best, assignment.item_count, best_bins);
  }
  bt_spend(allowance, 200 + 30 * items);
  free(next_item);
  free(best);
  bt_assignment_free(&assignment);
  return ok;
}
