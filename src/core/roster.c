#include "core/roster.h"

bt_roster bt_roster_enter(bt_roster roster, uint32_t *tally, uint32_t *list, uint32_t rank) {
  tally[rank]++;
  if (tally[rank] > 1)
    return roster;
  if (roster.budget <= roster.size)
    return (bt_roster){0, 0};
  uint32_t i = roster.size;
  for (; i > 0 && list[i - 1] > rank; i--)
    list[i] = list[i - 1];
  list[i] = rank;
  return (bt_roster){roster.size + 1, roster.budget - roster.size};
}

bt_roster bt_roster_leave(bt_roster roster, uint32_t *tally, uint32_t *list, uint32_t rank) {
  tally[rank]--;
  if (tally[rank] > 0)
    return roster;
  if (roster.budget <= roster.size)
    return (bt_roster){0, 0};
  for (uint32_t i = 0; i + 1 < roster.size; i++)
    list[i] = list[i + (list[i] >= rank)];
  return (bt_roster){roster.size - 1, roster.budget - roster.size};
}

bt_roster bt_roster_classes(bt_roster roster, const uint32_t *tally, uint32_t *list,
                            const int64_t *heights, uint32_t rank_count, bt_class *classes) {
  uint32_t size = roster.size;
  if (roster.budget == 0) {
    size = 0;
    for (uint32_t rank = 0; rank < rank_count; rank++)
      if (tally[rank] > 0)
        list[size++] = rank;
  }
  for (uint32_t c = 0; c < size; c++) {
    classes[c].height = (uint64_t)heights[list[c]];
    classes[c].count = tally[list[c]];
  }
  return (bt_roster){size, rank_count};
}
