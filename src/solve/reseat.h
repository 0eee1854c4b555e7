/* Two ways to bring a fleet to a given number of machines, moving few jobs. */
#ifndef BT_SOLVE_RESEAT_H
#define BT_SOLVE_RESEAT_H

#include "solve/classes.h"

/* Seats the newcomers, given tallest first, and tries a few local moves to leave `target`
   machines on, or fewer if `allow_fewer`. If it gives false, some jobs may have no machine.
   The fleet has room for the target, and for one more machine for each newcomer. */
bool bt_reseat_locally(bt_fleet *fleet, int32_t *newcomers, int64_t count, int32_t target,
                       bool allow_fewer);

/* Seats the fleet's jobs exactly as the bins say, giving each bin the machine that already holds
   most of it. False means out of memory. */
bool bt_reseat_as_bins(bt_fleet *fleet, const bt_classes *classes, const bt_bins *bins);

#endif
