/* What a search may spend: counted work, so that a run repeats, and perhaps also time. */
#ifndef BT_IMPROVE_ALLOWANCE_H
#define BT_IMPROVE_ALLOWANCE_H

#include "base/monitor.h"

typedef struct bt_allowance {
  struct bt_allowance *whole; /* The allowance that this is a part of, if any. */
  const bt_monitor *monitor;
  const char *stage; /* If not NULL, the progress of this allowance is reported under this name. */
  int64_t work, spent;    /* A unit is roughly a nanosecond. */
  double start, deadline; /* A deadline of 0 means none. */
} bt_allowance;

/* All that a search of so many entries may spend from now on. */
bt_allowance bt_allowance_for(int64_t entries, double deadline, const bt_monitor *monitor);

/* Keeps so many seconds before the deadline, if there is one, for what follows the search. */
void bt_allowance_end_early(bt_allowance *allowance, double seconds);

/* A share, from 0 to 1, of what is left of `whole`, with at most `most` work. */
bt_allowance bt_allowance_part(bt_allowance *whole, double share, double most);

/* The allowance that is part of no other. */
const bt_allowance *bt_allowance_root(const bt_allowance *allowance);

void bt_spend(bt_allowance *allowance, int64_t work);

/* The work that is left or, if less, that the time left allows at the pace so far. */
double bt_allowance_left(const bt_allowance *allowance);

/* The share that is gone. It is 1 after an interruption. */
double bt_allowance_used(const bt_allowance *allowance);

static inline bool bt_allowance_is_left(const bt_allowance *allowance) {
  return bt_allowance_used(allowance) < 1;
}

#endif
