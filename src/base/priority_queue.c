#include "base/priority_queue.h"

#include "base/memory.h"

#include <stdlib.h>

bool bt_priority_queue_reserve(bt_priority_queue *heap, int64_t count) {
  if (!BT_RESERVE(heap->entries, heap->room, count) ||
      !BT_RESERVE(heap->places, heap->item_room, count))
    return false;
  while (heap->item_count < count)
    heap->places[heap->item_count++] = 0;
  return true;
}

void bt_priority_queue_free(bt_priority_queue *heap) {
  free(heap->entries);
  free(heap->places);
}

static bool is_before(const bt_queue_entry *a, const bt_queue_entry *b) {
  return a->key < b->key || (a->key == b->key && a->tie < b->tie);
}

static void put(bt_priority_queue *heap, int64_t at, bt_queue_entry entry) {
  heap->entries[at] = entry;
  heap->places[entry.item] = (int32_t)at + 1;
}

static void fill_gap(bt_priority_queue *heap, int64_t at, bt_queue_entry entry) {
  for (; at > 0 && is_before(&entry, &heap->entries[(at - 1) / 2]); at = (at - 1) / 2)
    put(heap, at, heap->entries[(at - 1) / 2]);
  for (int64_t child = 2 * at + 1; child < heap->count; at = child, child = 2 * at + 1) {
    child += child + 1 < heap->count && is_before(&heap->entries[child + 1], &heap->entries[child]);
    if (!is_before(&heap->entries[child], &entry))
      break;
    put(heap, at, heap->entries[child]);
  }
  put(heap, at, entry);
}

void bt_priority_queue_add(bt_priority_queue *heap, bt_queue_entry entry) {
  fill_gap(heap, heap->count++, entry);
}

void bt_priority_queue_remove(bt_priority_queue *heap, int32_t item) {
  const int64_t at = heap->places[item] - 1;
  if (at < 0)
    return;
  heap->places[item] = 0;
  if (at < --heap->count)
    fill_gap(heap, at, heap->entries[heap->count]);
}
