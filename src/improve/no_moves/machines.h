/* The load of each machine over time, as jobs are put in and taken out, and what it costs. */
#ifndef BT_IMPROVE_NO_MOVES_MACHINES_H
#define BT_IMPROVE_NO_MOVES_MACHINES_H

#include "improve/no_moves/positions.h"
#include "improve/no_moves/slot_weights.h"
#include "improve/no_moves/steps.h"

typedef struct {
  int64_t busy_time;   /* Without whole machines. */
  int64_t excess_time; /* The sum over slots of the machines that are on above the limit. */
  /* Only changes in these two mean anything. */
  double weighted_excess; /* As the excess time, but with the weight of each slot. */
  double fullness;        /* The sum over slots and machines of (load / capacity)². */
} bt_totals;

typedef struct {
  const bt_instance *instance;
  int64_t limit; /* On the machines that are on; 0 for none. */
  bt_position *positions;
  bt_steps *loads; /* For each machine. The last one is always empty. */
  int64_t count, created, room;
  bt_steps on; /* Its load is the machines that are on, whole ones too. Empty with no limit. */
  bt_slot_weights weights;
  bt_totals totals;
  int64_t work;
  bool out_of_memory; /* Then nothing changes any more. */
} bt_machines;

/* With no job put in. False means out of memory. Free the machines either way. */
bool bt_machines_create(bt_machines *machines, const bt_instance *instance, int64_t limit);
void bt_machines_free(bt_machines *machines);

/* Starts afresh, with every job at its position and the machines renumbered. */
void bt_machines_fill(bt_machines *machines);

/* The job must have work, be out, and fit there. */
void bt_machines_put(bt_machines *machines, int32_t job, bt_position position);
void bt_machines_take(bt_machines *machines, int32_t job);

/* Forgets all but one of the empty machines at the end. */
void bt_machines_trim(bt_machines *machines);

/* 0 with no limit. */
int64_t bt_machines_peak(bt_machines *machines);

#endif
