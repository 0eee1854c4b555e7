/* Sorts the jobs and finds memory for the proved greedy algorithms, which check the result. */
#ifndef BT_SOLVE_GREEDY_INPUT_H
#define BT_SOLVE_GREEDY_INPUT_H

#include "core/greedy/greedy.h"

/* No job is above this height. */
#define BT_NONE_HUGE INT64_MAX

/* The arguments of one call of bt_g or its like. */
typedef struct {
  bt_greedy_memory memory;
  int32_t n;
  int32_t huge_count;
  int32_t room;
  int32_t *by_arrival, *position, *by_deadline, *rank; /* The arrays behind the orders. */
} bt_greedy_input;

/* Jobs above `huge_above` in height count as huge. False means out of memory, or more than
   BT_MAX_JOBS jobs. Free the input either way. */
bool bt_prepare_greedy_input(const bt_job *jobs, int64_t n, int64_t huge_above,
                             bt_greedy_input *input);

/* The events that a call has written. They are now the caller's to free. */
bt_event *bt_take_events(bt_greedy_input *input);

void bt_greedy_input_free(bt_greedy_input *input);

#endif
