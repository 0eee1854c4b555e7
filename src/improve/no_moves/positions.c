#include "improve/no_moves/positions.h"

#include "base/memory.h"
#include "driver/sort.h"
#include "improve/constants.h"

#include <stdlib.h>

typedef struct {
  int64_t load, on_until;
  int32_t job_count;
  int32_t node;  /* The log's node that it stands for while it is on, or -1. */
  int32_t place; /* In the list of those with room, from 1; else 0. */
} machine_state;

typedef struct {
  int64_t capacity;
  machine_state *machines;
  int32_t *with_room, *off, *machine_of_node;
  int32_t machine_count, with_room_count, off_count;
} chooser;

static void list_if_room(chooser *own, int32_t number) {
  machine_state *const machine = &own->machines[number];
  /* A full machine still has room for a job of height 0, which the search will find. */
  const bool has_room = machine->job_count > 0 && machine->load < own->capacity;
  if (has_room && machine->place == 0) {
    own->with_room[own->with_room_count++] = number;
    machine->place = own->with_room_count;
  } else if (!has_room && machine->place > 0) {
    const int32_t last = own->with_room[--own->with_room_count];
    own->with_room[machine->place - 1] = last;
    own->machines[last].place = machine->place;
    machine->place = 0;
  }
}

static int32_t least_lengthened(const chooser *own, int64_t height, int64_t end) {
  int32_t best = -1;
  int64_t least_added = INT64_MAX;
  const int64_t first = bt_max(0, own->with_room_count - BT_FIRST_MACHINES_TRIED);
  for (int64_t i = first; i < own->with_room_count; i++) {
    const machine_state *const machine = &own->machines[own->with_room[i]];
    const int64_t added = bt_max(0, end - machine->on_until);
    if (machine->load + height <= own->capacity &&
        (best < 0 || added < least_added ||
         (added == least_added && machine->load > own->machines[best].load))) {
      best = own->with_room[i];
      least_added = added;
    }
  }
  return best;
}

/* Jobs that shared a node share a machine, so that the search starts within the real cluster. */
static int32_t start_job(chooser *own, int32_t node, int64_t height, int64_t end) {
  int32_t best = node < 0 ? -1 : own->machine_of_node[node];
  if (best >= 0 && (own->machines[best].job_count == 0 || own->machines[best].node != node))
    best = -1;
  else if (best < 0 || own->machines[best].load + height > own->capacity) {
    best = least_lengthened(own, height, end);
    node = -1;
  }
  if (best < 0) {
    best = own->off_count > 0 ? own->off[--own->off_count] : own->machine_count++;
    own->machines[best].node = node;
    if (node >= 0)
      own->machine_of_node[node] = best;
  }
  machine_state *const machine = &own->machines[best];
  machine->on_until = machine->job_count++ == 0 ? end : bt_max(machine->on_until, end);
  machine->load += height;
  list_if_room(own, best);
  return best;
}

static void end_job(chooser *own, int32_t number, int64_t height) {
  own->machines[number].load -= height;
  if (--own->machines[number].job_count == 0)
    own->off[own->off_count++] = number;
  list_if_room(own, number);
}

bool bt_choose_machines(const bt_instance *instance, bt_position *positions) {
  const bt_job *const jobs = instance->jobs;
  const int64_t n = instance->count;
  int64_t nodes = 0;
  for (int64_t j = 0; instance->logged_node && j < n; j++)
    nodes = bt_max(nodes, instance->logged_node[j] + 1);
  chooser own = {.capacity = instance->capacity,
                 .machine_of_node = BT_NEW(int32_t, nodes),
                 .machines = BT_NEW(machine_state, n),
                 .with_room = BT_NEW(int32_t, n),
                 .off = BT_NEW(int32_t, n)};
  int64_t *const ends = BT_NEW(int64_t, n);
  /* Of jobs that start together the tallest go first, as in FFD. */
  for (int64_t j = 0; ends && j < n; j++)
    ends[j] = -jobs[j].height;
  int32_t *const by_start = ends ? bt_sorted_indexes(n, ends, sizeof *ends) : NULL;
  for (int64_t j = 0; ends && j < n; j++)
    ends[j] = positions[j].start + jobs[j].processing;
  int32_t *const by_end = ends ? bt_sorted_indexes(n, ends, sizeof *ends) : NULL;
  const bool ok = own.machines && own.with_room && own.off && own.machine_of_node && by_start &&
                  by_end && bt_sort_indexes(by_start, n, &positions->start, sizeof *positions);
  for (int64_t started = 0, ended = 0; ok && started < n; started++) {
    const int32_t j = by_start[started];
    for (; ended < n && ends[by_end[ended]] <= positions[j].start; ended++)
      if (jobs[by_end[ended]].processing > 0)
        end_job(&own, positions[by_end[ended]].machine, jobs[by_end[ended]].height);
    positions[j].machine =
        jobs[j].processing > 0
            ? start_job(&own, instance->logged_node ? instance->logged_node[j] : -1, jobs[j].height,
                        ends[j])
            : 0;
  }
  free(own.machines);
  free(own.with_room);
  free(own.off);
  free(own.machine_of_node);
  free(ends);
  free(by_start);
  free(by_end);
  return ok;
}

typedef struct {
  int64_t start, end;
  int32_t machine;
} group;

/* Puts each job's group in place of its machine, and gives the number of groups, which come in
   order of start. `latest` has a zero for each machine. */
static int32_t find_groups(const bt_instance *instance, const int32_t *by_start, int32_t *latest,
                           bt_position *positions, group *groups) {
  int32_t count = 0;
  for (int64_t i = 0; i < instance->count; i++) {
    bt_position *const position = &positions[by_start[i]];
    const int64_t end = position->start + instance->jobs[by_start[i]].processing;
    if (end == position->start)
      continue;
    int32_t *const number = &latest[position->machine];
    if (*number == 0 || groups[*number - 1].end <= position->start) {
      groups[count++] = (group){position->start, end, 0};
      *number = count;
    }
    groups[*number - 1].end = bt_max(groups[*number - 1].end, end);
    position->machine = *number - 1;
  }
  return count;
}

static bool number_groups(group *groups, int32_t count) {
  int32_t *const by_end = bt_sorted_indexes(count, &groups->end, sizeof *groups);
  int32_t *const off = BT_NEW(int32_t, count);
  const bool ok = by_end && off;
  for (int32_t g = 0, ended = 0, off_count = 0, machines = 0; ok && g < count; g++) {
    for (; groups[by_end[ended]].end <= groups[g].start; ended++)
      off[off_count++] = groups[by_end[ended]].machine;
    groups[g].machine = off_count > 0 ? off[--off_count] : machines++;
  }
  free(by_end);
  free(off);
  return ok;
}

bool bt_renumber_machines(const bt_instance *instance, const int32_t *by_start,
                          bt_position *positions) {
  int64_t machines = 0;
  for (int64_t j = 0; j < instance->count; j++)
    machines = bt_max(machines, positions[j].machine + 1);
  int32_t *const latest = BT_NEW(int32_t, machines);
  group *const groups = BT_NEW(group, instance->count);
  const bool ok = latest && groups &&
                  number_groups(groups, find_groups(instance, by_start, latest, positions, groups));
  for (int64_t j = 0; ok && j < instance->count; j++)
    if (instance->jobs[j].processing > 0)
      positions[j].machine = groups[positions[j].machine].machine;
  free(latest);
  free(groups);
  return ok;
}
