#include "core/ffd/unpacked.h"

/* Past this many classes in one band, a binary search is quicker than a scan. */
#define MOST_STEPS 8

/*@ predicate bands_set(bt_unpacked *unpacked, integer m) =
      \forall integer b; 0 <= b < m ==> \initialized(&unpacked[b].band_start);
*/

/*@ terminates \true;
    assigns \nothing;
*/
static uint64_t band_of(uint64_t height, uint32_t shift) {
  return height >> (shift % 64);
}

uint32_t bt_unpacked_shift(const bt_class *classes, uint32_t m) {
  uint32_t shift = 0;
  /*@ loop invariant shift <= 63;
      loop assigns shift;
      loop variant 63 - shift;
  */
  while (m > 0 && shift < 63 && band_of(classes[0].height, shift) >= m)
    shift++;
  return shift;
}

/*@ requires classes: classes_set(classes, m) && \valid_read(classes + (0 .. m - 1));
    requires unpacked: \valid(unpacked + (0 .. m - 1)) && \base_addr(classes) != \base_addr(unpacked);
    terminates \true;
    assigns unpacked[0 .. m - 1];
    ensures set: bands_set(unpacked, m) && classes_set(classes, m);
*/
static void find_bands(const bt_class *classes, uint32_t m, bt_unpacked *unpacked, uint32_t shift) {
  /*@ loop invariant set: 0 <= band <= m && bands_set(unpacked, band);
      loop assigns band, unpacked[0 .. m - 1];
      loop variant m - band;
  */
  for (uint32_t band = 0; band < m; band++)
    unpacked[band].band_start = m;
  /*@ loop invariant set: 0 <= c <= m && bands_set(unpacked, m);
      loop assigns c, unpacked[0 .. m - 1];
      loop variant c;
  */
  for (uint32_t c = m; c > 0; c--) {
    const uint64_t band = 0 + band_of(classes[c - 1].height, shift);
    if (band < m)
      unpacked[band].band_start = c - 1;
  }
  uint64_t least = m;
  /*@ loop invariant set: 0 <= band <= m && bands_set(unpacked, m);
      loop assigns band, least, unpacked[0 .. m - 1];
      loop variant m - band;
  */
  for (uint32_t band = 0; band < m; band++) {
    least = unpacked[band].band_start < least ? unpacked[band].band_start : least;
    unpacked[band].band_start = least;
  }
}

void bt_unpacked_fill(const bt_class *classes, uint32_t m, bt_unpacked *unpacked, uint32_t shift) {
  find_bands(classes, m, unpacked, shift);
  /*@ loop invariant range: 0 <= next <= m && bands_set(unpacked, m);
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

void bt_unpacked_reset(bt_unpacked *unpacked, uint32_t m) {
  /*@ loop invariant set: 0 <= next <= m && unpacked_set(unpacked, m);
      loop invariant kept: same_left{Pre, Here}(unpacked, m);
      loop invariant reset: \forall integer c; 0 <= c < next ==> unpacked[c].next == c + 1;
      loop assigns next, unpacked[0 .. m - 1];
      loop variant m - next;
  */
  for (uint64_t next = 0; next < m; next++)
    unpacked[next].next = next + 1;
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

/* The same, from the start of the room's band. A few steps mostly reach it from there. */
/*@ requires classes: classes_set(classes, m) && \valid_read(classes + (0 .. m - 1));
    requires decreasing: \forall integer c, d; 0 <= c < d < m ==>
      classes[c].height > classes[d].height;
    requires bands: \valid_read(unpacked + (0 .. m - 1)) && bands_set(unpacked, m);
    requires some_fits: from < m && classes[m - 1].height <= room;
    terminates \true;
    assigns \nothing;
    ensures fits: from <= \result < m && classes[\result].height <= room;
    ensures first: \forall integer c; from <= c < \result ==> classes[c].height > room;
*/
static uint32_t first_within_by_band(const bt_class *classes, uint32_t m,
                                     const bt_unpacked *unpacked, uint32_t shift, uint32_t from,
                                     uint64_t room) {
  const uint64_t band = 0 + band_of(room, shift);
  const uint64_t start = band < m ? unpacked[band].band_start : from;
  uint32_t found =
      from < start && start < m && classes[start - 1].height > room ? (uint32_t)start : from;
  /*@ loop invariant range: from <= found < m && 0 <= steps <= MOST_STEPS;
      loop invariant first: \forall integer c; from <= c < found ==> classes[c].height > room;
      loop assigns found, steps;
      loop variant MOST_STEPS - steps;
  */
  for (uint32_t steps = 0; classes[found].height > room; steps++, found++)
    if (steps == MOST_STEPS)
      return first_within(classes, m, found, room);
  return found;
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
                                  uint32_t shift, uint32_t from, uint64_t room) {
  if (from == m || classes[m - 1].height > room)
    return m;
  return first_unpacked(unpacked, m,
                        classes[from].height <= room
                            ? from
                            : first_within_by_band(classes, m, unpacked, shift, from, room));
}
