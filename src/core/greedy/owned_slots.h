/* The slots that reverse EDF has reserved for jobs that are yet to arrive, counted by gap.
   Its priorities are fixed, so an arrival releases that job's pieces and moves no other. */
#ifndef BT_CORE_GREEDY_OWNED_SLOTS_H
#define BT_CORE_GREEDY_OWNED_SLOTS_H

#include "core/greedy/offset.h"
#include "core/greedy/reverse_edf.h"
#include "core/greedy/trigger.h"

/* A link is a piece's number plus one, or 0 for none. */
typedef struct {
  bt_piece *pieces;   /* 2 * m of them. */
  uint64_t *reserved; /* By gap. */
  uint32_t *last;     /* By job: the link to its last piece. */
  uint32_t *previous; /* By piece: the link to its owner's piece before. */
} bt_owned_slots;

/*@ logic integer slots_before(bt_piece *piece, integer delta) =
      \max(0, \min(piece->end, delta) - piece->start);

    // Jobs release their pieces in order of arrival, each from its last piece to its first.
    logic boolean is_held(integer position, integer p, integer arrived, integer link) =
      position > arrived || (position == arrived && p < link);

    // The slots before delta in those of the first k pieces that are still held.
    logic integer held_slots(bt_piece *pieces, int32_t *position, integer arrived, integer link,
                             integer delta, integer k) =
      k <= 0 ? 0 : held_slots(pieces, position, arrived, link, delta, k - 1) +
        (is_held(position[pieces[k - 1].owner], k - 1, arrived, link)
           ? slots_before(pieces + (k - 1), delta) : 0);

    // `link` leads to the last piece of job j among the first k.
    predicate links_to_last(bt_piece *pieces, integer link, integer j, integer k) =
      \forall integer key; is_key(key) ==>
        0 <= link <= k && (link > 0 ==> pieces[link - 1].owner == j) &&
        \forall integer p; link <= p < k ==> pieces[p].owner != j;

    predicate pieces_linked(bt_owned_slots *r, integer n, integer count) =
      (\forall integer j; 0 <= j < n ==> links_to_last(r->pieces, r->last[j], j, count)) &&
      (\forall integer p; 0 <= p < count ==>
         links_to_last(r->pieces, r->previous[p], r->pieces[p].owner, p));

    predicate pieces_placed(bt_piece *pieces, bt_orders *o, integer n, integer m, integer count) =
      0 <= count <= 2 * m && pieces_in_windows(o, n, pieces, count) &&
      pieces_in_gaps(o, m, pieces, count);

    predicate held_in_gap(bt_piece *pieces, bt_orders *o, integer count, integer arrived,
                          integer link, integer g, integer slots) =
      \forall integer key; is_key(key) ==>
        slots == held_slots(pieces, o->position, arrived, link, gap_end(o, g), count) -
                 held_slots(pieces, o->position, arrived, link, gap_end(o, g - 1), count);

    predicate counts_held(bt_owned_slots *r, bt_orders *o, integer m, integer count, integer arrived,
                          integer link) =
      \forall integer g; 0 <= g < m ==> 0 <= r->reserved[g] < BT_END_OF_TIME &&
        held_in_gap(r->pieces, o, count, arrived, link, g, r->reserved[g]);

    // The job at that position has yet to release the piece at `link`, if there is one.
    predicate releases_next(bt_piece *pieces, bt_orders *o, integer count, integer position,
                            integer link) =
      0 <= link <= count && (link > 0 ==> o->position[pieces[link - 1].owner] == position);

    predicate owned_holds(bt_owned_slots *r, bt_orders *o, integer n, integer m, integer count,
                            integer arrived, integer link) =
      pieces_placed(r->pieces, o, n, m, count) && pieces_linked(r, n, count) &&
      counts_held(r, o, m, count, arrived, link);

    predicate owned_allocated(bt_owned_slots *r, integer n, integer m) =
      \valid_read(r) && \valid(r->pieces + (0 .. 2 * m - 1)) &&
      \valid(r->reserved + (0 .. m - 1)) && \valid(r->last + (0 .. n - 1)) &&
      \valid(r->previous + (0 .. 2 * m - 1)) && \base_addr(r->last) != \base_addr(r->previous);

    predicate owned_initialized(bt_owned_slots *r, integer n, integer m) =
      \initialized(&r->pieces) && \initialized(&r->reserved) && \initialized(&r->last) &&
      \initialized(&r->previous) &&
      (\forall integer p; 0 <= p < 2 * m ==>
         \initialized(&r->pieces[p].start) && \initialized(&r->pieces[p].end) &&
         \initialized(&r->pieces[p].owner) && \initialized(&r->pieces[p].gap)) &&
      \initialized(r->reserved + (0 .. m - 1)) && \initialized(r->last + (0 .. n - 1)) &&
      \initialized(r->previous + (0 .. 2 * m - 1));

    predicate owned_zeroed(bt_owned_slots *r, integer n, integer m) =
      (\forall integer g; 0 <= g < m ==> r->reserved[g] == 0) &&
      (\forall integer j; 0 <= j < n ==> r->last[j] == 0);
*/

#define BT_OWNED_CELLS(r, n, m)                                                                    \
  (r)->reserved[0..(m)-1], (r)->last[0..(n)-1], (r)->previous[0..2 * (m)-1]

/*@ requires owned_allocated(r, n, m) && orders_allocated(o, n, m);
    requires owned_initialized(r, n, m);
    requires are_orders(o, n, m) && owned_zeroed(r, n, m);
    requires pieces_placed(r->pieces, o, n, m, count) && pieces_descend(r->pieces, count);
    assigns BT_OWNED_CELLS(r, n, m);
    ensures linked: pieces_linked(r, n, count);
    ensures all_held: counts_held(r, o, m, count, 0, count);
    ensures initialized: stays_initialized{Pre, Post}; */
void bt_count_owned_slots(const bt_owned_slots *r, int32_t count)
    /*@ ghost (const bt_orders *o, int32_t n, int32_t m) */;

/* Releases the piece at `link`, and gives its gap. */
/*@ requires owned_allocated(r, n, m) && orders_allocated(o, n, m);
    requires owned_initialized(r, n, m);
    requires are_orders(o, n, m) && owned_holds(r, o, n, m, count, arrived, link);
    requires 0 < link && releases_next(r->pieces, o, count, arrived, link);
    assigns r->reserved[r->pieces[link - 1].gap];
    ensures gap: 0 <= \result == r->pieces[link - 1].gap < m;
    ensures released: counts_held(r, o, m, count, arrived, r->previous[link - 1]);
    ensures next: r->previous[link - 1] < link &&
      releases_next(r->pieces, o, count, arrived, r->previous[link - 1]);
    ensures initialized: stays_initialized{Pre, Post}; */
int32_t bt_release_piece(const bt_owned_slots *r, uint32_t link)
    /*@ ghost (const bt_orders *o, int32_t n, int32_t m, int32_t count, uint32_t arrived) */;

/*@ ghost
  /@ requires 0 <= n <= BT_MAX_JOBS && are_orders(o, n, m);
     requires owned_holds(r, o, n, m, count, arrived, count);
     requires 0 <= job < n && o->position[job] == arrived && link == r->last[job];
     assigns \nothing;
     ensures counts_held(r, o, m, count, arrived, link);
     ensures releases_next(r->pieces, o, count, arrived, link); @/
  void bt_release_begins(const bt_owned_slots *r, const bt_orders *o, int32_t n, int32_t m,
                         int32_t count, uint32_t arrived, int32_t job, uint32_t link);

  /@ requires 0 <= count && arrived < BT_MAX_JOBS && counts_held(r, o, m, count, arrived, 0);
     assigns \nothing;
     ensures counts_held(r, o, m, count, arrived + 1, count); @/
  void bt_release_ends(const bt_owned_slots *r, const bt_orders *o, int32_t m, int32_t count,
                       uint32_t arrived);
*/

#endif
