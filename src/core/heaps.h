/* Four indexed binary heaps over the items 0 to n - 1, side by side in the same two arrays.
   Each heap is a map from items to keys. Its top has the least key, and then the least number. */
#ifndef BT_CORE_HEAPS_H
#define BT_CORE_HEAPS_H

#include <stdint.h>

#define BT_HEAP_COUNT 4
/* The key of an item that is not in the heap. */
#define BT_ABSENT 18446744073709551615UL
#define BT_NO_ITEM (-1)

/* Row i holds node i of each heap. The root is row 1, and row 0 has the sizes as its items. */
typedef struct {
  uint64_t key[BT_HEAP_COUNT];
  uint32_t item[BT_HEAP_COUNT];
} bt_heap_row;

/* An item's row in each heap, or 0. */
typedef struct {
  uint32_t row[BT_HEAP_COUNT];
} bt_heap_place;

/* Zeroed memory is four empty heaps. */
typedef struct {
  bt_heap_row *rows;     /* n + 1 */
  bt_heap_place *places; /* n */
} bt_heaps;

void bt_heap_insert(bt_heaps heaps, int heap, int32_t item, uint64_t key);
void bt_heap_remove(bt_heaps heaps, int heap, int32_t item);

static inline uint64_t bt_heap_key(bt_heaps heaps, int heap, int32_t item) {
  const uint32_t row = heaps.places[item].row[heap];
  return row == 0 ? BT_ABSENT : heaps.rows[row].key[heap];
}

static inline uint64_t bt_heap_least(bt_heaps heaps, int heap) {
  return heaps.rows[0].item[heap] == 0 ? BT_ABSENT : heaps.rows[1].key[heap];
}

static inline int32_t bt_heap_top(bt_heaps heaps, int heap) {
  return heaps.rows[0].item[heap] == 0 ? BT_NO_ITEM : (int32_t)heaps.rows[1].item[heap];
}

#endif
