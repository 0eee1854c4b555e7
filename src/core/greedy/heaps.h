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

/*@ logic integer key_of(bt_heaps *h, integer q, integer j) =
      h->places[j].row[q] == 0 ? BT_ABSENT : h->rows[h->places[j].row[q]].key[q];

    predicate heaps_allocated(bt_heaps *h, integer n) =
      0 <= n <= BT_MAX_JOBS && \valid(h->rows + (0 .. n)) && \valid(h->places + (0 .. n - 1)) &&
      \valid_read(h) && \base_addr(h->rows) != \base_addr(h->places);

    predicate heaps_initialized(bt_heaps *h, integer n) =
      \initialized(&h->rows) && \initialized(&h->places) &&
      (\forall integer i, q; 0 <= i <= n && 0 <= q < BT_HEAP_COUNT ==>
         \initialized(&h->rows[i].key[q]) && \initialized(&h->rows[i].item[q])) &&
      (\forall integer j, q; 0 <= j < n && 0 <= q < BT_HEAP_COUNT ==>
         \initialized(&h->places[j].row[q]));

    predicate heaps_zeroed(bt_heaps *h, integer n) =
      \forall integer q; 0 <= q < BT_HEAP_COUNT ==> h->rows[0].item[q] == 0 &&
        \forall integer j; 0 <= j < n ==> h->places[j].row[q] == 0;

    // Rows and places point at each other, but for one row and one item.
    predicate heap_linked(bt_heaps *h, integer q, integer n, integer hole, integer loose) =
      0 <= h->rows[0].item[q] <= n &&
      (\forall integer i; 1 <= i <= h->rows[0].item[q] && i != hole ==>
         0 <= h->rows[i].item[q] < n && h->rows[i].item[q] != loose &&
         0 <= h->rows[i].key[q] < BT_ABSENT) &&
      (\forall integer j; 0 <= j < n && j != loose && h->places[j].row[q] != 0 ==>
         1 <= h->places[j].row[q] <= h->rows[0].item[q] && h->places[j].row[q] != hole) &&
      (\forall integer i, j; 1 <= i <= h->rows[0].item[q] && i != hole && 0 <= j < n &&
         j != loose ==> (h->rows[i].item[q] == j <==> h->places[j].row[q] == i));

    predicate heap_ordered(bt_heaps *h, integer q) =
      \forall integer i, child; 1 <= i && 2 * i <= child <= 2 * i + 1 &&
        child <= h->rows[0].item[q] ==> h->rows[i].key[q] <= h->rows[child].key[q];

    predicate is_heap(bt_heaps *h, integer q, integer n) =
      heap_linked(h, q, n, 0, BT_NO_ITEM) && heap_ordered(h, q);

    predicate are_heaps(bt_heaps *h, integer n) =
      heaps_allocated(h, n) && \forall integer q; 0 <= q < BT_HEAP_COUNT ==> is_heap(h, q, n);

    logic integer size_of(bt_heaps *h, integer q) = h->rows[0].item[q];

    predicate heaps_empty(bt_heaps *h, integer n) =
      \forall integer q, j; 0 <= q < BT_HEAP_COUNT && 0 <= j < n ==> key_of(h, q, j) == BT_ABSENT;

    predicate heaps_kept{Before, After}(bt_heaps *h, integer n) =
      (\forall integer q; 0 <= q < BT_HEAP_COUNT && is_heap{Before}(h, q, n) ==>
         is_heap{After}(h, q, n)) &&
      (\forall integer q; 0 <= q < BT_HEAP_COUNT ==>
         size_of{After}(h, q) == size_of{Before}(h, q)) &&
      \forall integer q, j; 0 <= q < BT_HEAP_COUNT && 0 <= j < n ==>
        key_of{After}(h, q, j) == key_of{Before}(h, q, j);

    predicate only_key_changed{Before, After}(bt_heaps *h, integer n, integer heap, integer item,
                                              integer key) =
      \forall integer q, j; 0 <= q < BT_HEAP_COUNT && 0 <= j < n ==>
        key_of{After}(h, q, j) == (q == heap && j == item ? key : key_of{Before}(h, q, j));
*/

/*@ requires are_heaps(heaps, n);
    requires heaps_initialized(heaps, n);
    requires 0 <= heap < BT_HEAP_COUNT && item < n && key < BT_ABSENT;
    requires key_of(heaps, heap, item) == BT_ABSENT;
    assigns BT_HEAP_CELLS(heaps, n);
    ensures heaps: are_heaps(heaps, n);
    ensures size: size_of(heaps, heap) == \old(size_of(heaps, heap)) + 1;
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
    ensures size: size_of(heaps, heap) ==
      \old(size_of(heaps, heap) - (key_of(heaps, heap, item) == BT_ABSENT ? 0 : 1));
    ensures removed: only_key_changed{Pre, Post}(heaps, n, heap, item, BT_ABSENT);
    ensures initialized: stays_initialized{Pre, Post}; */
void bt_heap_remove(const bt_heaps *heaps, int heap, uint32_t item) /*@ ghost (int32_t n) */;

#endif
