/* Items with values, some of them in bins, and the moves that raise the value packed. */
#ifndef BT_IMPROVE_PACKING_ASSIGNMENT_H
#define BT_IMPROVE_PACKING_ASSIGNMENT_H

#include "base/random.h"
#include "improve/packing/knapsack.h"

#include <stdbool.h>

enum { BT_NO_BIN = -1, BT_POOL_ITEMS = 32 };

typedef struct {
  int64_t height;
  double value;
  int32_t bin;  /* Or BT_NO_BIN. */
  int32_t next; /* In that bin. */
} bt_item;

typedef struct {
  int64_t load;
  int32_t first; /* Negative if the bin is empty. */
} bt_bin;

typedef struct {
  int64_t capacity;
  bt_item *items;
  int32_t item_count;
  bt_bin *bins;
  int32_t bin_count;
  bt_offer pool[BT_POOL_ITEMS]; /* The densest items that are in no bin, densest first. */
  int pool_count;
  int64_t work;
} bt_assignment;

/* Room for that many items and bins. False means out of memory; free it either way. */
bool bt_assignment_create(bt_assignment *assignment, int64_t capacity, int64_t items);
void bt_assignment_free(bt_assignment *assignment);

/* Call it after setting the two counts and each item's height, value and bin. Items that are worth
   nothing leave their bins. */
void bt_assignment_link(bt_assignment *assignment);

double bt_bin_value(const bt_assignment *assignment, int32_t bin);

/* Trades items between a bin and the pool. True if that raised the bin's value. */
bool bt_bin_refill(bt_assignment *assignment, int32_t bin);

/* Fills a new bin from the pool, if that makes it worth more than `cost`. */
bool bt_bin_open(bt_assignment *assignment, double cost);

/* Sends a bin's items to the pool. The last bin takes its number. */
void bt_bin_close(bt_assignment *assignment, int32_t bin);

/* Moves and swaps items so that the free room of both bins gathers in `bin`. */
void bt_bin_gather_room(bt_assignment *assignment, int32_t bin, int32_t other);

/* Deals the items of two bins again, so that `other` is about as full as can be. It is slower than
   gathering room, but it also finds trades of several items, and at random among equals. */
void bt_bin_deal_again(bt_assignment *assignment, int32_t bin, int32_t other, bt_random *random);

#endif
