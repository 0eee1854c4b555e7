/* A step function of time in a gap buffer: a change costs little when it is near the last one. */
#ifndef BT_IMPROVE_NO_MOVES_STEPS_H
#define BT_IMPROVE_NO_MOVES_STEPS_H

#include "model.h"

#include <stdbool.h>

/* What holds from `time` until the next step, which may be at the same time. */
typedef struct {
  int64_t time, load;
  int32_t job_count;
  int32_t job; /* Whose start or end this is. */
} bt_load_step;

/* The steps are those before `front` and those from `back` on. The first and the last are at the
   limits of time, with no load. */
typedef struct {
  bt_load_step *steps;
  int64_t front, back, room;
} bt_steps;

/* False means out of memory. Free the steps either way. */
bool bt_steps_create(bt_steps *steps);
void bt_steps_free(bt_steps *steps);
void bt_steps_clear(bt_steps *steps);

/* Makes room in the gap for two more steps. False means out of memory. */
bool bt_steps_reserve(bt_steps *steps);

/* Moves the gap to follow the last step at or before `time`. Gives how many steps it passed. */
int64_t bt_steps_seek(bt_steps *steps, int64_t time);

static inline bool bt_steps_are_empty(const bt_steps *steps) {
  return steps->front + steps->room - steps->back == 2;
}

static inline bt_load_step *bt_step_before_gap(const bt_steps *steps) {
  return &steps->steps[steps->front - 1];
}

static inline bt_load_step *bt_step_after_gap(const bt_steps *steps) {
  return &steps->steps[steps->back];
}

static inline void bt_steps_insert(bt_steps *steps, bt_load_step step) {
  steps->steps[steps->front++] = step;
}

/* Removes the step after the gap, and gives it. */
static inline bt_load_step bt_steps_take(bt_steps *steps) {
  return steps->steps[steps->back++];
}

#endif
