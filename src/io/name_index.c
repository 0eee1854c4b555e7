#include "io/name_index.h"

#include "base/memory.h"
#include "io/values/digits.h"
#include "io/values/fraction.h"

#include <stdlib.h>

/* Hashing this many names ahead hides the cache misses of a large table. */
enum { AHEAD = 16, LEAST_ROOM = 64 };

static inline uint64_t mix(uint64_t bits) {
  const bt_int128 product = (bt_int128)(bits ^ 0xa0761d6478bd642fU) * 0x67037ed1a0b428dbL;
  return (uint64_t)product ^ (uint64_t)(product >> 64);
}

static inline uint64_t hash_of(bt_substring name) {
  uint64_t hash = name.length * 0x9e3779b97f4a7c15U;
  while (name.length > 0) {
    const bt_substring part = bt_take(&name, name.length < 8 ? name.length : 8);
    hash = mix(hash ^ bt_load_bytes(part.text, part.length));
  }
  return mix(hash);
}

static inline bt_substring name_at(const bt_names *names, int64_t number) {
  const int64_t end = number + 1 < names->count ? names->starts[number + 1] : names->text_size;
  return (bt_substring){bt_name(names, number), (size_t)(end - names->starts[number] - 1)};
}

static inline int64_t home_of(const bt_name_index *index, uint64_t hash) {
  return (int64_t)((hash >> 32) * (uint64_t)index->size >> 32);
}

/* The slot that holds the name, or the empty one where it belongs. */
static inline uint32_t *probe(const bt_name_index *index, const bt_names *names, bt_substring name,
                              uint64_t hash) {
  for (int64_t at = home_of(index, hash);; at = at + 1 < index->size ? at + 1 : 0) {
    uint32_t *const slot = &index->slots[at];
    if (*slot == 0)
      return slot;
    if ((*slot ^ (uint32_t)hash) <= index->number_mask) {
      const bt_substring other = name_at(names, (*slot & index->number_mask) - 1);
      if (other.length == name.length && memcmp(other.text, name.text, name.length) == 0)
        return slot;
    }
  }
}

static inline uint32_t entry(const bt_name_index *index, int64_t number, uint64_t hash) {
  return ((uint32_t)hash & ~index->number_mask) | (uint32_t)(number + 1);
}

static bool rebuild(bt_name_index *index, const bt_names *names, int64_t room, bool **repeats) {
  room = bt_max(room, LEAST_ROOM);
  free(index->slots);
  *index = (bt_name_index){.slots = BT_NEW(uint32_t, 2 * room)};
  if (!index->slots)
    return false;
  index->size = 2 * room;
  while (index->number_mask < room)
    index->number_mask = 2 * index->number_mask + 1;
  uint64_t hashes[AHEAD] = {0};
  for (int64_t next = 0; next < names->count + AHEAD; next++) {
    uint64_t *const hash = &hashes[next % AHEAD];
    const int64_t number = next - AHEAD;
    if (number >= 0) {
      uint32_t *const slot = probe(index, names, name_at(names, number), *hash);
      if (*slot == 0) {
        *slot = entry(index, number, *hash);
      } else if (repeats) {
        *repeats = *repeats ? *repeats : BT_NEW(bool, names->count);
        if (!*repeats)
          return false;
        (*repeats)[number] = true;
      }
    }
    if (next < names->count) {
      *hash = hash_of(name_at(names, next));
      __builtin_prefetch(&index->slots[home_of(index, *hash)]);
    }
  }
  return true;
}

bool bt_last_name_ascends(const bt_names *names) {
  if (names->count < 2)
    return true;
  const bt_substring before = name_at(names, names->count - 2),
                     last = name_at(names, names->count - 1);
  return before.length != last.length ? before.length < last.length
                                      : memcmp(before.text, last.text, last.length) < 0;
}

bool bt_name_index_build(bt_name_index *index, const bt_names *names, bool **repeats) {
  return rebuild(index, names, names->count, repeats);
}

int64_t bt_name_index_find(const bt_name_index *index, const bt_names *names, bt_substring name) {
  if (index->size == 0)
    return BT_NOT_FOUND;
  return (int64_t)(*probe(index, names, name, hash_of(name)) & index->number_mask) - 1;
}

int64_t bt_name_index_intern(bt_name_index *index, bt_names *names, bt_substring name) {
  if (2 * names->count >= index->size && !rebuild(index, names, 2 * names->count, NULL))
    return BT_NOT_FOUND;
  const uint64_t hash = hash_of(name);
  uint32_t *const slot = probe(index, names, name, hash);
  if (*slot == 0) {
    if (!bt_names_add(names, name.text, name.length))
      return BT_NOT_FOUND;
    *slot = entry(index, names->count - 1, hash);
  }
  return (int64_t)(*slot & index->number_mask) - 1;
}
