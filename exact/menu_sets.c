/* Lists the maximal sets by a depth-first search over the groups, tallest first. */
#include "menu.h"

#include "base/memory.h"
#include "program.h"

#include <stdlib.h>

/* The search meets dead ends too, so its steps are limited as well as its findings. */
enum { STEPS_PER_SET = 400, STEPS_BETWEEN_CHECKS = 1 << 14, SPARE_SETS = 1000 };

/* The state on reaching a group. */
typedef struct {
  int64_t room;
  int64_t lowest_left_out; /* A set is maximal if it ends with less room than this. */
  int64_t rest;            /* The height of this group and all after it, at most the capacity. */
  int32_t copies;
} frame;

static bt_step record_set(bt_menu *menu, const frame *frames, int64_t most) {
  if (menu->choice_count == most ||
      menu->portion_count > (most + SPARE_SETS) * BT_COEFFICIENTS_PER_VARIABLE)
    return BT_STEP_TOO_LARGE;
  if (!BT_RESERVE(menu->set_ends, menu->choice_room, menu->choice_count + 1) ||
      !BT_RESERVE(menu->portions, menu->portion_room, menu->portion_count + menu->group_count))
    return BT_STEP_NO_MEMORY;
  for (int32_t g = 0; g < menu->group_count; g++)
    if (frames[g].copies > 0)
      menu->portions[menu->portion_count++] = (bt_portion){g, frames[g].copies};
  menu->set_ends[menu->choice_count++] = menu->portion_count;
  return BT_STEP_DONE;
}

static int32_t most_copies(const bt_group *group, int64_t room) {
  const int32_t size = group->end - group->begin;
  return group->height == 0 ? size : (int32_t)bt_min(size, room / group->height);
}

/* Fills in the next frame. False if no maximal set has this many copies, or fewer. */
static bool descend(const bt_group *group, frame *here) {
  frame *const next = here + 1;
  const bool whole = here->copies == group->end - group->begin;
  next->room = here->room - here->copies * group->height;
  next->lowest_left_out = whole ? here->lowest_left_out : group->height;
  return here->copies >= 0 && bt_max(0, next->room - next->rest) < next->lowest_left_out;
}

static bt_step search(bt_menu *menu, frame *frames, int64_t most, const bt_deadline *deadline) {
  bt_step step = BT_STEP_DONE;
  frames[0].copies = most_copies(&menu->groups[0], frames[0].room);
  for (int64_t depth = 0, steps = 1; step == BT_STEP_DONE; steps++) {
    if (steps > (most + SPARE_SETS) * STEPS_PER_SET)
      return BT_STEP_TOO_LARGE;
    if (steps % STEPS_BETWEEN_CHECKS == 0 && bt_deadline_passed(deadline))
      return BT_STEP_STOPPED;
    if (!descend(&menu->groups[depth], &frames[depth])) {
      if (depth == 0)
        break;
      frames[--depth].copies--;
    } else if (depth + 1 == menu->group_count) {
      step = record_set(menu, frames, most);
      frames[depth].copies--;
    } else {
      depth++;
      frames[depth].copies = most_copies(&menu->groups[depth], frames[depth].room);
    }
  }
  return step;
}

bt_step bt_list_sets(bt_menu *menu, int64_t capacity, int64_t most, const bt_deadline *deadline) {
  menu->kind = BT_MENU_SETS;
  frame *const frames = BT_NEW(frame, menu->group_count + 1);
  if (!frames)
    return BT_STEP_NO_MEMORY;
  for (int32_t g = menu->group_count - 1; g >= 0; g--) {
    const bt_group *const group = &menu->groups[g];
    frames[g].rest =
        bt_min(capacity, frames[g + 1].rest + most_copies(group, capacity) * group->height);
  }
  frames[0].room = capacity;
  frames[0].lowest_left_out = capacity + 1;
  const bt_step step = search(menu, frames, most, deadline);
  free(frames);
  return step;
}
