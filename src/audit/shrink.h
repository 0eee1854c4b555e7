/* Makes an instance that violates a claim as small as it can be while it still does. */
#ifndef BT_AUDIT_SHRINK_H
#define BT_AUDIT_SHRINK_H

#include "audit/check_claims.h"

typedef struct {
  bt_instance instance; /* Its jobs keep their names. */
  char detail[BT_DETAIL_SIZE];
  /* The violation goes away if any job is dropped, any window is narrowed by a slot, or any
     processing time or height is lowered by 1. False if time ran out first. */
  bool minimal;
} bt_witness;

/* The caller has set the witness's detail, and frees its instance whatever the status. */
bt_status bt_shrink(const bt_solvers *solvers, bt_claim claim, const bt_instance *instance,
                    double seconds, bt_witness *witness, bt_error *error);

#endif
