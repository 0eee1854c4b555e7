#include "core/ffd.h"

enum { SHORT_SCAN = 24 };

static inline uint32_t next_in_stock(bt_stock *stock, uint32_t m, uint32_t from) {
  uint32_t c = from;
  while (c < m && stock[c].left == 0) {
    const uint32_t next = stock[c].next;
    if (next < m && stock[next].left == 0)
      stock[c].next = stock[next].next;
    c = stock[c].next;
  }
  return c;
}

static inline uint32_t first_within(const bt_class *classes, uint32_t m, uint32_t from,
                                    uint64_t room) {
  uint32_t low = from;
  uint32_t size = m - from;
  while (size > 1) {
    const uint32_t half = size / 2;
    low = classes[low + half - 1].height > room ? low + half : low;
    size -= half;
  }
  return low;
}

static inline uint32_t next_fitting(const bt_class *classes, uint32_t m, bt_stock *stock,
                                    uint32_t from, uint64_t room) {
  if (from == m || classes[m - 1].height > room)
    return m;
  if (m - from > SHORT_SCAN)
    return next_in_stock(stock, m, first_within(classes, m, from, room));
  uint32_t c = from;
  while (c < m && (classes[c].height > room || stock[c].left == 0))
    c++;
  return c;
}

static inline uint32_t copies_that_fit(uint64_t height, uint32_t left, uint64_t room) {
  if (left == 1 || height == 0)
    return left;
  const uint64_t most = room / height;
  return most < left ? (uint32_t)most : left;
}

bt_packing bt_ffd(const bt_class *classes, uint32_t m, uint64_t capacity, bt_stock *stock,
                  bt_pattern *patterns, bt_entry *entries) {
  for (uint32_t c = 0; c < m; c++) {
    stock[c].left = classes[c].count;
    stock[c].next = c + 1;
  }
  bt_packing packing = {0, 0};
  uint32_t end = 0;
  uint32_t first = 0;
  while (first < m) {
    const uint32_t begin = end;
    uint64_t room = capacity;
    uint32_t c = first;
    do {
      const uint32_t copies = copies_that_fit(classes[c].height, stock[c].left, room);
      stock[c].left -= copies;
      room -= copies * classes[c].height;
      entries[end].class_index = c;
      entries[end].copies = copies;
      end++;
      c = next_fitting(classes, m, stock, c + 1, room);
    } while (c < m);
    uint32_t more = 0;
    if (stock[first].left > 0) {
      more = BT_MAX_JOBS;
      for (uint32_t e = begin; e < end; e++) {
        const uint32_t most = stock[entries[e].class_index].left / entries[e].copies;
        more = most < more ? most : more;
      }
      for (uint32_t e = begin; e < end; e++)
        stock[entries[e].class_index].left -= more * entries[e].copies;
    }
    patterns[packing.patterns].repeat = more + 1;
    patterns[packing.patterns].begin = begin;
    patterns[packing.patterns].end = end;
    packing.patterns++;
    packing.bins += more + 1;
    while (first < m && stock[first].left == 0)
      first++;
  }
  return packing;
}
