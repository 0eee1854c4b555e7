/* `busytime savings`: from a cluster's log to verified schedules for each pool. See spec/savings.md. */
#ifndef BT_SAVINGS_SAVINGS_H
#define BT_SAVINGS_SAVINGS_H

#include "io/read_options.h"
#include "pipeline/request.h"
#include "savings/savings_result.h"

/* `nodes_path` may be NULL. Of the request, only the seed and the seconds count. Free the savings
   whatever the status. */
bt_status bt_find_savings(const char *log_path, const char *nodes_path, bt_read_options options,
                          const bt_request *request, const bt_monitor *monitor, bt_savings *savings,
                          bt_error *error);

#endif
