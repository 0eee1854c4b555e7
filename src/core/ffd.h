/* First Fit Decreasing over classes of equal items, bin by bin. */
#ifndef BT_CORE_FFD_H
#define BT_CORE_FFD_H

#include "model.h"

/* `count` items of one height. */
typedef struct bt_class {
  uint64_t height;
  uint32_t count;
} bt_class;

/* A bin holds `copies` items of classes[class_index]. */
typedef struct bt_entry {
  uint32_t class_index;
  uint32_t copies;
} bt_entry;

/* `repeat` bins in a row, each of which holds entries[begin .. end - 1], tallest first. */
typedef struct bt_pattern {
  uint32_t repeat;
  uint32_t begin;
  uint32_t end;
} bt_pattern;

/* FFD's scratch for one class. */
typedef struct bt_stock {
  uint32_t left; /* Items not yet packed. */
  uint32_t next; /* Every class between this one and that one is used up. */
} bt_stock;

typedef struct bt_packing {
  uint32_t bins;
  uint32_t patterns;
} bt_packing;

/* Packs m classes, in strictly decreasing height, of at least one item each and at most
   BT_MAX_JOBS in all. `stock` has room for m; `patterns` and `entries` have room for one element
   an item. All three are zeroed, or as an earlier call left them. Each entry takes O(log m). */
bt_packing bt_ffd(const bt_class *classes, uint32_t m, uint64_t capacity, bt_stock *stock,
                  bt_pattern *patterns, bt_entry *entries);

#endif
