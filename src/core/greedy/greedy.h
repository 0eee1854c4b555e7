/* The paper's greedy algorithms for the huge-tiny case, in O(n log n) time. */
#ifndef BT_CORE_GREEDY_GREEDY_H
#define BT_CORE_GREEDY_GREEDY_H

#include "core/greedy/turns.h"

enum { BT_OUT_OF_ROOM = -1, BT_BAD_ORDERS = -2 };

/*@ predicate left_allocated(bt_batches *b, bt_queues *s, uint64_t *left, integer n, integer m) =
      edf_allocated(&s->orders, &s->heaps, left, b->owned.pieces, n, m) &&
      \base_addr(left) != \base_addr(b->tree.nodes) &&
      \base_addr(left) != \base_addr(b->owned.in_gap);
*/

/* Writes a timing of n jobs to `log`, and gives the number of events. The m jobs above
   `huge_above` in height count as huge. With `foresight` this is G, and without it Ĝ; with no
   huge job either gives the least span. With `eager`, tiny jobs run as soon as they arrive.
   All other memory is zeroed scratch, and each array is a block of its own. */
/*@ requires greedy_allocated(b, s, log, n, m, room, leaves) && left_allocated(b, s, left, n, m);
    requires greedy_initialized(b, s, log, n, m, room, leaves) && \initialized(left + (0 .. n - 1));
    requires heaps_zeroed(&s->heaps, n) && tree_zeroed(&b->tree, leaves);
    requires owned_zeroed(&b->owned, n, m) && log->count == 0 && log->open == 0;
    assigns BT_SWEEP_CELLS(s, log, n, room), BT_TREE_CELLS(&b->tree, leaves), left[0 .. n - 1],
      BT_OWNED_CELLS(&b->owned, n, m), b->owned.pieces[0 .. 2 * m - 1];
    ensures count: BT_BAD_ORDERS <= \result <= room;
    ensures sweep_feasible: \result >= 0 ==> is_timing(s->orders.jobs, n, log->events, \result);
    ensures bad_orders: \result == BT_BAD_ORDERS <==>
      !\old(well_sorted(&s->orders, n, m) && ranks_the_huge(&s->orders, n, huge_above));
    ensures out_of_room: \result == BT_OUT_OF_ROOM ==> log->count == room; */
int32_t bt_greedy(bt_queues *s, bt_event_log *log, bt_batches *b, uint64_t *left, int32_t n,
                  int32_t m, int32_t room, int64_t huge_above, bool foresight,
                  bool eager) /*@ ghost (uint32_t leaves) */;

#endif
