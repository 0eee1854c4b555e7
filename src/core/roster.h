/* The present jobs, counted by height. A height's rank is its place among the instance's
   distinct heights, tallest first. tally[rank] counts the present jobs of that height, and `list`
   has the ranks with a positive tally, in order. Both have room for every rank and start zeroed. */
#ifndef BT_CORE_ROSTER_H
#define BT_CORE_ROSTER_H

#include "core/ffd.h"

/* Starts zeroed. Once changes to the list have cost as much as writing it anew, it is left
   stale until it is next read, so that a crowd arriving together takes linear time. */
typedef struct bt_roster {
  uint32_t size;   /* Of the list. */
  uint32_t budget; /* The moves left; 0 means that the list is stale. */
} bt_roster;

bt_roster bt_roster_enter(bt_roster roster, uint32_t *tally, uint32_t *list, uint32_t rank);
bt_roster bt_roster_leave(bt_roster roster, uint32_t *tally, uint32_t *list, uint32_t rank);

/* Brings the list up to date, and writes the class of list[c] to classes[c]. */
bt_roster bt_roster_classes(bt_roster roster, const uint32_t *tally, uint32_t *list,
                            const int64_t *heights, uint32_t rank_count, bt_class *classes);

#endif
