/* How many machines a list of rows has on, over time. */
#ifndef BT_PLACE_MACHINES_ON_H
#define BT_PLACE_MACHINES_ON_H

#include "base/instance.h"

/* So many are on from `time` until the next step. */
typedef struct {
  int64_t time, machines;
} bt_machines_step;

/* Times rise strictly, and the last step has none on. Release it with free(steps). */
typedef struct {
  bt_machines_step *steps;
  int64_t count, room;
} bt_machines_on;

/* Rows of jobs outside [0, n) count for nothing. `whole_machines` may be NULL. In both functions,
   false means out of memory. */
bool bt_find_machines_on(const bt_rows *rows, int64_t n, const int64_t *whole_machines,
                         bt_machines_on *on);
bool bt_add_machines_on(bt_machines_on *sum, const bt_machines_on *more);

#endif
