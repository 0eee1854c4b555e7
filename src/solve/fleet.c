#include "solve/fleet.h"

#include "base/memory.h"

#include <stdlib.h>

bool bt_fleet_reserve_jobs(bt_fleet *fleet, int64_t count) {
  if (!BT_RESERVE(fleet->seats, fleet->seat_room, count) ||
      !BT_RESERVE(fleet->changes, fleet->change_room, count))
    return false;
  while (fleet->seat_count < count)
    fleet->seats[fleet->seat_count++] = (bt_seat){.machine = BT_NONE, .last_machine = BT_NONE};
  return true;
}

static bt_fleet_node leaf_of(const bt_fleet *fleet, int32_t machine) {
  const bt_machine *const state = &fleet->machines[machine];
  return state->job_count ? (bt_fleet_node){fleet->capacity - state->load, false}
                          : (bt_fleet_node){-1, true};
}

static bt_fleet_node parent_of(const bt_fleet_node *tree, int64_t node) {
  const bt_fleet_node *const children = &tree[2 * node];
  return (bt_fleet_node){bt_max(children[0].most_room, children[1].most_room),
                         children[0].any_off || children[1].any_off};
}

static void rebuild_tree(bt_fleet *fleet) {
  for (int32_t machine = 0; machine < fleet->machine_room; machine++)
    fleet->tree[fleet->machine_room + machine] = leaf_of(fleet, machine);
  for (int64_t node = fleet->machine_room - 1; node >= 1; node--)
    fleet->tree[node] = parent_of(fleet->tree, node);
}

static void update_tree(bt_fleet *fleet, int32_t machine) {
  int64_t node = fleet->machine_room + machine;
  fleet->tree[node] = leaf_of(fleet, machine);
  for (node /= 2; node >= 1; node /= 2)
    fleet->tree[node] = parent_of(fleet->tree, node);
}

bool bt_fleet_reserve_machines(bt_fleet *fleet, int64_t count) {
  if (count <= fleet->machine_room)
    return true;
  int32_t room = 4;
  while (room < count)
    room *= 2;
  bt_machine *const machines = BT_NEW(bt_machine, room);
  bt_fleet_node *const tree = BT_NEW(bt_fleet_node, 2 * (int64_t)room);
  if (!machines || !tree) {
    free(machines);
    free(tree);
    return false;
  }
  for (int32_t k = 0; k < room; k++)
    machines[k] = k < fleet->machine_room ? fleet->machines[k] : (bt_machine){.first_job = BT_NONE};
  free(fleet->machines);
  free(fleet->tree);
  fleet->machines = machines;
  fleet->tree = tree;
  fleet->machine_room = room;
  rebuild_tree(fleet);
  return true;
}

void bt_fleet_free(bt_fleet *fleet) {
  free(fleet->seats);
  free(fleet->machines);
  free(fleet->tree);
  free(fleet->changes);
  *fleet = (bt_fleet){0};
}

void bt_fleet_mark_changed(bt_fleet *fleet, int32_t job) {
  if (!fleet->seats[job].changed)
    fleet->changes[fleet->change_count++] = job;
  fleet->seats[job].changed = true;
}

static void unseat(bt_fleet *fleet, const bt_seat *seat) {
  bt_machine *const machine = &fleet->machines[seat->machine];
  if (seat->previous == BT_NONE)
    machine->first_job = seat->next;
  else
    fleet->seats[seat->previous].next = seat->next;
  if (seat->next != BT_NONE)
    fleet->seats[seat->next].previous = seat->previous;
  machine->load -= seat->height;
  fleet->machines_on -= --machine->job_count == 0;
  update_tree(fleet, seat->machine);
}

static void take_seat(bt_fleet *fleet, int32_t job) {
  bt_seat *const seat = &fleet->seats[job];
  bt_machine *const machine = &fleet->machines[seat->machine];
  seat->previous = BT_NONE;
  seat->next = machine->first_job;
  if (seat->next != BT_NONE)
    fleet->seats[seat->next].previous = job;
  machine->first_job = job;
  machine->load += seat->height;
  fleet->machines_on += machine->job_count++ == 0;
  update_tree(fleet, seat->machine);
}

void bt_fleet_move(bt_fleet *fleet, int32_t job, int32_t machine) {
  bt_seat *const seat = &fleet->seats[job];
  if (seat->machine != BT_NONE)
    unseat(fleet, seat);
  seat->machine = machine;
  if (machine != BT_NONE)
    take_seat(fleet, job);
  bt_fleet_mark_changed(fleet, job);
}

void bt_fleet_scale(bt_fleet *fleet, int64_t factor) {
  fleet->capacity *= factor;
  for (int64_t job = 0; job < fleet->seat_count; job++)
    fleet->seats[job].height *= factor;
  for (int32_t machine = 0; machine < fleet->machine_room; machine++)
    fleet->machines[machine].load *= factor;
  rebuild_tree(fleet);
}

static int32_t first_fit_below(const bt_fleet *fleet, int64_t node, int64_t height) {
  while (node < fleet->machine_room)
    node = 2 * node + (fleet->tree[2 * node].most_room < height);
  return (int32_t)(node - fleet->machine_room);
}

int32_t bt_fleet_first_fit(const bt_fleet *fleet, int64_t height) {
  if (fleet->machines_on == 0 || fleet->tree[1].most_room < height)
    return BT_NONE;
  return first_fit_below(fleet, 1, height);
}

int32_t bt_fleet_emptiest(const bt_fleet *fleet) {
  return fleet->machines_on ? bt_fleet_first_fit(fleet, fleet->tree[1].most_room) : BT_NONE;
}

int32_t bt_fleet_first_off(const bt_fleet *fleet) {
  if (fleet->machines_on == fleet->machine_room)
    return BT_NONE;
  int64_t node = 1;
  while (node < fleet->machine_room)
    node = 2 * node + !fleet->tree[2 * node].any_off;
  return (int32_t)(node - fleet->machine_room);
}

int32_t bt_fleet_next_on(const bt_fleet *fleet, int32_t from) {
  if (from >= fleet->machine_room)
    return BT_NONE;
  int64_t node = fleet->machine_room + from;
  while (fleet->tree[node].most_room < 0) {
    while (node % 2 == 1)
      node /= 2;
    if (node == 0)
      return BT_NONE;
    node++;
  }
  return first_fit_below(fleet, node, 0);
}
