#include "improve/packing/knapsack.h"

#include "improve/constants.h"

#include <stdbool.h>

/* A choice that may still be undone: offer `index` was taken in this state. */
typedef struct {
  uint64_t taken;
  int64_t room;
  double value;
  int index;
} choice;

uint64_t bt_knapsack(const bt_offer *offers, int count, int64_t room, double to_beat,
                     int64_t *work) {
  double value_from[BT_KNAPSACK_ITEMS + 1];
  value_from[count] = 0;
  for (int i = count - 1; i >= 0; i--)
    value_from[i] = value_from[i + 1] + offers[i].value;

  choice stack[BT_KNAPSACK_ITEMS];
  choice now = {.room = room};
  bt_offer refused = {.height = INT64_MAX};
  uint64_t best = 0;
  int depth = 0, steps = 0;
  while (true) {
    for (; now.index < count; now.index++, steps++) {
      const bt_offer *offer = &offers[now.index];
      /* An offer no better than the one just refused leads to nothing new. */
      if (offer->height > now.room ||
          (offer->height >= refused.height && offer->value <= refused.value))
        continue;
      if (now.value + value_from[now.index] <= to_beat ||
          (offer->height > 0 && now.value + (double)now.room * offer->density <= to_beat))
        break;
      stack[depth++] = now;
      now.taken |= (uint64_t)1 << now.index;
      now.room -= offer->height;
      now.value += offer->value;
    }
    if (now.value > to_beat) {
      to_beat = now.value;
      best = now.taken;
    }
    if (depth == 0 || ++steps > BT_MOST_KNAPSACK_STEPS)
      break;
    now = stack[--depth];
    refused = offers[now.index++];
  }
  *work += 20 + count + 4 * steps;
  return best;
}
