/* The figures of `savings` as one HTML page, for a reader who will not run the program. */
#ifndef BT_REPORT_SAVINGS_PAGE_H
#define BT_REPORT_SAVINGS_PAGE_H

#include "savings/savings_result.h"

#include <stdio.h>

/* `price` is that of a node-hour, or negative. The caller checks the stream. */
bt_status bt_write_savings_page(FILE *stream, const char *log_name, const bt_savings *savings,
                                double price, bt_error *error);

#endif
