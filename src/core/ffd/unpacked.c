#include "core/ffd/unpacked.h"

void bt_unpacked_fill(const bt_class *classes, uint32_t m, bt_unpacked *unpacked) {
  /*@ loop invariant range: 0 <= next <= m;
      loop invariant set: unpacked_set(unpacked, next);
      loop invariant all: \forall integer c; 0 <= c < next ==>
        unpacked[c].left == classes[c].count && unpacked[c].next == c + 1;
      loop assigns next, unpacked[0 .. m - 1];
      loop variant m - next;
  */
  for (uint32_t next = 0; next < m; next++) {
    unpacked[next].left = classes[next].count;
    unpacked[next].next = next + 1;
  }
  /*@ ghost
    /@ loop invariant total: 0 <= c <= m && 0 <= unpacked_total(unpacked, c) == item_count(classes, c);
       loop invariant each: \forall integer d; 0 <= d < c ==> unpacked[d].left <= item_count(classes, c);
       loop assigns c;
       loop variant m - c; @/
    for (uint32_t c = 0; c < m; c++) {}
  */
}

void bt_unpacked_take(bt_unpacked *unpacked, uint32_t c, uint64_t items) /*@ ghost (uint32_t m) */ {
  unpacked[c].left -= items;
  /*@ ghost
    /@ loop invariant total: 0 <= d <= m &&
         0 <= unpacked_total(unpacked, d) == unpacked_total{Pre}(unpacked, d) - (c < d ? items : 0);
       loop assigns d;
       loop variant m - d; @/
    for (uint32_t d = 0; d < m; d++) {}
  */
}

/*@ requires classes: classes_set(classes, m) && \valid_read(classes + (0 .. m - 1));
    requires decreasing: \forall integer c, d; 0 <= c < d < m ==>
      classes[c].height > classes[d].height;
    requires some_fits: from < m && classes[m - 1].height <= room;
    terminates \true;
    assigns \nothing;
    ensures fits: from <= \result < m && classes[\result].height <= room;
    ensures first: \forall integer c; from <= c < \result ==> classes[c].height > room;
*/
static uint32_t first_within(const bt_class *classes, uint32_t m, uint32_t from, uint64_t room) {
  uint32_t low = from;
  /*@ loop invariant range: from <= low && 1 <= size && low + size <= m;
      loop invariant fits: classes[low + size - 1].height <= room;
      loop invariant first: \forall integer c; from <= c < low ==> classes[c].height > room;
      loop assigns low, size;
      loop variant size;
  */
  for (uint32_t size = m - from; size > 1; size -= size / 2)
    low = classes[low + size / 2 - 1].height > room ? low + size / 2 : low;
  return low;
}

/* Halves the path as it goes, as union-find does. */
/*@ requires unpacked: is_unpacked(unpacked, m) && unpacked_set(unpacked, m);
    requires from <= m;
    terminates \true;
    assigns unpacked[0 .. m - 1];
    ensures unpacked: is_unpacked(unpacked, m) && unpacked_set(unpacked, m);
    ensures kept: \forall integer c; 0 <= c < m ==> unpacked[c].left == \old(unpacked[c].left);
    ensures found: from <= \result <= m && (\result < m ==> unpacked[\result].left > 0);
    ensures first: \forall integer c; from <= c < \result ==> unpacked[c].left == 0;
*/
static uint32_t first_unpacked(bt_unpacked *unpacked, uint32_t m, uint32_t from) {
  uint32_t found = from;
  /*@ loop invariant unpacked: is_unpacked(unpacked, m) && unpacked_set(unpacked, m);
      loop invariant kept: \forall integer c; 0 <= c < m ==>
        unpacked[c].left == \at(unpacked[c].left, Pre);
      loop invariant range: from <= found <= m;
      loop invariant first: \forall integer c; from <= c < found ==> unpacked[c].left == 0;
      loop assigns found, unpacked[0 .. m - 1];
      loop variant m - found;
  */
  while (found < m && unpacked[found].left == 0) {
    uint64_t next = unpacked[found].next;
    if (next < m && unpacked[next].left == 0)
      next = unpacked[next].next;
    //@ assert used_up: \forall integer c; found <= c < next ==> unpacked[c].left == 0;
    unpacked[found].next = next;
    found = (uint32_t)next;
  }
  return found;
}

uint32_t bt_unpacked_next_fitting(const bt_class *classes, uint32_t m, bt_unpacked *unpacked,
                                  uint32_t from, uint64_t room) {
  if (from == m || classes[m - 1].height > room)
    return m;
  return first_unpacked(unpacked, m,
                        classes[from].height <= room ? from : first_within(classes, m, from, room));
}
