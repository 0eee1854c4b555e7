/* Arrays with checked sizes. Release them with free(). */
#ifndef BT_BASE_MEMORY_H
#define BT_BASE_MEMORY_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/* Zeroed. NULL only when memory runs out, even for a count of 0. */
void *bt_allocate(int64_t count, size_t size);

bool bt_grow(void *array_address, int64_t *room, int64_t needed, size_t size);

#define BT_NEW(type, count) ((type *)bt_allocate((count), sizeof(type)))

/* Makes room in `array` for `needed` elements, which are not zeroed. On failure it gives false,
   and the array is as it was. */
#define BT_RESERVE(array, room, needed)                                                            \
  ((needed) <= (room) || bt_grow(&(array), &(room), (needed), sizeof *(array)))

#define BT_LENGTH(array) ((int64_t)(sizeof(array) / sizeof *(array)))

static inline int64_t bt_min(int64_t a, int64_t b) {
  return a < b ? a : b;
}

static inline int64_t bt_max(int64_t a, int64_t b) {
  return a > b ? a : b;
}

#endif
