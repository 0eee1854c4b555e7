/* The checker of stretch certificates, in which each stretch of time has its own weights. */
#ifndef BT_VERIFIER_CERTIFICATE_STRETCHES_H
#define BT_VERIFIER_CERTIFICATE_STRETCHES_H

#include "certificate/rigid_loads.h"

/* Any `prices` are sound. The best for a job is the cost of the dearest slot that it needs. */
/*@ requires certificate: BT_HAS_STRETCHES && BT_READABLE(prices, n);
    requires scratch: BT_WRITABLE(loads, count);
    requires zeroed: \forall integer s; 0 <= s < count ==>
      loads[s].machines == 0 && loads[s].room == 0;
    terminates \true;
    assigns loads[0 .. count - 1].machines, loads[0 .. count - 1].room;
    ensures certificate_sound: \result.fault == BT_CERTIFICATE_ACCEPTED ==>
      is_lower_bound(jobs, n, capacity, \result.bound);
*/
bt_bound bt_check_stretches(const bt_job *jobs, int64_t n, int64_t capacity,
                            const bt_stretch *stretches, int64_t count, const bt_term *terms,
                            int64_t term_count, const int64_t *prices, bt_rigid_load *loads);

#endif
