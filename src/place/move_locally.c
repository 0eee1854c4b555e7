#include "place/moves.h"

/* Limits on the search for room. Past them, the packer's own bins are cheaper to adopt. */
enum { MOST_UNPLACED = 256, MOST_MACHINES_TRIED = 128, MOST_PUSHES = 64 };

static bool is_on(const bt_placement *placement, int32_t machine) {
  return placement->machines[machine].job_count > 0;
}

static int32_t find_fit(const bt_placement *placement, int64_t height) {
  return placement->by_room ? bt_placement_best_fit(placement, height, BT_NONE)
                            : bt_placement_first_fit(placement, height);
}

/* Among many machines, those with the most room come first. */
static int32_t next_to_try(const bt_placement *placement, int32_t machine) {
  return placement->by_room ? bt_placement_next_by_room(placement, machine)
                            : bt_placement_next_on(placement, machine + 1);
}

static bool return_to_last_machine(bt_placement *placement, int32_t job, bool may_switch_on,
                                   bool must_switch_on) {
  const int32_t machine = placement->places[job].last_machine;
  if (machine == BT_NONE || bt_room_on(placement, machine) < placement->places[job].height ||
      (is_on(placement, machine) ? must_switch_on : !may_switch_on))
    return false;
  bt_placement_move(placement, job, machine);
  return true;
}

void bt_place_entering(bt_placement *placement, int32_t *entering, int64_t count, int32_t target,
                       bool allow_fewer) {
  int64_t left = 0;
  for (int64_t i = 0; i < count; i++) {
    const bool needs_own = !allow_fewer && target - placement->machines_on >= left + count - i;
    if (!return_to_last_machine(placement, entering[i], placement->machines_on < target, needs_own))
      entering[left++] = entering[i];
  }
  for (int64_t i = 0; i < left; i++) {
    const bool needs_own = !allow_fewer && target - placement->machines_on >= left - i;
    const int32_t machine =
        needs_own ? BT_NONE : find_fit(placement, placement->places[entering[i]].height);
    bt_placement_move(placement, entering[i],
                      machine == BT_NONE ? bt_placement_first_off(placement) : machine);
  }
}

typedef struct {
  int32_t jobs[MOST_UNPLACED];
  int count;
} job_stack;

/* Keeps the tallest on top. */
static void take_off(bt_placement *placement, job_stack *unplaced, int32_t job) {
  bt_placement_move(placement, job, BT_NONE);
  int at = unplaced->count++;
  for (; at > 0 && placement->places[unplaced->jobs[at - 1]].height > placement->places[job].height;
       at--)
    unplaced->jobs[at] = unplaced->jobs[at - 1];
  unplaced->jobs[at] = job;
}

/* The machine's job that is shorter than `height` and best frees `needed`: the shortest that is
   enough, or else the tallest. */
static int32_t best_to_take_off(const bt_placement *placement, int32_t machine, int64_t height,
                                int64_t needed) {
  int32_t best = BT_NONE;
  int64_t best_height = 0;
  for (int32_t job = placement->machines[machine].first_job; job != BT_NONE;
       job = placement->places[job].next) {
    const int64_t own = placement->places[job].height;
    if (own < height &&
        (best_height < needed ? own > best_height : own >= needed && own < best_height)) {
      best = job;
      best_height = own;
    }
  }
  return best;
}

static bool shorter_jobs_free(const bt_placement *placement, int32_t machine, int64_t height) {
  int64_t room = bt_room_on(placement, machine);
  for (int32_t job = placement->machines[machine].first_job; job != BT_NONE && room < height;
       job = placement->places[job].next)
    if (placement->places[job].height < height)
      room += placement->places[job].height;
  return room >= height;
}

/* Makes room by pushing out shorter jobs, on the machine that lacks least. */
static int32_t push_out_shorter(bt_placement *placement, job_stack *unplaced, int64_t height) {
  int32_t chosen = BT_NONE;
  int32_t machine = next_to_try(placement, BT_NONE);
  for (int tried = 0; machine != BT_NONE && tried < MOST_MACHINES_TRIED; tried++) {
    if ((chosen == BT_NONE || bt_room_on(placement, machine) > bt_room_on(placement, chosen)) &&
        shorter_jobs_free(placement, machine, height))
      chosen = machine;
    if (chosen != BT_NONE && placement->by_room)
      break;
    machine = next_to_try(placement, machine);
  }
  while (chosen != BT_NONE && bt_room_on(placement, chosen) < height) {
    if (unplaced->count >= MOST_UNPLACED - 1)
      return BT_NONE;
    take_off(placement, unplaced,
             best_to_take_off(placement, chosen, height, height - bt_room_on(placement, chosen)));
  }
  return chosen;
}

/* On failure, jobs may be left with no machine; they are all in the placement's list of changes. */
static bool switch_one_off(bt_placement *placement) {
  const int32_t emptiest = bt_placement_emptiest(placement);
  if (placement->machines[emptiest].job_count >= MOST_UNPLACED)
    return false;
  job_stack unplaced;
  unplaced.count = 0;
  while (is_on(placement, emptiest))
    take_off(placement, &unplaced, placement->machines[emptiest].first_job);
  for (int pushes = 0; unplaced.count > 0;) {
    const int32_t job = unplaced.jobs[--unplaced.count];
    int32_t chosen = find_fit(placement, placement->places[job].height);
    if (chosen == BT_NONE && pushes++ < MOST_PUSHES)
      chosen = push_out_shorter(placement, &unplaced, placement->places[job].height);
    if (chosen == BT_NONE)
      return false;
    bt_placement_move(placement, job, chosen);
  }
  return true;
}

bool bt_move_locally(bt_placement *placement, int32_t target, bool allow_fewer) {
  while (placement->machines_on > target)
    if (!switch_one_off(placement))
      return false;
  for (int32_t machine = 0; !allow_fewer && placement->machines_on < target; machine++)
    while (placement->machines[machine].job_count > 1 && placement->machines_on < target)
      bt_placement_move(placement, placement->machines[machine].first_job,
                        bt_placement_first_off(placement));
  return true;
}
