/* What a search may spend: counted work, so that a run repeats, and perhaps also time. */
#ifndef BT_IMPROVE_BUDGET_H
#define BT_IMPROVE_BUDGET_H

#include "base/monitor.h"

typedef struct bt_budget {
  struct bt_budget *whole; /* The budget that this is a part of, if any. */
  const bt_monitor *monitor;
  const char *stage;   /* If not NULL, the progress of this budget is reported under this name. */
  int64_t work, spent; /* A unit is roughly a nanosecond. */
  double start, deadline; /* A deadline of 0 means none. */
} bt_budget;

/* All that a search of so many entries may spend from now on. */
bt_budget bt_budget_for(int64_t entries, double deadline, const bt_monitor *monitor);

/* Keeps so many seconds before the deadline, if there is one, for what follows the search. */
void bt_budget_end_early(bt_budget *budget, double seconds);

/* A share, from 0 to 1, of what is left of `whole`, with at most `most` work. */
bt_budget bt_budget_part(bt_budget *whole, double share, double most);

/* The budget that is part of no other. */
const bt_budget *bt_budget_root(const bt_budget *budget);

void bt_spend(bt_budget *budget, int64_t work);

/* The work that is left or, if less, that the time left allows at the pace so far. */
double bt_budget_left(const bt_budget *budget);

/* The share that is gone. It is 1 after an interruption. */
double bt_budget_used(const bt_budget *budget);

static inline bool bt_budget_is_left(const bt_budget *budget) {
  return bt_budget_used(budget) < 1;
}

#endif
