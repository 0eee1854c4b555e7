/* The running jobs as FFD's classes, for heights that are not known in advance. */
#ifndef BT_PLACE_RUNNING_CLASSES_H
#define BT_PLACE_RUNNING_CLASSES_H

#include "base/int128.h"
#include "place/layout.h"
#include "place/placement.h"

/* A zeroed one is empty. */
typedef struct {
  bt_class *classes, *spare;
  int64_t room, spare_room;
  uint32_t count;
  int64_t items, huge_items;
  bt_int128 total_height;
  bool has_empty; /* Some class may have no item. */

  bt_unpacked *unpacked; /* FFD's memory, each with room for ffd_room. */
  bt_pattern *patterns;
  bt_entry *entries;
  int64_t ffd_room;
} bt_classes;

/* The height must be there. */
uint32_t bt_class_of(const bt_classes *classes, int64_t height);
void bt_classes_remove(bt_classes *classes, int64_t height, int64_t capacity);
/* Adds jobs, given tallest first. False means out of memory. */
bool bt_classes_add(bt_classes *classes, const bt_placement *placement, const int32_t *jobs,
                    int64_t count);
/* No packing has fewer bins. */
int64_t bt_classes_least_bins(const bt_classes *classes, int64_t capacity);
/* A packer takes no empty class. */
void bt_classes_drop_empty(bt_classes *classes);
bool bt_classes_pack(bt_classes *classes, int64_t capacity, bt_bins *bins);
void bt_classes_free(bt_classes *classes);

#endif
