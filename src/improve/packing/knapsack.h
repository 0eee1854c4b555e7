/* The most valuable items that fit in one bin, by a short branch and bound. */
#ifndef BT_IMPROVE_PACKING_KNAPSACK_H
#define BT_IMPROVE_PACKING_KNAPSACK_H

#include <stdint.h>

enum { BT_KNAPSACK_ITEMS = 64 };

typedef struct {
  double density; /* Value for each unit of height. */
  double value;   /* Above 0. */
  int64_t height;
  int32_t item;
} bt_offer;

/* Looks among at most BT_KNAPSACK_ITEMS offers, densest first, for a set that fits in `room` and is
   worth more than `to_beat`. Gives the best found, as a bit for each offer, or 0. Adds to `work`. */
uint64_t bt_knapsack(const bt_offer *offers, int count, int64_t room, double to_beat,
                     int64_t *work);

#endif
