/* The search for a schedule without moves, by simulated annealing. */
#ifndef BT_IMPROVE_NO_MOVES_ANNEALING_H
#define BT_IMPROVE_NO_MOVES_ANNEALING_H

#include "base/instance.h"
#include "base/random.h"
#include "improve/allowance.h"
#include "improve/schedule_cost.h"

/* Starts from the logged timing, or else from the arrivals, and appends a row for each job that
   has work. With a `limit` on the machines that are on, a lower peak comes before a lower busy
   time until the limit is kept. A busy time of `enough` within the limit ends the search.
   Some job must have work. `cost` gets no excess, and a peak of at least the limit.
   False means out of memory. */
bool bt_search_without_moves(const bt_instance *instance, int64_t limit, int64_t enough,
                             bt_random *random, bt_allowance *allowance, bt_rows *rows,
                             bt_schedule_cost *cost);

#endif
