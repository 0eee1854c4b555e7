#include "base/memory.h"

#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>

enum { PAGE = 4096, LARGE_PAGE = 2 << 20, MALLOC_HEADER = 64 };

/* Linux aligns a mapping of whole large pages, so that realloc moves them without splitting them. */
static size_t padded(size_t bytes) {
  if (bytes < LARGE_PAGE)
    return bytes;
  return (bytes + MALLOC_HEADER + LARGE_PAGE - 1) / LARGE_PAGE * LARGE_PAGE - MALLOC_HEADER;
}

/* With small pages, faults are a third of a million-job solve. */
static void *prefer_large_pages(void *array, size_t bytes) {
#ifdef MADV_HUGEPAGE
  if (array && bytes >= LARGE_PAGE) {
    /* Advising part of a mapping would split it, and realloc could then only copy it. */
    const size_t offset = (uintptr_t)array % PAGE;
    madvise((char *)array - offset, bytes + offset, MADV_HUGEPAGE);
  }
#endif
  return array;
}

static bool is_addressable(int64_t count, size_t size) {
  return count >= 0 && (size_t)count <= PTRDIFF_MAX / size;
}

void *bt_allocate(int64_t count, size_t size) {
  if (!is_addressable(count, size))
    return NULL;
  const size_t bytes = padded((count ? (size_t)count : 1) * size);
  return prefer_large_pages(calloc(bytes, 1), bytes);
}

bool bt_grow(void *array_address, int64_t *room, int64_t needed, size_t size) {
  const int64_t wanted = bt_max(needed, bt_max(16, *room * 2));
  if (!is_addressable(wanted, size))
    return false;
  void *array = NULL;
  memcpy(&array, array_address, sizeof array);
  const size_t bytes = padded((size_t)wanted * size);
  array = prefer_large_pages(realloc(array, bytes), bytes);
  if (!array)
    return false;
  memcpy(array_address, &array, sizeof array);
  *room = wanted;
  return true;
}
