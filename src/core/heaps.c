#include "core/heaps.h"

static inline void put(bt_heaps heaps, int64_t heap, uint32_t row, uint32_t item, uint64_t key) {
  heaps.rows[row].key[heap] = key;
  heaps.rows[row].item[heap] = item;
  heaps.places[item].row[heap] = row;
}

static inline void rise(bt_heaps heaps, int heap, uint32_t hole, uint32_t item, uint64_t key) {
  const bt_heap_row *rows = heaps.rows;
  while (hole > 1 && key < rows[hole / 2].key[heap]) {
    put(heaps, heap, hole, rows[hole / 2].item[heap], rows[hole / 2].key[heap]);
    hole /= 2;
  }
  put(heaps, heap, hole, item, key);
}

void bt_heap_insert(bt_heaps heaps, int heap, int32_t item, uint64_t key) {
  const uint32_t size = ++heaps.rows[0].item[heap];
  rise(heaps, heap, size, (uint32_t)item, key);
}

void bt_heap_remove(bt_heaps heaps, int heap, int32_t item) {
  uint32_t hole = heaps.places[item].row[heap];
  if (hole == 0)
    return;
  const uint32_t last = heaps.rows[0].item[heap]--;
  heaps.places[item].row[heap] = 0;
  if (hole == last) return;
  const bt_heap_row *rows = heaps.rows;
  const uint64_t key = rows[last].key[heap];
  while (2 * hole < last) {
    const uint32_t left = 2 * hole;
    const uint32_t child = left + (rows[left+1].key[heap] < rows[left].key[heap]);
#ifndef BU
    if (rows[child].key[heap] >= key) break;
#else
    if (child == last) break;
#endif
    put(heaps, heap, hole, rows[child].item[heap], rows[child].key[heap]);
    hole = child;
  }
  rise(heaps, heap, hole, heaps.rows[last].item[heap], key);
}
