/* The checker of named-slots certificates, which give the paper's five lower bounds. */
#ifndef BT_VERIFIER_CERTIFICATE_NAMED_SLOTS_H
#define BT_VERIFIER_CERTIFICATE_NAMED_SLOTS_H

#include "certificate/certificate.h"
#include "lemmas/context.h"

/* Jobs in order of arrival cost little more than O(1) each, and others O(log count). */
/*@ requires instance: BT_HAS_INSTANCE;
    requires intervals: 0 <= count <= BT_MAX_CERTIFICATE_ITEMS && BT_READABLE(intervals, count);
    requires scratch: BT_WRITABLE(before, count + 1) && BT_WRITABLE(own, n);
    requires zeroed: \forall integer j; 0 <= j < n ==> own[j] == 0;
    terminates \true;
    assigns before[0 .. count], own[0 .. n - 1];
    ensures certificate_sound: \result.fault == BT_CERTIFICATE_ACCEPTED ==>
      is_lower_bound(jobs, n, capacity, \result.bound);
*/
bt_bound bt_check_named_slots(const bt_job *jobs, int64_t n, int64_t capacity,
                              const bt_named_interval *intervals, int64_t count, int64_t rule,
                              int64_t k, uint64_t *before, uint64_t *own);

#endif
