/* The paper's reverse EDF over the huge jobs: from right to left, each slot goes to the unfinished
   job that arrives last among those whose window holds it. */
#ifndef BT_CORE_GREEDY_REVERSE_EDF_H
#define BT_CORE_GREEDY_REVERSE_EDF_H

#include "core/greedy/heaps.h"
#include "core/greedy/orders.h"

/* Job `owner` gets the slots [start, end). They lie in gap `gap`, which is the time between the
   deadlines of ranks gap - 1 and gap. */
typedef struct {
  int64_t start;
  int64_t end;
  int32_t owner;
  int32_t gap;
} bt_piece;

/*@ logic integer gap_end(bt_orders *o, integer gap) =
      gap < 0 ? -BT_TIME_LIMIT : o->jobs[o->by_deadline[gap]].deadline;

    // The slots after slot t that the first k pieces give to job j.
    logic integer given(bt_piece *pieces, integer j, integer t, integer k) =
      k <= 0 ? 0 : given(pieces, j, t, k - 1) +
        (pieces[k - 1].owner == j
           ? \max(0, pieces[k - 1].end - \max(t + 1, pieces[k - 1].start)) : 0);

    predicate pieces_descend(bt_piece *pieces, integer count) =
      \forall integer p, q; 0 <= p < q < count ==> pieces[q].end <= pieces[p].start;

    predicate pieces_in_windows(bt_orders *o, integer n, bt_piece *pieces, integer count) =
      \forall integer p; 0 <= p < count ==>
        0 <= pieces[p].owner < n && o->rank[pieces[p].owner] >= 0 &&
        o->jobs[pieces[p].owner].arrival <= pieces[p].start < pieces[p].end &&
        pieces[p].end <= o->jobs[pieces[p].owner].deadline;

    predicate pieces_in_gaps(bt_orders *o, integer m, bt_piece *pieces, integer count) =
      \forall integer p; 0 <= p < count ==> 0 <= pieces[p].gap < m &&
        gap_end(o, pieces[p].gap - 1) <= pieces[p].start &&
        pieces[p].end <= gap_end(o, pieces[p].gap);

    // Slot t went to a job that arrives no earlier than `arrival`.
    predicate slot_taken(bt_job *jobs, bt_piece *pieces, integer count, integer t,
                         integer arrival) =
      \exists integer p; 0 <= p < count && pieces[p].start <= t < pieces[p].end &&
                         arrival <= jobs[pieces[p].owner].arrival;

    // If a huge job's window holds slot t, then the slots after t finish it, or t is taken.
    predicate no_slot_wasted(bt_orders *o, integer n, bt_piece *pieces, integer count,
                             integer from) =
      \forall integer j, t; 0 <= j < n && o->rank[j] >= 0 && from <= t &&
        o->jobs[j].arrival <= t < o->jobs[j].deadline &&
        given(pieces, j, t, count) < o->jobs[j].processing ==>
          slot_taken(o->jobs, pieces, count, t, o->jobs[j].arrival);

    predicate edf_allocated(bt_orders *o, bt_heaps *h, uint64_t *left, bt_piece *pieces,
                            integer n, integer m) =
      orders_allocated(o, n, m) && heaps_allocated(h, n) &&
      \valid(left + (0 .. n - 1)) && \base_addr(left) != \base_addr(h->rows) &&
      \valid(pieces + (0 .. 2 * m - 1)) && outside_orders(o, \base_addr(pieces));

    predicate edf_initialized(bt_orders *o, bt_heaps *h, uint64_t *left, integer n, integer m) =
      orders_initialized(o, n, m) && heaps_initialized(h, n) && \initialized(left + (0 .. n - 1));
*/

/* Gives the number of pieces, which are in descending order of time. `left` is scratch. */
/*@ requires edf_allocated(o, h, left, pieces, n, m);
    requires edf_initialized(o, h, left, n, m);
    requires are_orders(o, n, m) && are_heaps(h, n) && heaps_empty(h, n);
    assigns BT_HEAP_CELLS(h, n), left[0 .. n - 1], pieces[0 .. 2 * m - 1];
    ensures count: 0 <= \result <= 2 * m;
    ensures edf_batch: slots_used_once: pieces_descend(pieces, \result);
    ensures edf_batch: in_window: pieces_in_windows(o, n, pieces, \result);
    ensures edf_batch: within_processing: \forall integer j; 0 <= j < n ==>
      given(pieces, j, -BT_TIME_LIMIT, \result) <= o->jobs[j].processing;
    ensures edf_batch: no_slot_wasted: no_slot_wasted(o, n, pieces, \result, -BT_TIME_LIMIT);
    ensures gaps: pieces_in_gaps(o, m, pieces, \result);
    ensures orders: are_orders(o, n, m);
    ensures heaps: are_heaps(h, n) && heaps_empty(h, n);
    ensures initialized: stays_initialized{Pre, Post}; */
int32_t bt_reverse_edf(const bt_orders *o, int32_t m, const bt_heaps *h, uint64_t *left,
                       bt_piece *pieces) /*@ ghost (int32_t n) */;

#endif
