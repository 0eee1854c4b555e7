#include "core/stock.h"

void bt_stock_fill(const bt_class *classes, uint32_t m, bt_stock *stock) {
  /*@ loop invariant range: 0 <= next <= m;
      loop invariant set: stock_set(stock, next);
      loop invariant all: \forall integer c; 0 <= c < next ==>
        stock[c].left == classes[c].count && stock[c].next == c + 1;
      loop assigns next, stock[0 .. m - 1];
      loop variant m - next;
  */
  for (uint32_t next = 0; next < m; next++) {
    stock[next].left = classes[next].count;
    stock[next].next = next + 1;
  }
  /*@ ghost
    /@ loop invariant total: 0 <= c <= m && 0 <= stock_total(stock, c) == item_count(classes, c);
       loop invariant each: \forall integer d; 0 <= d < c ==> stock[d].left <= item_count(classes, c);
       loop assigns c;
       loop variant m - c; @/
    for (uint32_t c = 0; c < m; c++) {}
  */
}

void bt_stock_take(bt_stock *stock, uint32_t c, uint64_t items) /*@ ghost (uint32_t m) */ {
  stock[c].left -= items;
  /*@ ghost
    /@ loop invariant total: 0 <= d <= m &&
         0 <= stock_total(stock, d) == stock_total{Pre}(stock, d) - (c < d ? items : 0);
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
/*@ requires stock: is_stock(stock, m) && stock_set(stock, m);
    requires from <= m;
    terminates \true;
    assigns stock[0 .. m - 1];
    ensures stock: is_stock(stock, m) && stock_set(stock, m);
    ensures kept: \forall integer c; 0 <= c < m ==> stock[c].left == \old(stock[c].left);
    ensures found: from <= \result <= m && (\result < m ==> stock[\result].left > 0);
    ensures first: \forall integer c; from <= c < \result ==> stock[c].left == 0;
*/
static uint32_t first_in_stock(bt_stock *stock, uint32_t m, uint32_t from) {
  uint32_t found = from;
  /*@ loop invariant stock: is_stock(stock, m) && stock_set(stock, m);
      loop invariant kept: \forall integer c; 0 <= c < m ==>
        stock[c].left == \at(stock[c].left, Pre);
      loop invariant range: from <= found <= m;
      loop invariant first: \forall integer c; from <= c < found ==> stock[c].left == 0;
      loop assigns found, stock[0 .. m - 1];
      loop variant m - found;
  */
  while (found < m && stock[found].left == 0) {
    uint64_t next = stock[found].next;
    if (next < m && stock[next].left == 0)
      next = stock[next].next;
    //@ assert used_up: \forall integer c; found <= c < next ==> stock[c].left == 0;
    stock[found].next = next;
    found = (uint32_t)next;
  }
  return found;
}

uint32_t bt_stock_next_fitting(const bt_class *classes, uint32_t m, bt_stock *stock, uint32_t from,
                               uint64_t room) {
  if (from == m || classes[m - 1].height > room)
    return m;
  return first_in_stock(stock, m,
                        classes[from].height <= room ? from : first_within(classes, m, from, room));
}
