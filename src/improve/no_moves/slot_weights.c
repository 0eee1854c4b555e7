#include "improve/no_moves/slot_weights.h"

#include "base/memory.h"
#include "improve/constants.h"

#include <math.h>
#include <string.h>

int64_t bt_slot_weights_find(const bt_slot_weights *weights, int64_t time) {
  int64_t low = 0;
  for (int64_t high = weights->count; low < high;) {
    const int64_t middle = low + (high - low) / 2;
    if (weights->slots[middle].slot < time)
      low = middle + 1;
    else
      high = middle;
  }
  return low;
}

double bt_slot_weights_sum(const bt_slot_weights *weights, int64_t start, int64_t end) {
  double sum = 0;
  for (int64_t i = bt_slot_weights_find(weights, start);
       i < weights->count && weights->slots[i].slot < end; i++)
    sum += weights->slots[i].weight;
  return sum;
}

bool bt_slot_weights_raise(bt_slot_weights *weights, int64_t start, int64_t end, double first) {
  const int64_t i = bt_slot_weights_find(weights, start);
  if (i < weights->count && weights->slots[i].slot < end) {
    weights->slots[i].weight =
        fmin(weights->slots[i].weight * BT_SLOT_WEIGHT_GROWTH, BT_MOST_SLOT_WEIGHT_GROWTH * first);
    return true;
  }
  if (weights->count == BT_MOST_WEIGHTED_SLOTS)
    return true;
  if (!BT_RESERVE(weights->slots, weights->room, weights->count + 1))
    return false;
  memmove(&weights->slots[i + 1], &weights->slots[i],
          (size_t)(weights->count++ - i) * sizeof *weights->slots);
  weights->slots[i] = (bt_slot_weight){start + (end - start) / 2, first};
  return true;
}
