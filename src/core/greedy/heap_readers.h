/* Reading the heaps. These are inline because every step of the sweep starts with them. */
#ifndef BT_CORE_GREEDY_HEAP_READERS_H
#define BT_CORE_GREEDY_HEAP_READERS_H

#include "core/greedy/lemmas/heap_facts.h"

/*@ requires are_heaps(heaps, n);
    requires heaps_initialized(heaps, n);
    requires 0 <= heap < BT_HEAP_COUNT && item < n;
    assigns \nothing;
    ensures key: \result == key_of(heaps, heap, item); */
static inline uint64_t bt_heap_key(const bt_heaps *heaps, int heap,
                                   uint32_t item) /*@ ghost (int32_t n) */
{
  //@ assert is_heap(heaps, heap, n);
  const uint32_t row = heaps->places[item].row[heap];
  return row == 0 ? BT_ABSENT : heaps->rows[row].key[heap];
}

/*@ requires are_heaps(heaps, n);
    requires heaps_initialized(heaps, n);
    requires 0 <= heap < BT_HEAP_COUNT;
    assigns \nothing;
    ensures least: \forall integer j; 0 <= j < n ==> \result <= key_of(heaps, heap, j);
    ensures attained: \result == BT_ABSENT ||
      \exists integer j; 0 <= j < n && key_of(heaps, heap, j) == \result; */
static inline uint64_t bt_heap_least(const bt_heaps *heaps, int heap) /*@ ghost (int32_t n) */ {
  //@ ghost bt_root_is_least(heaps, heap, n);
  /*@ assert heaps->rows[0].item[heap] != 0 ==>
        key_of(heaps, heap, heaps->rows[1].item[heap]) == heaps->rows[1].key[heap]; */
  return heaps->rows[0].item[heap] == 0 ? BT_ABSENT : heaps->rows[1].key[heap];
}

/*@ requires are_heaps(heaps, n);
    requires heaps_initialized(heaps, n);
    requires 0 <= heap < BT_HEAP_COUNT;
    assigns \nothing;
    ensures least: \forall integer j; 0 <= j < n ==>
      (\result == BT_NO_ITEM ? BT_ABSENT : key_of(heaps, heap, \result)) <= key_of(heaps, heap, j);
    ensures member: \result == BT_NO_ITEM ||
      (\result < n && key_of(heaps, heap, \result) < BT_ABSENT); */
static inline uint32_t bt_heap_top(const bt_heaps *heaps, int heap) /*@ ghost (int32_t n) */ {
  //@ ghost bt_root_is_least(heaps, heap, n);
  return heaps->rows[0].item[heap] == 0 ? BT_NO_ITEM : heaps->rows[1].item[heap];
}

#endif
