/* A binary heap of small numbers, least key first, from which any one can be removed. */
#ifndef BT_BASE_PRIORITY_QUEUE_H
#define BT_BASE_PRIORITY_QUEUE_H

#include <stdbool.h>
#include <stdint.h>

typedef struct {
  int64_t key, tie;
  int32_t item;
} bt_queue_entry;

/* A zeroed heap is empty. */
typedef struct {
  bt_queue_entry *entries;
  int32_t *places; /* For each item, its place and one; 0 if it is not in the heap. */
  int64_t count, room, item_count, item_room;
} bt_priority_queue;

/* Makes room for the items below `count`. False means out of memory. */
bool bt_priority_queue_reserve(bt_priority_queue *heap, int64_t count);
void bt_priority_queue_free(bt_priority_queue *heap);

void bt_priority_queue_add(bt_priority_queue *heap, bt_queue_entry entry);
/* Does nothing if the item is not there. */
void bt_priority_queue_remove(bt_priority_queue *heap, int32_t item);

#endif
