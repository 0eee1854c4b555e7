/* The search of `worst-case`: simulated annealing over instances with their schedules. */
#ifndef BT_AUDIT_INSTANCE_SEARCH_H
#define BT_AUDIT_INSTANCE_SEARCH_H

#include "audit/worst_case.h"

/* Searches until `end`, on the clock of bt_seconds(). It fills in the steps, the run, the instance
   and the rows, none of which is verified. */
bt_status bt_anneal(const bt_worst_case_options *options, double end, bt_worst_case *worst,
                    bt_error *error);

#endif
