/* What `savings` prints. `price` is negative, and `folder` NULL, where not given. */
#ifndef BT_CLI_SAVINGS_SUMMARY_H
#define BT_CLI_SAVINGS_SUMMARY_H

#include "savings/savings_result.h"

#include <jansson.h>

void bt_print_savings(FILE *stream, const bt_savings *savings, double price, const char *folder);

/* NULL means out of memory. */
json_t *bt_savings_as_json(const bt_savings *savings, double price, const char *folder);

#endif
