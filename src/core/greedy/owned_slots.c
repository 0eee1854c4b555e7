#include "core/greedy/owned_slots.h"

/*@ // A piece has slots in its own gap only.
    predicate fills_one_gap(bt_piece *piece, bt_orders *o, integer m) =
      \forall integer g; 0 <= g < m ==>
        slots_before(piece, gap_end(o, g)) - slots_before(piece, gap_end(o, g - 1)) ==
          (g == piece->gap ? piece->end - piece->start : 0);

    lemma piece_fills_one_gap: \forall bt_piece *piece, bt_orders *o, integer n, m;
      are_orders(o, n, m) && 0 <= piece->gap < m &&
      in_order(o, n, o->by_deadline[piece->gap]) &&
      (piece->gap > 0 ==> in_order(o, n, o->by_deadline[piece->gap - 1])) &&
      gap_end(o, piece->gap - 1) <= piece->start < piece->end <= gap_end(o, piece->gap) ==>
      fills_one_gap(piece, o, m);
*/

/*@ requires owned_allocated(r, n, m) && m <= BT_MAX_JOBS;
    requires owned_initialized(r, n, m);
    requires 0 <= p < 2 * m && 0 <= r->pieces[p].owner < n && pieces_linked(r, n, p);
    assigns r->last[0 .. n - 1], r->previous[0 .. 2 * m - 1];
    ensures linked: pieces_linked(r, n, p + 1);
    ensures initialized: stays_initialized{Pre, Post}; */
static inline void link_piece(const bt_owned_slots *r,
                              int32_t p) /*@ ghost (int32_t n, int32_t m) */ {
  uint32_t *const last = &r->last[r->pieces[p].owner];
  r->previous[p] = *last;
  *last = (uint32_t)p + 1;
}

/*@ requires owned_allocated(r, n, m) && orders_allocated(o, n, m);
    requires owned_initialized(r, n, m);
    requires are_orders(o, n, m) && pieces_placed(r->pieces, o, n, m, count) && 0 <= p < count;
    requires counts_held(r, o, m, p, 0, count);
    requires \forall integer g; 0 <= g < m ==> r->reserved[g] <= BT_TIME_LIMIT - r->pieces[p].end;
    assigns r->reserved[0 .. m - 1];
    ensures held: counts_held(r, o, m, p + 1, 0, count);
    ensures bounded: \forall integer g; 0 <= g < m ==>
      r->reserved[g] <= BT_TIME_LIMIT - r->pieces[p].start;
    ensures initialized: stays_initialized{Pre, Post}; */
static inline void count_piece(const bt_owned_slots *r, int32_t p)
/*@ ghost (const bt_orders *o, int32_t n, int32_t m, int32_t count) */ {
  const bt_piece *piece = &r->pieces[p];
  //@ assert times: -BT_TIME_LIMIT < piece->start < piece->end < BT_TIME_LIMIT;
  //@ assert gap: 0 <= piece->gap < m && fills_one_gap(piece, o, m);
  /*@ assert held: \forall integer delta;
        held_slots(r->pieces, o->position, 0, count, delta, p + 1) ==
        held_slots(r->pieces, o->position, 0, count, delta, p) + slots_before(piece, delta); */
  r->reserved[piece->gap] += (uint64_t)(piece->end - piece->start);
}

void bt_count_owned_slots(const bt_owned_slots *r, int32_t count)
/*@ ghost (const bt_orders *o, int32_t n, int32_t m) */ {
  /*@ loop invariant 0 <= p <= count;
      loop invariant linked: pieces_linked(r, n, p);
      loop invariant held: counts_held(r, o, m, p, 0, count);
      loop invariant bounded: \forall integer g; 0 <= g < m ==>
        r->reserved[g] <= (p == 0 ? 0 : BT_TIME_LIMIT - r->pieces[p - 1].start);
      loop invariant initialized: stays_initialized{Pre, Here};
      loop assigns p, BT_OWNED_CELLS(r, n, m);
      loop variant count - p; */
  for (int32_t p = 0; p < count; p++) {
    count_piece(r, p) /*@ ghost (o, n, m, count) */;
    link_piece(r, p) /*@ ghost (n, m) */;
  }
}

/*@ ghost
  /@ requires 0 < link <= count && o->position[r->pieces[link - 1].owner] == arrived;
     assigns \nothing;
     ensures less: \forall integer delta;
       held_slots(r->pieces, o->position, arrived, link - 1, delta, count) ==
       held_slots(r->pieces, o->position, arrived, link, delta, count) -
       slots_before(r->pieces + (link - 1), delta);
     ensures ascending: \forall integer early, late; early <= late ==>
       held_slots(r->pieces, o->position, arrived, link - 1, early, count) <=
       held_slots(r->pieces, o->position, arrived, link - 1, late, count); @/
  static void one_piece_less(const bt_owned_slots *r, const bt_orders *o, int32_t count,
                             uint32_t arrived, uint32_t link) {
    /@ loop invariant 0 <= k <= count;
       loop invariant less: \forall integer delta;
         held_slots(r->pieces, o->position, arrived, link - 1, delta, k) ==
         held_slots(r->pieces, o->position, arrived, link, delta, k) -
         (link <= k ? slots_before(r->pieces + (link - 1), delta) : 0);
       loop invariant ascending: \forall integer early, late; early <= late ==>
         held_slots(r->pieces, o->position, arrived, link - 1, early, k) <=
         held_slots(r->pieces, o->position, arrived, link - 1, late, k);
       loop assigns k;
       loop variant count - k; @/
    for (int32_t k = 0; k < count; k++) {
    }
  }

  /@ requires 0 <= count;
     requires \forall integer p; 0 <= p < count ==>
       is_held(o->position[r->pieces[p].owner], p, arrived, link) ==
       is_held(o->position[r->pieces[p].owner], p, new_arrived, new_link);
     requires counts_held(r, o, m, count, arrived, link);
     assigns \nothing;
     ensures counts_held(r, o, m, count, new_arrived, new_link); @/
  static void same_pieces_held(const bt_owned_slots *r, const bt_orders *o, int32_t m, int32_t count,
                           uint32_t arrived, uint32_t link, uint32_t new_arrived,
                           uint32_t new_link) {
    /@ loop invariant 0 <= k <= count;
       loop invariant \forall integer delta;
         held_slots(r->pieces, o->position, arrived, link, delta, k) ==
         held_slots(r->pieces, o->position, new_arrived, new_link, delta, k);
       loop assigns k;
       loop variant count - k; @/
    for (int32_t k = 0; k < count; k++) {
    }
  }

  void bt_release_begins(const bt_owned_slots *r, const bt_orders *o, int32_t n, int32_t m,
                         int32_t count, uint32_t arrived, int32_t job, uint32_t link) {
    /@ assert is_key(n) && in_order(o, n, job); @/
    same_pieces_held(r, o, m, count, arrived, (uint32_t)count, arrived, link);
  }

  void bt_release_ends(const bt_owned_slots *r, const bt_orders *o, int32_t m, int32_t count,
                       uint32_t arrived) {
    same_pieces_held(r, o, m, count, arrived, 0, arrived + 1, (uint32_t)count);
  }

  /@ requires 0 <= n <= BT_MAX_JOBS && are_orders(o, n, m) && pieces_linked(r, n, count);
     requires pieces_in_windows(o, n, r->pieces, count);
     requires 0 < link && releases_next(r->pieces, o, count, arrived, link);
     assigns \nothing;
     ensures r->previous[link - 1] < link;
     ensures releases_next(r->pieces, o, count, arrived, r->previous[link - 1]);
     ensures \forall integer p; r->previous[link - 1] <= p < link - 1 ==>
       o->position[r->pieces[p].owner] != arrived; @/
  static void previous_is_next(const bt_owned_slots *r, const bt_orders *o, int32_t n, int32_t m,
                               int32_t count, uint32_t arrived, uint32_t link) {
    /@ assert is_key(n) && in_order(o, n, r->pieces[link - 1].owner); @/
  }
*/

/*@ requires owned_allocated(r, n, m) && orders_allocated(o, n, m);
    requires owned_initialized(r, n, m);
    requires are_orders(o, n, m) && pieces_placed(r->pieces, o, n, m, count);
    requires counts_held(r, o, m, count, arrived, link);
    requires 0 < link && releases_next(r->pieces, o, count, arrived, link);
    assigns r->reserved[r->pieces[link - 1].gap];
    ensures gap: 0 <= \result == r->pieces[link - 1].gap < m;
    ensures released: counts_held(r, o, m, count, arrived, link - 1);
    ensures initialized: stays_initialized{Pre, Post}; */
static inline int32_t uncount_piece(const bt_owned_slots *r, uint32_t link)
/*@ ghost (const bt_orders *o, int32_t n, int32_t m, int32_t count, uint32_t arrived) */ {
  const bt_piece *piece = &r->pieces[link - 1];
  const int32_t gap = piece->gap;
  //@ assert times: -BT_TIME_LIMIT < piece->start < piece->end < BT_TIME_LIMIT;
  //@ assert gap: 0 <= gap < m && fills_one_gap(piece, o, m);
  //@ ghost one_piece_less(r, o, count, arrived, link);
  //@ assert key: is_key(n);
  //@ assert enough: piece->end - piece->start <= r->reserved[gap];
  r->reserved[gap] -= (uint64_t)(piece->end - piece->start);
  return gap;
}

int32_t bt_release_piece(const bt_owned_slots *r, uint32_t link)
/*@ ghost (const bt_orders *o, int32_t n, int32_t m, int32_t count, uint32_t arrived) */ {
  //@ ghost previous_is_next(r, o, n, m, count, arrived, link);
  const int32_t gap = 0 + uncount_piece(r, link) /*@ ghost (o, n, m, count, arrived) */;
  //@ ghost same_pieces_held(r, o, m, count, arrived, link - 1, arrived, r->previous[link - 1]);
  return gap;
}
