#include "place/placement.h"

#include "base/memory.h"

#include <stdlib.h>

bool bt_placement_reserve_jobs(bt_placement *placement, int64_t count) {
  if (!BT_RESERVE(placement->places, placement->place_room, count) ||
      !BT_RESERVE(placement->changes, placement->change_room, count))
    return false;
  while (placement->place_count < count)
    placement->places[placement->place_count++] =
        (bt_job_place){.machine = BT_NONE, .last_machine = BT_NONE};
  return true;
}

static bt_placement_node leaf_of(const bt_placement *placement, int32_t machine) {
  const bt_machine *const state = &placement->machines[machine];
  return state->job_count ? (bt_placement_node){placement->capacity - state->load, false}
                          : (bt_placement_node){-1, true};
}

static bt_placement_node parent_of(const bt_placement_node *tree, int64_t node) {
  const bt_placement_node *const children = &tree[2 * node];
  return (bt_placement_node){bt_max(children[0].most_room, children[1].most_room),
                             children[0].any_off || children[1].any_off};
}

static void note_room(const bt_placement *placement, int32_t machine) {
  if (placement->by_room && placement->machines[machine].job_count > 0)
    bt_room_index_add(placement->by_room, machine, bt_room_on(placement, machine));
}

static void forget_room(const bt_placement *placement, int32_t machine) {
  if (placement->by_room && placement->machines[machine].job_count > 0)
    bt_room_index_remove(placement->by_room, machine, bt_room_on(placement, machine));
}

static void rebuild_room_index(const bt_placement *placement) {
  if (placement->by_room)
    bt_room_index_clear(placement->by_room, placement->capacity);
  for (int32_t machine = 0; machine < placement->machine_room; machine++)
    note_room(placement, machine);
}

bool bt_placement_index_room(bt_placement *placement) {
  if (!placement->by_room && (placement->by_room = bt_room_index_new(placement->machine_room)))
    rebuild_room_index(placement);
  return placement->by_room != NULL;
}

static void rebuild_tree(bt_placement *placement) {
  for (int32_t machine = 0; machine < placement->machine_room; machine++)
    placement->tree[placement->machine_room + machine] = leaf_of(placement, machine);
  for (int64_t node = placement->machine_room - 1; node >= 1; node--)
    placement->tree[node] = parent_of(placement->tree, node);
}

static void update_tree(bt_placement *placement, int32_t machine) {
  int64_t node = placement->machine_room + machine;
  placement->tree[node] = leaf_of(placement, machine);
  for (node /= 2; node >= 1; node /= 2) {
    const bt_placement_node parent = parent_of(placement->tree, node), old = placement->tree[node];
    if (parent.most_room == old.most_room && parent.any_off == old.any_off)
      break;
    placement->tree[node] = parent;
  }
  note_room(placement, machine);
}

bool bt_placement_reserve_machines(bt_placement *placement, int64_t count) {
  if (count <= placement->machine_room)
    return true;
  int32_t room = 4;
  while (room < count)
    room *= 2;
  bt_machine *const machines = BT_NEW(bt_machine, room);
  bt_placement_node *const tree = BT_NEW(bt_placement_node, 2 * (int64_t)room);
  if (!machines || !tree) {
    free(machines);
    free(tree);
    return false;
  }
  for (int32_t k = 0; k < room; k++)
    machines[k] =
        k < placement->machine_room ? placement->machines[k] : (bt_machine){.first_job = BT_NONE};
  free(placement->machines);
  free(placement->tree);
  placement->machines = machines;
  placement->tree = tree;
  placement->machine_room = room;
  rebuild_tree(placement);
  if (!placement->by_room)
    return true;
  free(placement->by_room);
  placement->by_room = NULL;
  return bt_placement_index_room(placement);
}

void bt_placement_free(bt_placement *placement) {
  free(placement->places);
  free(placement->machines);
  free(placement->tree);
  free(placement->by_room);
  free(placement->changes);
  *placement = (bt_placement){0};
}

void bt_placement_mark_changed(bt_placement *placement, int32_t job) {
  if (!placement->places[job].changed)
    placement->changes[placement->change_count++] = job;
  placement->places[job].changed = true;
}

static void leave_machine(bt_placement *placement, const bt_job_place *place) {
  bt_machine *const machine = &placement->machines[place->machine];
  if (place->previous == BT_NONE)
    machine->first_job = place->next;
  else
    placement->places[place->previous].next = place->next;
  if (place->next != BT_NONE)
    placement->places[place->next].previous = place->previous;
  forget_room(placement, place->machine);
  machine->load -= place->height;
  placement->machines_on -= --machine->job_count == 0;
  update_tree(placement, place->machine);
}

static void join_machine(bt_placement *placement, int32_t job) {
  bt_job_place *const place = &placement->places[job];
  bt_machine *const machine = &placement->machines[place->machine];
  place->previous = BT_NONE;
  place->next = machine->first_job;
  if (place->next != BT_NONE)
    placement->places[place->next].previous = job;
  machine->first_job = job;
  forget_room(placement, place->machine);
  machine->load += place->height;
  placement->machines_on += machine->job_count++ == 0;
  update_tree(placement, place->machine);
}

void bt_placement_move(bt_placement *placement, int32_t job, int32_t machine) {
  bt_job_place *const place = &placement->places[job];
  if (place->machine != BT_NONE)
    leave_machine(placement, place);
  place->machine = machine;
  if (machine != BT_NONE)
    join_machine(placement, job);
  bt_placement_mark_changed(placement, job);
}

void bt_placement_scale(bt_placement *placement, int64_t factor) {
  placement->capacity *= factor;
  for (int64_t job = 0; job < placement->place_count; job++)
    placement->places[job].height *= factor;
  for (int32_t machine = 0; machine < placement->machine_room; machine++)
    placement->machines[machine].load *= factor;
  rebuild_room_index(placement);
  rebuild_tree(placement);
}

static int32_t first_fit_below(const bt_placement *placement, int64_t node, int64_t height) {
  while (node < placement->machine_room)
    node = 2 * node + (placement->tree[2 * node].most_room < height);
  return (int32_t)(node - placement->machine_room);
}

int32_t bt_placement_first_fit(const bt_placement *placement, int64_t height) {
  if (placement->machines_on == 0 || placement->tree[1].most_room < height)
    return BT_NONE;
  return first_fit_below(placement, 1, height);
}

int32_t bt_placement_emptiest(const bt_placement *placement) {
  return placement->machines_on ? bt_placement_first_fit(placement, placement->tree[1].most_room)
                                : BT_NONE;
}

int32_t bt_placement_first_off(const bt_placement *placement) {
  if (placement->machines_on == placement->machine_room)
    return BT_NONE;
  int64_t node = 1;
  while (node < placement->machine_room)
    node = 2 * node + !placement->tree[2 * node].any_off;
  return (int32_t)(node - placement->machine_room);
}

int32_t bt_placement_next_on(const bt_placement *placement, int32_t from) {
  if (from >= placement->machine_room)
    return BT_NONE;
  int64_t node = placement->machine_room + from;
  while (placement->tree[node].most_room < 0) {
    while (node % 2 == 1)
      node /= 2;
    if (node == 0)
      return BT_NONE;
    node++;
  }
  return first_fit_below(placement, node, 0);
}

int32_t bt_placement_best_fit(const bt_placement *placement, int64_t height, int32_t other) {
  enum { MOST_NEAR_MISSES = 4 };
  const bt_room_index *const index = placement->by_room;
  int32_t machine = bt_room_index_above(index, height >> index->shift);
  for (int misses = 0;
       machine != BT_NONE && (machine == other || bt_room_on(placement, machine) < height);) {
    const int32_t next =
        machine == other || ++misses < MOST_NEAR_MISSES ? index->links[machine].next : BT_NONE;
    machine =
        next != BT_NONE
            ? next
            : bt_room_index_above(index, (bt_room_on(placement, machine) >> index->shift) + 1);
  }
  return machine;
}

int32_t bt_placement_next_by_room(const bt_placement *placement, int32_t machine) {
  const bt_room_index *const index = placement->by_room;
  if (machine == BT_NONE)
    return bt_room_index_below(index, BT_ROOM_BUCKETS - 1);
  const int32_t next = index->links[machine].next;
  return next != BT_NONE
             ? next
             : bt_room_index_below(index, (bt_room_on(placement, machine) >> index->shift) - 1);
}
