/* Jobs with their names, and lists of rows. A zeroed one of either is empty. */
#ifndef BT_BASE_INSTANCE_H
#define BT_BASE_INSTANCE_H

#include "base/names.h"
#include "model.h"

typedef struct {
  bt_job *jobs;
  int64_t count, room;
  bt_names ids; /* One for each job, in UTF-8. */
  int64_t capacity;
  int64_t height_scale; /* Heights and capacity are the user's numbers times this; 0 means 1. */
} bt_instance;

typedef struct {
  bt_row *rows;
  int64_t count, room;
} bt_rows;

/* A NULL id numbers the job from 1. Nothing is validated. False means out of memory. */
bool bt_instance_add(bt_instance *instance, bt_job job, const char *id);

/* Restates the instance in the huge-tiny model: capacity 1, height 1 if huge and else 0. */
void bt_instance_to_huge_tiny(bt_instance *instance);
void bt_instance_free(bt_instance *instance);

bool bt_rows_add(bt_rows *rows, bt_row row);
void bt_rows_free(bt_rows *rows);

static inline bool bt_height_is_huge(int64_t height, int64_t capacity) {
  return height > capacity / 2;
}

#endif
