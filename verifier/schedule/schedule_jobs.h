/* What a schedule owes to each job. */
#ifndef BT_VERIFIER_SCHEDULE_SCHEDULE_JOBS_H
#define BT_VERIFIER_SCHEDULE_SCHEDULE_JOBS_H

#include "model.h"
#include "schedule/events.acsl"
#include "schedule/lemmas/lengths.h"

#include <stdbool.h>

/*@ requires rows: are_in_range(rows, m);
    requires readable: BT_READABLE(rows, m) && BT_READABLE(order, m);
    requires sorted: is_sorted(rows, 1, order, 0, m);
    terminates \true;
    assigns \nothing;
    ensures exact: \result <==> \forall integer j, t; copies(rows, m, j, t) <= 1;
*/
bool bt_no_job_overlaps(const bt_row *rows, int64_t m, const int32_t *order);

/*@ requires rows: 0 <= n && are_in_range(rows, m) && name_jobs(rows, m, n);
    requires readable: BT_READABLE(jobs, n) && BT_READABLE(rows, m) && BT_READABLE(order, m);
    requires sorted: is_sorted(rows, 1, order, 0, m);
    terminates \true;
    assigns \nothing;
    ensures exact: \result <==> have_exact_lengths(jobs, n, rows, m);
*/
bool bt_processing_is_exact(const bt_job *jobs, int64_t n, const bt_row *rows, int64_t m,
                            const int32_t *order);

#endif
