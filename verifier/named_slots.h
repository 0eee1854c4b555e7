/* The checker of named-slots certificates, which give the paper's five lower bounds. */
#ifndef BT_NAMED_SLOTS_H
#define BT_NAMED_SLOTS_H

#include "certificate.h"

/* `before` has count + 1 zeroed cells and `own` has n. Jobs in order of arrival cost O(1) each, and
   others O(log count). */
bt_bound bt_check_named_slots(const bt_job *jobs, int64_t n, int64_t capacity,
                              const bt_named_interval *intervals, int64_t count, int64_t rule,
                              int64_t parameter, uint64_t *before, uint64_t *own);

#endif
