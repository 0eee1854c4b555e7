#include "place/running_classes.h"

#include "base/memory.h"

#include <stdlib.h>

uint32_t bt_class_of(const bt_classes *classes, int64_t height) {
  uint32_t first = 0;
  for (uint32_t count = classes->count; count > 1; count -= count / 2)
    if (classes->classes[first + count / 2].height >= (uint64_t)height)
      first += count / 2;
  return first;
}

void bt_classes_remove(bt_classes *classes, int64_t height, int64_t capacity) {
  classes->has_empty |= --classes->classes[bt_class_of(classes, height)].count == 0;
  classes->items--;
  classes->huge_items -= bt_height_is_huge(height, capacity);
  classes->total_height -= height;
}

static bool merge(bt_classes *classes, const bt_job_place *places, const int32_t *jobs,
                  int64_t count) {
  if (!BT_RESERVE(classes->spare, classes->spare_room, classes->count + count))
    return false;
  bt_class *const merged = classes->spare;
  uint32_t size = 0;
  uint32_t old = 0;
  for (int64_t added = 0; old < classes->count || added < count;) {
    bt_class next = {added < count ? (uint64_t)places[jobs[added]].height : 0, 1};
    if (old < classes->count && classes->classes[old].height >= next.height)
      next = classes->classes[old++];
    else
      added++;
    if (size && merged[size - 1].height == next.height)
      merged[size - 1].count += next.count;
    else if (next.count)
      merged[size++] = next;
  }
  const int64_t room = classes->spare_room;
  classes->spare = classes->classes;
  classes->spare_room = classes->room;
  classes->classes = merged;
  classes->room = room;
  classes->count = size;
  classes->has_empty = false;
  return true;
}

bool bt_classes_add(bt_classes *classes, const bt_placement *placement, const int32_t *jobs,
                    int64_t count) {
  for (int64_t i = 0; i < count; i++) {
    classes->huge_items +=
        bt_height_is_huge(placement->places[jobs[i]].height, placement->capacity);
    classes->total_height += placement->places[jobs[i]].height;
  }
  classes->items += count;
  for (; count > 0 && classes->count > 0; jobs++, count--) {
    const int64_t height = placement->places[*jobs].height;
    bt_class *const own = &classes->classes[bt_class_of(classes, height)];
    if (own->height != (uint64_t)height)
      break;
    own->count++;
  }
  return count == 0 || merge(classes, placement->places, jobs, count);
}

int64_t bt_classes_least_bins(const bt_classes *classes, int64_t capacity) {
  return bt_max(bt_max(classes->items > 0, classes->huge_items),
                (int64_t)((classes->total_height + capacity - 1) / capacity));
}

void bt_classes_drop_empty(bt_classes *classes) {
  if (!classes->has_empty)
    return;
  uint32_t kept = 0;
  for (uint32_t c = 0; c < classes->count; c++)
    if (classes->classes[c].count > 0)
      classes->classes[kept++] = classes->classes[c];
  classes->count = kept;
  classes->has_empty = false;
}

static void free_ffd_memory(bt_classes *classes) {
  free(classes->unpacked);
  free(classes->patterns);
  free(classes->entries);
}

bool bt_classes_pack(bt_classes *classes, int64_t capacity, bt_bins *bins) {
  if (classes->items > classes->ffd_room) {
    free_ffd_memory(classes);
    classes->ffd_room = 2 * classes->items;
    classes->unpacked = BT_NEW(bt_unpacked, classes->ffd_room);
    classes->patterns = BT_NEW(bt_pattern, classes->ffd_room);
    classes->entries = BT_NEW(bt_entry, classes->ffd_room);
  }
  if (!classes->unpacked || !classes->patterns || !classes->entries)
    return false;
  bt_packing size;
  bt_ffd(classes->classes, classes->count, (uint64_t)capacity, classes->unpacked, classes->patterns,
         classes->entries, &size);
  *bins = (bt_bins){size, classes->patterns, classes->entries};
  return true;
}

void bt_classes_free(bt_classes *classes) {
  free(classes->classes);
  free(classes->spare);
  free_ffd_memory(classes);
  *classes = (bt_classes){0};
}
