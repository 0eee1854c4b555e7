/* Turns slices into a schedule: each job gets exactly its processing time, in few runs. */
#ifndef BT_IMPROVE_TIMING_SETTLE_H
#define BT_IMPROVE_TIMING_SETTLE_H

#include "improve/allowance.h"
#include "improve/timing/slices.h"

/* Puts each job in turn where bins that are on anyway have room, and opens bins only for the rest.
   A job keeps the slots that it has, as far as it can. If the allowance ends first, some jobs are
   still owed. False means out of memory. */
bool bt_settle(bt_slices *slices, bt_allowance *allowance);

/* The same for settled slices, but a job gives up its slots for fewer and longer runs. The busy
   time never rises. */
bool bt_tidy(bt_slices *slices, bt_allowance *allowance);

bool bt_is_settled(const bt_slices *slices);

/* Of settled slices, as in bt_schedule_cost. */
int64_t bt_excess_time(const bt_slices *slices);

#endif
