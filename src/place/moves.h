/* Ways to bring a placement to a given number of machines, moving few jobs. */
#ifndef BT_PLACE_MOVES_H
#define BT_PLACE_MOVES_H

#include "place/running_classes.h"

/* Places the entering jobs, given tallest first, so as to have `target` machines on, or fewer if
   `allow_fewer`. The placement has room for the target, and for one more machine for each job. */
void bt_place_entering(bt_placement *placement, int32_t *entering, int64_t count, int32_t target,
                       bool allow_fewer);

/* Moves single jobs so that free room comes together, until at most `target` machines are on or no
   move helps. Needs the index by room. */
void bt_gather_room(bt_placement *placement, int32_t target);

/* Tries chains of moves to leave `target` machines on, or fewer if `allow_fewer`. If it gives false,
   some jobs may have no machine. */
bool bt_move_locally(bt_placement *placement, int32_t target, bool allow_fewer);

/* Places the placement's jobs exactly as the bins say, giving each bin the machine that already holds
   most of it. False means out of memory. */
bool bt_move_to_bins(bt_placement *placement, const bt_classes *classes, const bt_bins *bins);

#endif
