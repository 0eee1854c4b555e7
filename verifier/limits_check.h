/* Establishes at run time what every other checker requires of an instance. */
#ifndef BT_VERIFIER_LIMITS_CHECK_H
#define BT_VERIFIER_LIMITS_CHECK_H

#include "model.h"
#include "problem.acsl"

#include <stdbool.h>

/*@ requires readable: \valid_read(jobs + (0 .. n - 1)) && \initialized(jobs + (0 .. n - 1));
    terminates \true;
    assigns \nothing;
    ensures instance_exact: \result <==> is_instance(jobs, n, capacity);
*/
bool bt_is_instance(const bt_job *jobs, int64_t n, int64_t capacity);

#endif
