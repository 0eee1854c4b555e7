/* "For every trigger, P" says just P, but the prover looks at P only once it has seen a trigger.
   That keeps a costly invariant out of the goals that merely pass it on. */
#ifndef BT_CORE_GREEDY_TRIGGER_H
#define BT_CORE_GREEDY_TRIGGER_H

#include "model.h"

//@ predicate is_trigger(integer x) = 0 <= x <= BT_MAX_JOBS;

#endif
