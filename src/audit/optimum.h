/* What `exact` can tell of an instance's optimum in a given time. */
#ifndef BT_AUDIT_OPTIMUM_H
#define BT_AUDIT_OPTIMUM_H

#include "exact.h"

/* From the integer program alone, and without whole machines. It is -1 if that is out of reach. */
bt_status bt_unaided_optimum(const bt_job *jobs, int64_t n, int64_t capacity, double seconds,
                             const bt_monitor *monitor, int64_t *optimum, bt_error *error);

/* By every means. The busy time and the bound include whole machines. Free the result whatever
   the status. */
bt_status bt_best_known(const bt_instance *instance, double seconds, const bt_monitor *monitor,
                        bt_exact_result *result, bt_error *error);

#endif
