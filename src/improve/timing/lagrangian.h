/* The search in time. Each job offers a price for a slot, which rises while it is owed time; each
   slice runs the jobs whose prices best exceed the cost of their bins. It is an augmented
   Lagrangian method for the LP that has a variable for each cell and set of jobs. */
#ifndef BT_IMPROVE_TIMING_LAGRANGIAN_H
#define BT_IMPROVE_TIMING_LAGRANGIAN_H

#include "base/random.h"
#include "improve/allowance.h"
#include "improve/timing/slices.h"

/* Spends the allowance, and leaves the jobs owed little either way. False means out of memory. */
bool bt_run_lagrangian(bt_slices *slices, bt_random *random, bt_allowance *allowance);

#endif
