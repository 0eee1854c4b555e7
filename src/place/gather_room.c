#include "place/moves.h"

#include <math.h>

/* A move is sought among the first jobs of the machines with the most room. */
enum { MOST_MACHINES = 24, MOST_JOBS = 12, MOST_MOVES = 32 };

typedef struct {
  double gain;
  int32_t job, machine;
} move;

/* The sum of the roots of the free rooms falls as room comes together, and falls most when a job
   leaves no sliver, which no job could use. */
static double root(int64_t room) {
  return sqrt((double)room);
}

static void find_best_move(const bt_placement *placement, int32_t from, move *best) {
  const bt_machine *const own = &placement->machines[from];
  const int64_t room = bt_room_on(placement, from);
  const double before = root(room);
  int32_t job = own->first_job;
  for (int tried = 0; job != BT_NONE && tried < MOST_JOBS;
       tried++, job = placement->places[job].next) {
    const int64_t height = placement->places[job].height;
    const int32_t to = bt_placement_best_fit(placement, height, from);
    if (to == BT_NONE || bt_room_on(placement, to) - height >= room)
      continue;
    const int64_t there = bt_room_on(placement, to);
    const double after = own->job_count == 1 ? 0 : root(room + height);
    const double gain = before + root(there) - root(there - height) - after;
    if (gain > best->gain)
      *best = (move){gain, job, to};
  }
}

void bt_gather_room(bt_placement *placement, int32_t target) {
  for (int moves = 0; placement->machines_on > target && moves < MOST_MOVES; moves++) {
    const int32_t on = placement->machines_on;
    move best = {0, BT_NONE, BT_NONE};
    int32_t machine = bt_placement_next_by_room(placement, BT_NONE);
    for (int tried = 0;
         tried < MOST_MACHINES && machine != BT_NONE && bt_room_on(placement, machine) > 0;
         tried++) {
      find_best_move(placement, machine, &best);
      machine = bt_placement_next_by_room(placement, machine);
    }
    if (best.job == BT_NONE)
      return;
    bt_placement_move(placement, best.job, best.machine);
    moves = placement->machines_on < on ? 0 : moves;
  }
}
