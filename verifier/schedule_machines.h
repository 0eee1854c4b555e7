/* What a schedule asks of the machines. */
#ifndef BT_VERIFIER_SCHEDULE_MACHINES_H
#define BT_VERIFIER_SCHEDULE_MACHINES_H

#include "events.acsl"
#include "model.h"

#define BT_OVER_CAPACITY (-1)

int64_t bt_sweep_machines(const bt_job *jobs, int64_t capacity, const bt_row *rows, int64_t m,
                          const int32_t *order);

#endif
