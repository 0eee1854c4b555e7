/* An offset is a time counted from -BT_TIME_LIMIT, so it is never negative. Keeping the sweep's
   working memory unsigned also tells the prover that it is apart from the jobs and events. */
#ifndef BT_CORE_GREEDY_OFFSET_H
#define BT_CORE_GREEDY_OFFSET_H

#include "model.h"

/* Later than every deadline: 2^63. */
#define BT_END_OF_TIME 9223372036854775808UL
#define BT_OFFSET(time) ((uint64_t)((time) + BT_TIME_LIMIT))
#define BT_TIME(offset) ((int64_t)(offset)-BT_TIME_LIMIT)

/*@ assigns \nothing;
    ensures least: \result == \min(a, b); */
static inline uint64_t bt_lesser(uint64_t a, uint64_t b) {
  return a < b ? a : b;
}

/*@ assigns \nothing;
    ensures greatest: \result == \max(a, b); */
static inline uint64_t bt_greater(uint64_t a, uint64_t b) {
  return a > b ? a : b;
}

#endif
