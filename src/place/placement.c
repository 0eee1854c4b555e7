#include "place/placement.h"

#include "base/memory.h"

#include <stdlib.h>

bool bt_placement_reserve_jobs(bt_placement *placement, int64_t count) {
  if (!BT_RESERVE(placement->seats, placement->seat_room, count) ||
      !BT_RESERVE(placement->changes, placement->change_room, count))
    return false;
  while (placement->seat_count < count)
    placement->seats[placement->seat_count++] =
        (bt_seat){.machine = BT_NONE, .last_machine = BT_NONE};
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

static void rebuild_tree(bt_placement *placement) {
  for (int32_t machine = 0; machine < placement->machine_room; machine++)
    placement->tree[placement->machine_room + machine] = leaf_of(placement, machine);
  for (int64_t node = placement->machine_room - 1; node >= 1; node--)
    placement->tree[node] = parent_of(placement->tree, node);
}

static void update_tree(bt_placement *placement, int32_t machine) {
  int64_t node = placement->machine_room + machine;
  placement->tree[node] = leaf_of(placement, machine);
  for (node /= 2; node >= 1; node /= 2)
    placement->tree[node] = parent_of(placement->tree, node);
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
  return true;
}

void bt_placement_free(bt_placement *placement) {
  free(placement->seats);
  free(placement->machines);
  free(placement->tree);
  free(placement->changes);
  *placement = (bt_placement){0};
}

void bt_placement_mark_changed(bt_placement *placement, int32_t job) {
  if (!placement->seats[job].changed)
    placement->changes[placement->change_count++] = job;
  placement->seats[job].changed = true;
}

static void unseat(bt_placement *placement, const bt_seat *seat) {
  bt_machine *const machine = &placement->machines[seat->machine];
  if (seat->previous == BT_NONE)
    machine->first_job = seat->next;
  else
    placement->seats[seat->previous].next = seat->next;
  if (seat->next != BT_NONE)
    placement->seats[seat->next].previous = seat->previous;
  machine->load -= seat->height;
  placement->machines_on -= --machine->job_count == 0;
  update_tree(placement, seat->machine);
}

static void take_seat(bt_placement *placement, int32_t job) {
  bt_seat *const seat = &placement->seats[job];
  bt_machine *const machine = &placement->machines[seat->machine];
  seat->previous = BT_NONE;
  seat->next = machine->first_job;
  if (seat->next != BT_NONE)
    placement->seats[seat->next].previous = job;
  machine->first_job = job;
  machine->load += seat->height;
  placement->machines_on += machine->job_count++ == 0;
  update_tree(placement, seat->machine);
}

void bt_placement_move(bt_placement *placement, int32_t job, int32_t machine) {
  bt_seat *const seat = &placement->seats[job];
  if (seat->machine != BT_NONE)
    unseat(placement, seat);
  seat->machine = machine;
  if (machine != BT_NONE)
    take_seat(placement, job);
  bt_placement_mark_changed(placement, job);
}

void bt_placement_scale(bt_placement *placement, int64_t factor) {
  placement->capacity *= factor;
  for (int64_t job = 0; job < placement->seat_count; job++)
    placement->seats[job].height *= factor;
  for (int32_t machine = 0; machine < placement->machine_room; machine++)
    placement->machines[machine].load *= factor;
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
