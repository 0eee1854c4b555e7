/* The items that FFD has yet to pack, and the search for the tallest one that fits. */
#ifndef BT_CORE_STOCK_H
#define BT_CORE_STOCK_H

#include "core/packing.h"

/* One for each class. */
typedef struct bt_stock {
  uint64_t left;
  uint64_t next; /* Every class between this one and that one is used up. */
} bt_stock;

/*@ predicate is_stock(bt_stock *stock, integer m) =
      \valid(stock + (0 .. m - 1)) &&
      (\forall integer c; 0 <= c < m ==>
         0 <= stock[c].left <= BT_MAX_JOBS && c < stock[c].next <= m) &&
      (\forall integer c, d; 0 <= c < m && c < d < stock[c].next ==> stock[d].left == 0);

    logic integer stock_total(bt_stock *stock, integer m) =
      m <= 0 ? 0 : stock_total(stock, m - 1) + stock[m - 1].left;

    predicate stock_set(bt_stock *stock, integer m) =
      \forall integer c; 0 <= c < m ==>
        \initialized(&stock[c].left) && \initialized(&stock[c].next);
*/

/*@ requires classes: classes_set(classes, m) && \valid_read(classes + (0 .. m - 1));
    requires counts: \forall integer c; 0 <= c < m ==> classes[c].count >= 1;
    requires items: item_count(classes, m) <= BT_MAX_JOBS;
    requires stock: \valid(stock + (0 .. m - 1)) && \base_addr(classes) != \base_addr(stock);
    terminates \true;
    assigns stock[0 .. m - 1];
    ensures stock: is_stock(stock, m) && stock_set(stock, m);
    ensures all: \forall integer c; 0 <= c < m ==> stock[c].left == classes[c].count;
    ensures total: 0 <= stock_total(stock, m) == item_count(classes, m);
*/
void bt_stock_fill(const bt_class *classes, uint32_t m, bt_stock *stock);

/*@ requires stock: is_stock(stock, m) && stock_set(stock, m);
    requires enough: c < m && items <= stock[c].left;
    terminates \true;
    assigns stock[c].left;
    ensures stock: is_stock(stock, m) && stock_set(stock, m);
    ensures taken: stock[c].left == \old(stock[c].left) - items;
    ensures total: 0 <= stock_total(stock, m) == \old(stock_total(stock, m)) - items;
*/
void bt_stock_take(bt_stock *stock, uint32_t c, uint64_t items) /*@ ghost (uint32_t m) */;

/* The first class from `from` on with an item left that fits in `room`, or m if there is none.
   It takes O(log m) time, amortised. */
/*@ requires classes: classes_set(classes, m) && \valid_read(classes + (0 .. m - 1));
    requires decreasing: \forall integer c, d; 0 <= c < d < m ==>
      classes[c].height > classes[d].height;
    requires stock: is_stock(stock, m) && stock_set(stock, m);
    requires apart: \base_addr(classes) != \base_addr(stock);
    requires from <= m;
    terminates \true;
    assigns stock[0 .. m - 1];
    ensures stock: is_stock(stock, m) && stock_set(stock, m);
    ensures kept: \forall integer c; 0 <= c < m ==> stock[c].left == \old(stock[c].left);
    ensures range: from <= \result <= m;
    ensures fits: \result < m ==> stock[\result].left > 0 && classes[\result].height <= room;
    ensures first: \forall integer c; from <= c < \result ==>
      stock[c].left == 0 || classes[c].height > room;
*/
uint32_t bt_stock_next_fitting(const bt_class *classes, uint32_t m, bt_stock *stock, uint32_t from,
                               uint64_t room);

#endif
