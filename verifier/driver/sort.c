#include "driver/sort.h"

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

static bool is_sorted(const int32_t *order, int64_t count, key_column keys) {
  int64_t next = 1;
  while (next < count && key_of(keys, order[next - 1]) <= key_of(keys, order[next]))
    next++;
  return next == count;
}

typedef struct {
  int64_t least, greatest;
} key_range;

static key_range gather_keys(const int32_t *order, int64_t count, key_column keys,
                             uint64_t *words) {
  key_range range = {INT64_MAX, INT64_MIN};
  for (int64_t i = 0; i < count; i++) {
    const int64_t key = key_of(keys, order[i]);
    range.least = key < range.least ? key : range.least;
    range.greatest = key > range.greatest ? key : range.greatest;
    words[i] = (uint64_t)key;
  }
  return range;
}

/* Half a key and its index share one word, which halves the memory that each pass moves.
   Returns whether the keys differ in a higher half. */
static bool sort_by_half(int32_t *order, int64_t count, key_column keys, int shift,
                         uint64_t *words) {
  const key_range ends = gather_keys(order, count, keys, words);
  const uint64_t range = (uint64_t)ends.greatest - (uint64_t)ends.least;
  for (int64_t i = 0; i < count; i++)
    words[i] = (words[i] - (uint64_t)ends.least) >> shift << HALF_BITS | (uint32_t)order[i];
  uint64_t *spare = words + count;
  for (int bit = 0; bit < HALF_BITS && range >> shift >> bit; bit += DIGIT_BITS) {
    distribute(words, spare, count, HALF_BITS + bit);
    uint64_t *const sorted = spare;
    spare = words;
    words = sorted;
  }
  for (int64_t i = 0; i < count; i++)
    order[i] = (int32_t)(uint32_t)words[i];
  return range >> shift >> HALF_BITS != 0;
}

bool bt_sort_indexes(int32_t *order, int64_t count, const int64_t *keys, size_t stride) {
  const key_column column = {(const char *)keys, stride};
  if (count <= SHORT_ARRAY) {
    insertion_sort(order, count, column);
    return true;
  }
  if (is_sorted(order, count, column))
    return true;
  uint64_t *const words = calloc(2 * (size_t)count, sizeof *words);
  if (!words)
    return false;
  if (sort_by_half(order, count, column, 0, words))
    sort_by_half(order, count, column, HALF_BITS, words);
  free(words);
  return true;
}

int32_t *bt_sorted_indexes(int64_t count, const int64_t *keys, size_t stride) {
  int32_t *const order = calloc((size_t)count + 1, sizeof *order);
  if (!order)
    return NULL;
  for (int64_t i = 0; i < count; i++)
    order[i] = (int32_t)i;
  if (bt_sort_indexes(order, count, keys, stride))
    return order;
  free(order);
  return NULL;
}
