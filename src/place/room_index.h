/* The machines that are on, by their free room, in constant time. Rooms within 1/4096 of the
   capacity may come in either order. */
#ifndef BT_PLACE_ROOM_INDEX_H
#define BT_PLACE_ROOM_INDEX_H

#include <stdbool.h>
#include <stdint.h>

enum { BT_ROOM_BUCKETS = 64 * 64 };

typedef struct {
  int32_t next, previous;
} bt_room_link;

typedef struct {
  int shift;
  int32_t first[BT_ROOM_BUCKETS];
  uint64_t words, bits[64]; /* Which buckets have a machine, and which words of `bits` a bucket. */
  bt_room_link links[];
} bt_room_index;

/* For machines below `count`. NULL means out of memory. Release it with free(). */
bt_room_index *bt_room_index_new(int64_t count);
void bt_room_index_clear(bt_room_index *index, int64_t capacity);

void bt_room_index_add(bt_room_index *index, int32_t machine, int64_t room);
void bt_room_index_remove(bt_room_index *index, int32_t machine, int64_t room);

/* The first machine of the nearest bucket at or above, or at or below, this one. -1 if none. */
int32_t bt_room_index_above(const bt_room_index *index, int64_t bucket);
int32_t bt_room_index_below(const bt_room_index *index, int64_t bucket);

#endif
