#include "support/first_fit.h"

#include "base/memory.h"
#include "paper/paper.h"

#include <stdlib.h>

int64_t bt_literal_ffd(int64_t *heights, int64_t count, int64_t capacity, int64_t *bin_of) {
  bt_paper_item *const items = BT_NEW(bt_paper_item, count);
  if (!items)
    abort();
  for (int64_t i = 0; i < count; i++)
    items[i] = (bt_paper_item){.job = i, .height = heights[i]};
  const int64_t bins = bt_first_fit_decreasing(items, count, capacity, bin_of);
  for (int64_t i = 0; i < count; i++) {
    heights[i] = items[i].height;
    bin_of[i] = items[i].bin;
  }
  free(items);
  return bins;
}
