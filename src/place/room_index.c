#include "place/room_index.h"

#include <stdlib.h>
#include <string.h>

#define ONE UINT64_C(1)
#define ALL UINT64_MAX

bt_room_index *bt_room_index_new(int64_t count) {
  return malloc(sizeof(bt_room_index) + (size_t)count * sizeof(bt_room_link));
}

void bt_room_index_clear(bt_room_index *index, int64_t capacity) {
  memset(index, 0, sizeof *index);
  memset(index->first, -1, sizeof index->first);
  while (capacity >> index->shift >= BT_ROOM_BUCKETS)
    index->shift++;
}

void bt_room_index_add(bt_room_index *index, int32_t machine, int64_t room) {
  const int64_t bucket = room >> index->shift;
  const int32_t next = index->first[bucket];
  index->links[machine] = (bt_room_link){next, -1};
  if (next >= 0)
    index->links[next].previous = machine;
  index->first[bucket] = machine;
  index->bits[bucket / 64] |= ONE << bucket % 64;
  index->words |= ONE << bucket / 64;
}

void bt_room_index_remove(bt_room_index *index, int32_t machine, int64_t room) {
  const int64_t bucket = room >> index->shift;
  const bt_room_link link = index->links[machine];
  *(link.previous < 0 ? &index->first[bucket] : &index->links[link.previous].next) = link.next;
  if (link.next >= 0)
    index->links[link.next].previous = link.previous;
  if (index->first[bucket] < 0 && !(index->bits[bucket / 64] &= ~(ONE << bucket % 64)))
    index->words &= ~(ONE << bucket / 64);
}

int32_t bt_room_index_above(const bt_room_index *index, int64_t bucket) {
  if (bucket >= BT_ROOM_BUCKETS)
    return -1;
  int64_t word = bucket / 64;
  uint64_t bits = index->bits[word] & ALL << bucket % 64;
  if (!bits) {
    const uint64_t words = index->words & ALL << word << 1;
    if (!words)
      return -1;
    word = __builtin_ctzll(words);
    bits = index->bits[word];
  }
  return index->first[64 * word + __builtin_ctzll(bits)];
}

int32_t bt_room_index_below(const bt_room_index *index, int64_t bucket) {
  if (bucket < 0)
    return -1;
  int64_t word = bucket / 64;
  uint64_t bits = index->bits[word] & ALL >> (63 - bucket % 64);
  if (!bits) {
    const uint64_t words = index->words & ~(ALL << word);
    if (!words)
      return -1;
    word = 63 - __builtin_clzll(words);
    bits = index->bits[word];
  }
  return index->first[64 * word + 63 - __builtin_clzll(bits)];
}
