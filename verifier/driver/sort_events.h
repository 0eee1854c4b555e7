/* Sorts events for the schedule checker, which confirms the result. */
#ifndef BT_VERIFIER_DRIVER_SORT_EVENTS_H
#define BT_VERIFIER_DRIVER_SORT_EVENTS_H

#include "model.h"

#include <stdbool.h>

/* Sorts by job or by machine, then by time, keeping the order of ties. The events' job or machine
   numbers must lie in [0, 2^31). Takes linear time. False when memory runs out. */
bool bt_sort_events(const bt_row *rows, bool by_job, int32_t *events, int64_t count);

#endif
