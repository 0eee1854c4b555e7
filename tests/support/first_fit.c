#include "support/first_fit.h"

#include "base/memory.h"

#include <stdlib.h>

static int taller_first(const void *left, const void *right) {
  const int64_t a = *(const int64_t *)left, b = *(const int64_t *)right;
  return (a < b) - (a > b);
}

int64_t bt_literal_ffd(int64_t *heights, int64_t count, int64_t capacity, int64_t *bin_of) {
  int64_t *loads = BT_NEW(int64_t, count);
  if (!loads)
    abort();
  qsort(heights, (size_t)count, sizeof *heights, taller_first);
  int64_t bins = 0;
  for (int64_t item = 0; item < count; item++) {
    int64_t bin = 0;
    while (loads[bin] + heights[item] > capacity)
      bin++;
    loads[bin] += heights[item];
    bin_of[item] = bin;
    bins = bt_max(bins, bin + 1);
  }
  free(loads);
  return bins;
}
