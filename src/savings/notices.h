/* What must be said beside the figures of `savings`. */
#ifndef BT_SAVINGS_NOTICES_H
#define BT_SAVINGS_NOTICES_H

#include "savings/savings_result.h"

/* `slack` is the option's text, or NULL. False means out of memory. */
bool bt_add_savings_notices(bt_savings *savings, bool has_starts, const char *slack,
                            bool is_interrupted);

#endif
