/* The line of each item in a file, at no cost while items follow line by line. */
#ifndef BT_IO_TEXT_LINE_MAP_H
#define BT_IO_TEXT_LINE_MAP_H

#include <stdbool.h>
#include <stdint.h>

typedef struct {
  int64_t item, line;
} bt_line_jump;

/* A zeroed map is empty. Release it with free(map.jumps). */
typedef struct {
  bt_line_jump *jumps;
  int64_t count, room;
} bt_line_map;

bool bt_line_map_jump(bt_line_map *map, int64_t item, int64_t line);

/* Items come in order from 0. False means out of memory. */
static inline bool bt_line_map_add(bt_line_map *map, int64_t item, int64_t line) {
  const bt_line_jump *const last = map->count > 0 ? &map->jumps[map->count - 1] : 0;
  return (last && line - last->line == item - last->item) || bt_line_map_jump(map, item, line);
}
int64_t bt_line_of(const bt_line_map *map, int64_t item);

#endif
