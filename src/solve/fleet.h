/* Which job sits on which machine, with first fit in logarithmic time. */
#ifndef BT_SOLVE_FLEET_H
#define BT_SOLVE_FLEET_H

#include <stdbool.h>
#include <stdint.h>

enum { BT_NONE = -1 };

typedef struct {
  int64_t height;
  int64_t run_start, run_end; /* Of its current or latest run. */
  int32_t machine;            /* BT_NONE while it has none. */
  int32_t next, previous;     /* Among the jobs of its machine. */
  int32_t last_machine;       /* Of its current or latest run. */
  bool present;
  bool running;
  bool changed; /* It is in the fleet's list of changes. */
} bt_seat;

static inline bool bt_seat_is_waiting(const bt_seat *seat) {
  return seat->present && seat->machine == BT_NONE;
}

typedef struct {
  int64_t load;
  int32_t first_job;
  int32_t job_count;
} bt_machine;

typedef struct {
  int64_t most_room; /* Among the machines below that are on; -1 if none is. */
  bool any_off;
} bt_fleet_node;

/* A zeroed fleet with its capacity set is empty. */
typedef struct {
  int64_t capacity;
  bt_seat *seats; /* By job. */
  int64_t seat_count, seat_room;
  bt_machine *machines;
  int32_t machine_room; /* A power of two. */
  int32_t machines_on;
  bt_fleet_node *tree;
  int32_t *changes; /* Jobs whose machine was set since the list was last emptied. */
  int64_t change_count, change_room;
} bt_fleet;

/* These two allocate, and false means out of memory. Nothing else here can fail. */
bool bt_fleet_reserve_jobs(bt_fleet *fleet, int64_t count);
bool bt_fleet_reserve_machines(bt_fleet *fleet, int64_t count);
void bt_fleet_free(bt_fleet *fleet);

/* Moves a job to a machine where it fits, or to BT_NONE. */
void bt_fleet_move(bt_fleet *fleet, int32_t job, int32_t machine);
void bt_fleet_mark_changed(bt_fleet *fleet, int32_t job);
/* Multiplies the capacity and every height. */
void bt_fleet_scale(bt_fleet *fleet, int64_t factor);

/* Each gives the lowest such machine, or BT_NONE. */
int32_t bt_fleet_first_fit(const bt_fleet *fleet, int64_t height);
int32_t bt_fleet_emptiest(const bt_fleet *fleet);
int32_t bt_fleet_first_off(const bt_fleet *fleet);
int32_t bt_fleet_next_on(const bt_fleet *fleet, int32_t from);

#endif
