/* What a schedule owes to each job. */
#ifndef BT_VERIFIER_SCHEDULE_JOBS_H
#define BT_VERIFIER_SCHEDULE_JOBS_H

#include "events.acsl"
#include "model.h"

#include <stdbool.h>

bool bt_no_job_overlaps(const bt_row *rows, int64_t m, const int32_t *order);

bool bt_processing_is_exact(const bt_job *jobs, int64_t n, const bt_row *rows, int64_t m,
                            const int32_t *order);

#endif
