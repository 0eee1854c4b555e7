/* What a cluster may ask of a schedule beyond feasibility. constraints.acsl defines each. */
#ifndef BT_CONSTRAINTS_H
#define BT_CONSTRAINTS_H

#include <stdbool.h>
#include <stdint.h>

/* A zeroed one asks nothing. */
typedef struct bt_constraints {
  bool no_moves;    /* Each job runs in one stretch, on one machine. */
  int64_t machines; /* At most this many are on in any slot; 0 for no limit. */
  /* Job j takes whole_machines[j] machines to itself whenever it runs. NULL if none takes any. */
  const int64_t *whole_machines;
} bt_constraints;

#endif
