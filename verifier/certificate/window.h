/* A job's window, measured. */
#ifndef BT_VERIFIER_CERTIFICATE_WINDOW_H
#define BT_VERIFIER_CERTIFICATE_WINDOW_H

#include "lemmas/work.h"

/*@ requires job: BT_HAS_INSTANCE && 0 <= j < n;
    terminates \true;
    assigns \nothing;
    ensures exact: \result == overlap(jobs, j, start, end);
*/
int64_t bt_overlap(const bt_job *jobs, int64_t j, int64_t start, int64_t end)
    /*@ ghost (int64_t n, int64_t capacity) */;

/*@ requires job: BT_HAS_INSTANCE && 0 <= j < n;
    terminates \true;
    assigns \nothing;
    ensures exact: \result == slack(jobs, j) && 0 <= \result;
*/
int64_t bt_slack(const bt_job *jobs, int64_t j) /*@ ghost (int64_t n, int64_t capacity) */;

#endif
