/* Sorts a schedule for the checkers. A fault here can only cost the verdict. */
#ifndef BT_VERIFIER_DRIVER_FIND_HINTS_H
#define BT_VERIFIER_DRIVER_FIND_HINTS_H

#include "constraints.h"
#include "schedule/schedule_hints.h"

/* The orders hold only the usable rows. The checker rejects any other before it reads them. */
typedef struct {
  bt_schedule_hints hints;
  int64_t usable;
  int64_t load_count;  /* The periods, and the usable rows if they are repeated. */
  int32_t *first_rows; /* The row that begins each of those. */
} bt_sorted_schedule;

static inline bool bt_row_is_usable(const bt_row *row, int64_t n) {
  return 0 <= row->job && row->job < n && 0 <= row->machine && row->machine < BT_MAX_MACHINES &&
         row->start < row->end;
}

/* False when memory runs out. Free it either way. */
bool bt_sort_schedule(const bt_row *rows, int64_t m, int64_t n, const int64_t *whole_machines,
                      bt_sorted_schedule *sorted);
void bt_sorted_schedule_free(bt_sorted_schedule *sorted);

#endif
