/* A lower bound on the machines that every schedule has on at once. It is computed in exact
   integers, but has no certificate. */
#ifndef BT_IMPROVE_PEAK_BOUND_H
#define BT_IMPROVE_PEAK_BOUND_H

#include "base/instance.h"

/* Whole machines count. -1 means out of memory. */
int64_t bt_peak_bound(const bt_instance *instance, bool no_moves);

#endif
