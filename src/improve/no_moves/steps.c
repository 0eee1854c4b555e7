#include "improve/no_moves/steps.h"

#include "base/memory.h"

#include <stdlib.h>
#include <string.h>

enum { FIRST_ROOM = 4 };

bool bt_steps_create(bt_steps *steps) {
  *steps = (bt_steps){.steps = BT_NEW(bt_load_step, FIRST_ROOM), .room = FIRST_ROOM};
  if (steps->steps)
    bt_steps_clear(steps);
  return steps->steps != NULL;
}

void bt_steps_free(bt_steps *steps) {
  free(steps->steps);
  *steps = (bt_steps){0};
}

void bt_steps_clear(bt_steps *steps) {
  steps->front = 1;
  steps->back = steps->room - 1;
  steps->steps[0] = (bt_load_step){.time = -BT_TIME_LIMIT};
  steps->steps[steps->back] = (bt_load_step){.time = BT_TIME_LIMIT};
}

bool bt_steps_reserve(bt_steps *steps) {
  if (steps->back - steps->front >= 2)
    return true;
  const int64_t after = steps->room - steps->back;
  if (!bt_grow(&steps->steps, &steps->room, steps->room + 2, sizeof(bt_load_step)))
    return false;
  memmove(&steps->steps[steps->room - after], bt_step_after_gap(steps),
          (size_t)after * sizeof(bt_load_step));
  steps->back = steps->room - after;
  return true;
}

int64_t bt_steps_seek(bt_steps *steps, int64_t time) {
  bt_load_step *const all = steps->steps;
  int64_t front = steps->front, back = steps->back;
  while (all[back].time <= time)
    all[front++] = all[back++];
  while (front > 1 && all[front - 1].time > time)
    all[--back] = all[--front];
  const int64_t passed = llabs(front - steps->front);
  steps->front = front;
  steps->back = back;
  return passed;
}
