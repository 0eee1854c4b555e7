/* Two ways to bring a placement to a given number of machines, moving few jobs. */
#ifndef BT_PLACE_MOVES_H
#define BT_PLACE_MOVES_H

#include "place/running_classes.h"

/* Seats the newcomers, given tallest first, and tries a few local moves to leave `target`
   machines on, or fewer if `allow_fewer`. If it gives false, some jobs may have no machine.
   The placement has room for the target, and for one more machine for each newcomer. */
bool bt_move_locally(bt_placement *placement, int32_t *newcomers, int64_t count, int32_t target,
                     bool allow_fewer);

/* Seats the placement's jobs exactly as the bins say, giving each bin the machine that already holds
   most of it. False means out of memory. */
bool bt_move_to_bins(bt_placement *placement, const bt_classes *classes, const bt_bins *bins);

#endif
