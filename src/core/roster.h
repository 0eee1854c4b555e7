/* The present jobs, counted by height. A height's rank is its place among the instance's
   distinct heights, tallest first. tally[rank] counts the present jobs of that height, and `list`
   has the ranks with a positive tally, in order. Both have room for every rank and start zeroed. */
#ifndef BT_CORE_ROSTER_H
#define BT_CORE_ROSTER_H

#include "core/packing.h"

/* Starts zeroed. Once changes to the list have cost as much as writing it anew, it is left
   stale until it is next read, so that a crowd arriving together takes linear time. */
typedef struct bt_roster {
  uint32_t size;   /* Of the list. */
  uint32_t budget; /* The moves left; 0 means that the list is stale. */
} bt_roster;

/*@ predicate is_listed(uint32_t *list, integer size, integer rank) =
      \exists integer i; 0 <= i < size && list[i] == rank;

    predicate lists_tallies(uint32_t *tally, integer ranks, uint32_t *list, integer size) =
      0 <= size <= ranks &&
      (\forall integer i; 0 <= i < size ==> 0 <= list[i] < ranks && tally[list[i]] > 0) &&
      (\forall integer i, k; 0 <= i < k < size ==> list[i] < list[k]) &&
      (\forall integer r; 0 <= r < ranks && tally[r] > 0 ==> is_listed(list, size, r));

    predicate keeps_listed{A, B}(uint32_t *list, integer size) =
      (\forall integer i; 0 <= i < size ==> \at(list[i], B) == \at(list[i], A)) &&
      (\forall integer r; is_listed{A}(list, size, r) ==> is_listed{B}(list, size, r));

    predicate is_roster(bt_roster *roster, uint32_t *tally, uint32_t *list, integer ranks) =
      roster->budget <= ranks &&
      (roster->budget > 0 ==> lists_tallies(tally, ranks, list, roster->size));

    predicate roster_valid(bt_roster *roster, uint32_t *tally, uint32_t *list, integer ranks) =
      \valid(roster) && \valid(tally + (0 .. ranks - 1)) && \valid(list + (0 .. ranks - 1)) &&
      \separated(\base_addr(roster), \base_addr(tally), \base_addr(list));

    predicate roster_set(bt_roster *roster, uint32_t *tally, uint32_t *list, integer ranks) =
      \initialized(&roster->size) && \initialized(&roster->budget) &&
      (\forall integer r; 0 <= r < ranks ==> \initialized(tally + r)) &&
      (\forall integer i; 0 <= i < ranks ==> \initialized(list + i));

    predicate are_classes_of(bt_class *classes, integer m, uint32_t *tally, uint32_t *list,
                             int64_t *heights) =
      \forall integer c; 0 <= c < m ==>
        classes[c].height == heights[list[c]] && classes[c].count == tally[list[c]];
*/

/*@ requires memory: roster_valid(roster, tally, list, ranks);
    requires roster: is_roster(roster, tally, list, ranks) && roster_set(roster, tally, list, ranks);
    requires rank: rank < ranks && tally[rank] <= BT_MAX_JOBS;
    terminates \true;
    assigns *roster, tally[rank], list[0 .. ranks - 1];
    ensures set: roster_set(roster, tally, list, ranks);
    ensures roster: is_roster(roster, tally, list, ranks);
    ensures tally: tally[rank] == \old(tally[rank]) + 1;
*/
void bt_roster_enter(bt_roster *roster, uint32_t *tally, uint32_t *list, uint32_t rank)
    /*@ ghost (uint32_t ranks) */;

/*@ requires memory: roster_valid(roster, tally, list, ranks);
    requires roster: is_roster(roster, tally, list, ranks) && roster_set(roster, tally, list, ranks);
    requires rank: rank < ranks && tally[rank] > 0;
    terminates \true;
    assigns *roster, tally[rank], list[0 .. ranks - 1];
    ensures set: roster_set(roster, tally, list, ranks);
    ensures roster: is_roster(roster, tally, list, ranks);
    ensures tally: tally[rank] == \old(tally[rank]) - 1;
*/
void bt_roster_leave(bt_roster *roster, uint32_t *tally, uint32_t *list, uint32_t rank)
    /*@ ghost (uint32_t ranks) */;

/* Brings the list up to date, writes the class of list[c] to classes[c], and returns how many. */
/*@ requires memory: roster_valid(roster, tally, list, ranks) &&
      \valid_read(heights + (0 .. ranks - 1)) && \valid(classes + (0 .. ranks - 1));
    requires roster: is_roster(roster, tally, list, ranks) && roster_set(roster, tally, list, ranks);
    requires heights: (\forall integer r; 0 <= r < ranks ==> \initialized(heights + r)) &&
                      (\forall integer r; 0 <= r < ranks ==> heights[r] >= 0);
    requires apart: \separated(\base_addr(roster), \base_addr(tally), \base_addr(list),
                               \base_addr(heights), \base_addr(classes));
    terminates \true;
    assigns *roster, list[0 .. ranks - 1], classes[0 .. ranks - 1];
    ensures set: roster_set(roster, tally, list, ranks);
    ensures roster: is_roster(roster, tally, list, ranks);
    ensures list: lists_tallies(tally, ranks, list, \result) && roster->size == \result &&
                  roster->budget == ranks;
    ensures classes: are_classes_of(classes, \result, tally, list, heights) &&
                     classes_set(classes, \result);
*/
uint32_t bt_roster_classes(bt_roster *roster, const uint32_t *tally, uint32_t *list,
                           const int64_t *heights, uint32_t ranks, bt_class *classes);

#endif
