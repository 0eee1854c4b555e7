/* Which job is on which machine, with first fit in logarithmic time. */
#ifndef BT_PLACE_PLACEMENT_H
#define BT_PLACE_PLACEMENT_H

#include "place/room_index.h"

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
} bt_job_place;

static inline bool bt_is_waiting(const bt_job_place *place) {
  return place->present && place->machine == BT_NONE;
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
  bt_job_place *places; /* By job. */
  int64_t place_count, place_room;
  bt_machine *machines;
  int32_t machine_room; /* A power of two. */
  int32_t machines_on;
  bt_placement_node *tree;
  bt_room_index *by_room; /* NULL until it is asked for. */
  int32_t *changes;       /* Jobs whose machine was set since the list was last emptied. */
  int64_t change_count, change_room;
} bt_placement;

/* These three allocate, and false means out of memory. Nothing else here can fail. */
bool bt_placement_reserve_jobs(bt_placement *placement, int64_t count);
bool bt_placement_reserve_machines(bt_placement *placement, int64_t count);
bool bt_placement_index_room(bt_placement *placement);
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

static inline int64_t bt_room_on(const bt_placement *placement, int32_t machine) {
  return placement->capacity - placement->machines[machine].load;
}

/* These need the index by room, and give a machine that is on, or BT_NONE. The first leaves about
   the least room, and is not `other`. The second goes by falling room, and begins after BT_NONE. */
int32_t bt_placement_best_fit(const bt_placement *placement, int64_t height, int32_t other);
int32_t bt_placement_next_by_room(const bt_placement *placement, int32_t machine);

#endif
