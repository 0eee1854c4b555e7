/* The verdict's words and exit code. */
#ifndef BT_STANDALONE_PRINT_VERDICT_H
#define BT_STANDALONE_PRINT_VERDICT_H

#include "standalone/details.h"

/* Returns the exit code. The findings add only details. */
int bt_print_verdict(const bt_verdict *verdict, int64_t n, bool json, const bt_findings *findings);

#endif
