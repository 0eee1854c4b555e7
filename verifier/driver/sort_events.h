/* Sorting for the schedule checker, which confirms the result. Both functions take linear time,
   and return false when memory runs out. */
#ifndef BT_VERIFIER_DRIVER_SORT_EVENTS_H
#define BT_VERIFIER_DRIVER_SORT_EVENTS_H

#include "model.h"

#include <stdbool.h>

/* Sorts by job or by machine, then by time, keeping the order of ties. The events' job or machine
   numbers must lie in [0, 2^31). */
bool bt_sort_events(const bt_row *rows, bool by_job, int32_t *events, int64_t count);

bool bt_sort_times(int64_t *times, int64_t count);

#endif
