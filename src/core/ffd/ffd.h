/* First Fit Decreasing, in two forms that meet one specification and so give the same bins.
   Both pack m classes in strictly decreasing height. `patterns` and `entries` have room for one
   element an item; the ghost argument `room` is their length. */
#ifndef BT_CORE_FFD_FFD_H
#define BT_CORE_FFD_FFD_H

#include "core/ffd/so_far.h"

#define BT_FEW_ITEMS 48

// clang-format off
#define BT_FFD_CONTRACT \
  requires room: has_room(patterns, entries, room); \
  requires memory: \valid(unpacked + (0 .. m - 1)) && \valid(size) && BT_SO_FAR_APART; \
  terminates \true; \
  assigns unpacked[0 .. m - 1], patterns[0 .. room - 1], entries[0 .. room - 1], *size; \
  ensures ffd_feasible: is_packing(classes, m, capacity, size->bins, patterns, size->patterns, \
                                   entries, size->entries); \
  ensures ffd_first_fit: is_first_fit(classes, capacity, patterns, entries, size->entries); \
  ensures ffd_lemma_1: obeys_lemma_1(size->bins, huge_count(classes, m, capacity), \
                                     big_count(classes, m, capacity), total_height(classes, m), \
                                     capacity); \
  ensures enough: are_enough(size->bins, classes, m, capacity); \
  ensures so_far: is_so_far(BT_SO_FAR) && size->patterns <= size->entries <= room; \
  ensures set: so_far_set(BT_SO_FAR)
// clang-format on

/* Goes bin by bin, and takes a repeated bin in one step. Each entry takes O(log m) time.
   `unpacked` is scratch, unless the packing is to be resumed. */
/*@ requires classes: classes_set(classes, m) && is_decreasing(classes, m, capacity);
    requires items: item_count(classes, m) <= room;
    BT_FFD_CONTRACT;
*/
void bt_ffd(const bt_class *classes, uint32_t m, uint64_t capacity, bt_unpacked *unpacked,
            bt_pattern *patterns, bt_entry *entries, bt_packing *size)
    /*@ ghost (uint32_t room) */;

/* The same, from the bins that bt_ffd_recount has kept of an earlier packing. */
/*@ requires so_far: is_so_far(BT_SO_FAR) && so_far_set(BT_SO_FAR);
    requires items: item_count(classes, m) <= room;
    BT_FFD_CONTRACT;
*/
void bt_ffd_resume(const bt_class *classes, uint32_t m, uint64_t capacity, bt_unpacked *unpacked,
                   bt_pattern *patterns, bt_entry *entries, bt_packing *size)
    /*@ ghost (uint32_t room) */;

/* Goes item by item, which is faster for up to BT_FEW_ITEMS items, and returns the number of bins.
   Each bin is a pattern, with no `begin` and `end`, and each item an entry. */
/*@ requires classes: classes_set(classes, m) && is_decreasing(classes, m, capacity);
    requires room: item_count(classes, m) == room && has_room(patterns, entries, room);
    requires few: room <= BT_FEW_ITEMS;
    requires apart: \separated(\base_addr(classes), \base_addr(patterns), \base_addr(entries));
    terminates \true;
    assigns patterns[0 .. room - 1], entries[0 .. room - 1];
    ensures ffd_feasible: is_packing(classes, m, capacity, \result, patterns, \result, entries, room);
    ensures ffd_first_fit: is_first_fit(classes, capacity, patterns, entries, room);
    ensures ffd_lemma_1: obeys_lemma_1(\result, huge_count(classes, m, capacity),
                                       big_count(classes, m, capacity), total_height(classes, m),
                                       capacity);
    ensures enough: are_enough(\result, classes, m, capacity);
*/
uint32_t bt_ffd_few(const bt_class *classes, uint32_t m, uint64_t capacity, bt_pattern *patterns,
                    bt_entry *entries) /*@ ghost (uint32_t room) */;

#endif
