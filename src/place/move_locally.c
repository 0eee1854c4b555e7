#include "place/moves.h"

/* Limits on the search for room. Past them, the packer's own bins are cheaper to adopt. */
enum { MOST_EVICTIONS = 256, MOST_HOSTS = 128, MOST_PUSHES = 64 };

static bool is_on(const bt_placement *placement, int32_t machine) {
  return placement->machines[machine].job_count > 0;
}

static int64_t room_on(const bt_placement *placement, int32_t machine) {
  return placement->capacity - placement->machines[machine].load;
}

static bool return_to_last_machine(bt_placement *placement, int32_t job, bool may_switch_on,
                                   bool must_switch_on) {
  const int32_t machine = placement->seats[job].last_machine;
  if (machine == BT_NONE || room_on(placement, machine) < placement->seats[job].height ||
      (is_on(placement, machine) ? must_switch_on : !may_switch_on))
    return false;
  bt_placement_move(placement, job, machine);
  return true;
}

static void seat_newcomers(bt_placement *placement, int32_t *newcomers, int64_t count,
                           int32_t target, bool allow_fewer) {
  int64_t left = 0;
  for (int64_t i = 0; i < count; i++) {
    const bool needs_own = !allow_fewer && target - placement->machines_on >= left + count - i;
    if (!return_to_last_machine(placement, newcomers[i], placement->machines_on < target,
                                needs_own))
      newcomers[left++] = newcomers[i];
  }
  for (int64_t i = 0; i < left; i++) {
    const bool needs_own = !allow_fewer && target - placement->machines_on >= left - i;
    const int32_t machine =
        needs_own ? BT_NONE
                  : bt_placement_first_fit(placement, placement->seats[newcomers[i]].height);
    bt_placement_move(placement, newcomers[i],
                      machine == BT_NONE ? bt_placement_first_off(placement) : machine);
  }
}

typedef struct {
  int32_t jobs[MOST_EVICTIONS];
  int count;
} homeless_jobs;

/* Keeps the tallest on top. */
static void evict(bt_placement *placement, homeless_jobs *homeless, int32_t job) {
  bt_placement_move(placement, job, BT_NONE);
  int at = homeless->count++;
  for (; at > 0 && placement->seats[homeless->jobs[at - 1]].height > placement->seats[job].height;
       at--)
    homeless->jobs[at] = homeless->jobs[at - 1];
  homeless->jobs[at] = job;
}

/* The machine's job that is shorter than `height` and best frees `needed`: the shortest that is
   enough, or else the tallest. */
static int32_t best_to_evict(const bt_placement *placement, int32_t machine, int64_t height,
                             int64_t needed) {
  int32_t best = BT_NONE;
  int64_t best_height = 0;
  for (int32_t job = placement->machines[machine].first_job; job != BT_NONE;
       job = placement->seats[job].next) {
    const int64_t own = placement->seats[job].height;
    if (own < height &&
        (best_height < needed ? own > best_height : own >= needed && own < best_height)) {
      best = job;
      best_height = own;
    }
  }
  return best;
}

static bool shorter_jobs_free(const bt_placement *placement, int32_t machine, int64_t height) {
  int64_t room = room_on(placement, machine);
  for (int32_t job = placement->machines[machine].first_job; job != BT_NONE && room < height;
       job = placement->seats[job].next)
    if (placement->seats[job].height < height)
      room += placement->seats[job].height;
  return room >= height;
}

/* Makes room by pushing out shorter jobs, on the machine that lacks least. */
static int32_t push_out_shorter(bt_placement *placement, homeless_jobs *homeless, int64_t height) {
  int32_t host = BT_NONE;
  int32_t machine = bt_placement_next_on(placement, 0);
  for (int tried = 0; machine != BT_NONE && tried < MOST_HOSTS; tried++) {
    if ((host == BT_NONE || room_on(placement, machine) > room_on(placement, host)) &&
        shorter_jobs_free(placement, machine, height))
      host = machine;
    machine = bt_placement_next_on(placement, machine + 1);
  }
  while (host != BT_NONE && room_on(placement, host) < height) {
    if (homeless->count >= MOST_EVICTIONS - 1)
      return BT_NONE;
    evict(placement, homeless,
          best_to_evict(placement, host, height, height - room_on(placement, host)));
  }
  return host;
}

/* On failure, jobs may be left with no machine; they are all in the placement's list of changes. */
static bool switch_one_off(bt_placement *placement) {
  const int32_t emptiest = bt_placement_emptiest(placement);
  if (placement->machines[emptiest].job_count >= MOST_EVICTIONS)
    return false;
  homeless_jobs homeless;
  homeless.count = 0;
  while (is_on(placement, emptiest))
    evict(placement, &homeless, placement->machines[emptiest].first_job);
  for (int pushes = 0; homeless.count > 0;) {
    const int32_t job = homeless.jobs[--homeless.count];
    int32_t host = bt_placement_first_fit(placement, placement->seats[job].height);
    if (host == BT_NONE && pushes++ < MOST_PUSHES)
      host = push_out_shorter(placement, &homeless, placement->seats[job].height);
    if (host == BT_NONE)
      return false;
    bt_placement_move(placement, job, host);
  }
  return true;
}

bool bt_move_locally(bt_placement *placement, int32_t *newcomers, int64_t count, int32_t target,
                     bool allow_fewer) {
  seat_newcomers(placement, newcomers, count, target, allow_fewer);
  while (placement->machines_on > target)
    if (!switch_one_off(placement))
      return false;
  for (int32_t machine = 0; !allow_fewer && placement->machines_on < target; machine++)
    while (placement->machines[machine].job_count > 1 && placement->machines_on < target)
      bt_placement_move(placement, placement->machines[machine].first_job,
                        bt_placement_first_off(placement));
  return true;
}
