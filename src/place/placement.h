/* Which job sits on which machine, with first fit in logarithmic time. */
#ifndef BT_PLACE_PLACEMENT_H
#define BT_PLACE_PLACEMENT_H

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
  bool changed; /* It is in the placement's list of changes. */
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
} bt_placement_node;

/* A zeroed placement with its capacity set is empty. */
typedef struct {
  int64_t capacity;
  bt_seat *seats; /* By job. */
  int64_t seat_count, seat_room;
  bt_machine *machines;
  int32_t machine_room; /* A power of two. */
  int32_t machines_on;
  bt_placement_node *tree;
  int32_t *changes; /* Jobs whose machine was set since the list was last emptied. */
  int64_t change_count, change_room;
} bt_placement;

/* These two allocate, and false means out of memory. Nothing else here can fail. */
bool bt_placement_reserve_jobs(bt_placement *placement, int64_t count);
bool bt_placement_reserve_machines(bt_placement *placement, int64_t count);
void bt_placement_free(bt_placement *placement);

/* Moves a job to a machine where it fits, or to BT_NONE. */
void bt_placement_move(bt_placement *placement, int32_t job, int32_t machine);
void bt_placement_mark_changed(bt_placement *placement, int32_t job);
/* Multiplies the capacity and every height. */
void bt_placement_scale(bt_placement *placement, int64_t factor);

/* Each gives the lowest such machine, or BT_NONE. */
int32_t bt_placement_first_fit(const bt_placement *placement, int64_t height);
int32_t bt_placement_emptiest(const bt_placement *placement);
int32_t bt_placement_first_off(const bt_placement *placement);
int32_t bt_placement_next_on(const bt_placement *placement, int32_t from);

#endif
