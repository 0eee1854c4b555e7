#include "io/text/line_map.h"

#include "base/memory.h"

bool bt_line_map_jump(bt_line_map *map, int64_t item, int64_t line) {
  if (!BT_RESERVE(map->jumps, map->room, map->count + 1))
    return false;
  map->jumps[map->count++] = (bt_line_jump){item, line};
  return true;
}

int64_t bt_line_of(const bt_line_map *map, int64_t item) {
  if (map->count == 0)
    return 0;
  int64_t low = 0;
  for (int64_t high = map->count; high - low > 1;) {
    const int64_t middle = low + (high - low) / 2;
    if (map->jumps[middle].item <= item)
      low = middle;
    else
      high = middle;
  }
  return map->jumps[low].line + (item - map->jumps[low].item);
}
