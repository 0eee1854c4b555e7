#include "core/heaps.h"

#include <stdbool.h>

static inline bool precedes(uint64_t key, uint32_t item, uint64_t other_key, uint32_t other_item) {
  return key < other_key + (item < other_item ? 1U : 0U);
}

static inline void put(bt_heaps heaps, int heap, uint32_t row, uint32_t item, uint64_t key) {
  heaps.rows[row].key[heap] = key;
  heaps.rows[row].item[heap] = item;
  heaps.places[item].row[heap] = row;
}

static inline void fill(bt_heaps heaps, int heap, uint32_t hole, uint32_t item, uint64_t key) {
  const bt_heap_row *rows = heaps.rows;
  const uint32_t size = rows[0].item[heap];
  while (hole > 1 && precedes(key, item, rows[hole / 2].key[heap], rows[hole / 2].item[heap])) {
    put(heaps, heap, hole, rows[hole / 2].item[heap], rows[hole / 2].key[heap]);
    hole /= 2;
  }
  while (2 * hole <= size) {
    const uint32_t left = 2 * hole;
    const uint32_t right = left < size ? left + 1 : left;
    const uint32_t child = left + precedes(rows[right].key[heap], rows[right].item[heap],
                                           rows[left].key[heap], rows[left].item[heap]);
    if (!precedes(rows[child].key[heap], rows[child].item[heap], key, item))
      break;
    put(heaps, heap, hole, rows[child].item[heap], rows[child].key[heap]);
    hole = child;
  }
  put(heaps, heap, hole, item, key);
}

void bt_heap_insert(bt_heaps heaps, int heap, int32_t item, uint64_t key) {
  const uint32_t size = ++heaps.rows[0].item[heap];
  fill(heaps, heap, size, (uint32_t)item, key);
}

void bt_heap_remove(bt_heaps heaps, int heap, int32_t item) {
  const uint32_t hole = heaps.places[item].row[heap];
  if (hole == 0)
    return;
  const uint32_t last = heaps.rows[0].item[heap]--;
  heaps.places[item].row[heap] = 0;
  if (hole != last)
    fill(heaps, heap, hole, heaps.rows[last].item[heap], heaps.rows[last].key[heap]);
}
