/* The zeroed memory in which the certificate checkers work. */
#ifndef BT_VERIFIER_DRIVER_SCRATCH_H
#define BT_VERIFIER_DRIVER_SCRATCH_H

#include "verdict/evidence.h"

/* False when memory runs out. */
bool bt_add_scratch(bt_evidence *e);

#endif
