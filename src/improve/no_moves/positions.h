/* A schedule without moves: each job has one start and one machine. */
#ifndef BT_IMPROVE_NO_MOVES_POSITIONS_H
#define BT_IMPROVE_NO_MOVES_POSITIONS_H

#include "base/instance.h"

/* That of a job with no work means nothing. */
typedef struct {
  int64_t start;
  int32_t machine;
} bt_position;

/* Gives each job a machine and keeps its start. In order of time, a job goes with those of its
   logged node, or else where it keeps a
   machine on least longer. False means out of memory. */
bool bt_choose_machines(const bt_instance *instance, bt_position *positions);

/* Jobs that keep a machine on without a break stay together, and each such group gets the machine
   that went off last. So no more machines are used than are on at once, and groups that nearly
   touch share one. `by_start` lists the jobs in order of start. False means out of memory. */
bool bt_renumber_machines(const bt_instance *instance, const int32_t *by_start,
                          bt_position *positions);

#endif
