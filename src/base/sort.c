#include "base/sort.h"

#include "base/memory.h"

#include <stdlib.h>

enum { DIGIT_BITS = 11, DIGITS = 1 << DIGIT_BITS, HALF_BITS = 32, SHORT_ARRAY = 48 };

typedef struct {
  const char *first;
  size_t stride;
} key_column;

static int64_t key_of(key_column keys, int32_t index) {
  return *(const int64_t *)(const void *)(keys.first + (size_t)index * keys.stride);
}

static void insertion_sort(int32_t *order, int64_t count, key_column keys) {
  for (int64_t i = 1; i < count; i++) {
    const int32_t index = order[i];
    const int64_t key = key_of(keys, index);
    int64_t at = i;
    for (; at > 0 && key_of(keys, order[at - 1]) > key; at--)
      order[at] = order[at - 1];
    order[at] = index;
  }
}

static void distribute(const uint64_t *from, uint64_t *to, int64_t count, int shift) {
  uint32_t next[DIGITS] = {0};
  for (int64_t i = 0; i < count; i++)
    next[(from[i] >> shift) % DIGITS]++;
  uint32_t total = 0;
  for (int digit = 0; digit < DIGITS; digit++) {
    const uint32_t size = next[digit];
    next[digit] = total;
    total += size;
  }
  for (int64_t i = 0; i < count; i++)
    to[next[(from[i] >> shift) % DIGITS]++] = from[i];
}

/* Half a key and its index share one word, which halves the memory that each pass moves. */
static void sort_by_half(int32_t *order, int64_t count, key_column keys, int64_t least, int shift,
                         uint64_t range, uint64_t *words) {
  uint64_t *spare = words + count;
  for (int64_t i = 0; i < count; i++) {
    const uint64_t offset = (uint64_t)key_of(keys, order[i]) - (uint64_t)least;
    words[i] = offset >> shift << HALF_BITS | (uint32_t)order[i];
  }
  for (int bit = 0; bit < HALF_BITS && range >> shift >> bit; bit += DIGIT_BITS) {
    distribute(words, spare, count, HALF_BITS + bit);
    uint64_t *const sorted = spare;
    spare = words;
    words = sorted;
  }
  for (int64_t i = 0; i < count; i++)
    order[i] = (int32_t)(uint32_t)words[i];
}

bool bt_sort_indexes(int32_t *order, int64_t count, const int64_t *keys, size_t stride) {
  const key_column column = {(const char *)keys, stride};
  if (count <= SHORT_ARRAY) {
    insertion_sort(order, count, column);
    return true;
  }
  int64_t least = INT64_MAX;
  int64_t greatest = INT64_MIN;
  bool sorted = true;
  for (int64_t i = 0; i < count; i++) {
    const int64_t key = key_of(column, order[i]);
    sorted &= key >= greatest;
    least = bt_min(least, key);
    greatest = bt_max(greatest, key);
  }
  if (sorted)
    return true;
  uint64_t *const words = BT_NEW(uint64_t, 2 * count);
  if (!words)
    return false;
  const uint64_t range = (uint64_t)greatest - (uint64_t)least;
  sort_by_half(order, count, column, least, 0, range, words);
  if (range >> HALF_BITS)
    sort_by_half(order, count, column, least, HALF_BITS, range, words);
  free(words);
  return true;
}

int32_t *bt_sorted_indexes(int64_t count, const int64_t *keys, size_t stride) {
  int32_t *const order = BT_NEW(int32_t, count);
  if (!order)
    return NULL;
  for (int64_t i = 0; i < count; i++)
    order[i] = (int32_t)i;
  if (bt_sort_indexes(order, count, keys, stride))
    return order;
  free(order);
  return NULL;
}
