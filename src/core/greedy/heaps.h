/* Four indexed binary min-heaps over the items 0 to n - 1, side by side in the same two arrays.
   To its user each heap is a map from items to keys: key_of. */
#ifndef BT_CORE_GREEDY_HEAPS_H
#define BT_CORE_GREEDY_HEAPS_H

#include "lemmas/initialized.h"
#include "model.h"

#define BT_HEAP_COUNT 4
/* The key of an item that is not in the heap: 2^64 - 1. */
#define BT_ABSENT 18446744073709551615UL
#define BT_NO_ITEM 4294967295U

/* Row i holds node i of each heap. The roots are in row 1. The items of row 0 are the sizes. */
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
  bt_heap_row *rows;     /* n + 1 of them. */
  bt_heap_place *places; /* n of them. */
} bt_heaps;

#define BT_HEAP_CELLS(heaps, n) (heaps)->rows[0..(n)], (heaps)->places[0..(n)-1]

#include "core/greedy/heaps.acsl"

/*@ requires are_heaps(heaps, n);
    requires heaps_initialized(heaps, n);
    requires 0 <= heap < BT_HEAP_COUNT && item < n && key < BT_ABSENT;
    requires key_of(heaps, heap, item) == BT_ABSENT;
    assigns BT_HEAP_CELLS(heaps, n);
    ensures heaps: are_heaps(heaps, n);
    ensures size: only_size_changed{Pre, Post}(heaps, heap, 1);
    ensures inserted: only_key_changed{Pre, Post}(heaps, n, heap, item, key);
    ensures initialized: stays_initialized{Pre, Post}; */
void bt_heap_insert(const bt_heaps *heaps, int heap, uint32_t item,
                    uint64_t key) /*@ ghost (int32_t n) */;

/* The item may be absent already. */
/*@ requires are_heaps(heaps, n);
    requires heaps_initialized(heaps, n);
    requires 0 <= heap < BT_HEAP_COUNT && item < n;
    assigns BT_HEAP_CELLS(heaps, n);
    ensures heaps: are_heaps(heaps, n);
    ensures size: only_size_changed{Pre, Post}(heaps, heap,
      \old(key_of(heaps, heap, item)) == BT_ABSENT ? 0 : -1);
    ensures removed: only_key_changed{Pre, Post}(heaps, n, heap, item, BT_ABSENT);
    ensures initialized: stays_initialized{Pre, Post}; */
void bt_heap_remove(const bt_heaps *heaps, int heap, uint32_t item) /*@ ghost (int32_t n) */;

#endif
