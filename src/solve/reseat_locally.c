#include "solve/reseat.h"

/* Limits on the search for room. Past them, the packer's own bins are cheaper to adopt. */
enum { MOST_EVICTIONS = 256, MOST_HOSTS = 128, MOST_PUSHES = 64 };

static bool is_on(const bt_fleet *fleet, int32_t machine) {
  return fleet->machines[machine].job_count > 0;
}

static int64_t room_on(const bt_fleet *fleet, int32_t machine) {
  return fleet->capacity - fleet->machines[machine].load;
}

static bool return_to_last_machine(bt_fleet *fleet, int32_t job, bool may_switch_on,
                                   bool must_switch_on) {
  const int32_t machine = fleet->seats[job].last_machine;
  if (machine == BT_NONE || room_on(fleet, machine) < fleet->seats[job].height ||
      (is_on(fleet, machine) ? must_switch_on : !may_switch_on))
    return false;
  bt_fleet_move(fleet, job, machine);
  return true;
}

static void seat_newcomers(bt_fleet *fleet, int32_t *newcomers, int64_t count, int32_t target,
                           bool allow_fewer) {
  int64_t left = 0;
  for (int64_t i = 0; i < count; i++) {
    const bool needs_own = !allow_fewer && target - fleet->machines_on >= left + count - i;
    if (!return_to_last_machine(fleet, newcomers[i], fleet->machines_on < target, needs_own))
      newcomers[left++] = newcomers[i];
  }
  for (int64_t i = 0; i < left; i++) {
    const bool needs_own = !allow_fewer && target - fleet->machines_on >= left - i;
    const int32_t machine =
        needs_own ? BT_NONE : bt_fleet_first_fit(fleet, fleet->seats[newcomers[i]].height);
    bt_fleet_move(fleet, newcomers[i], machine == BT_NONE ? bt_fleet_first_off(fleet) : machine);
  }
}

typedef struct {
  int32_t jobs[MOST_EVICTIONS];
  int count;
} homeless_jobs;

/* Keeps the tallest on top. */
static void evict(bt_fleet *fleet, homeless_jobs *homeless, int32_t job) {
  bt_fleet_move(fleet, job, BT_NONE);
  int at = homeless->count++;
  for (; at > 0 && fleet->seats[homeless->jobs[at - 1]].height > fleet->seats[job].height; at--)
    homeless->jobs[at] = homeless->jobs[at - 1];
  homeless->jobs[at] = job;
}

/* The machine's job that is shorter than `height` and best frees `needed`: the shortest that is
   enough, or else the tallest. */
static int32_t best_to_evict(const bt_fleet *fleet, int32_t machine, int64_t height,
                             int64_t needed) {
  int32_t best = BT_NONE;
  int64_t best_height = 0;
  for (int32_t job = fleet->machines[machine].first_job; job != BT_NONE;
       job = fleet->seats[job].next) {
    const int64_t own = fleet->seats[job].height;
    if (own < height &&
        (best_height < needed ? own > best_height : own >= needed && own < best_height)) {
      best = job;
      best_height = own;
    }
  }
  return best;
}

static bool shorter_jobs_free(const bt_fleet *fleet, int32_t machine, int64_t height) {
  int64_t room = room_on(fleet, machine);
  for (int32_t job = fleet->machines[machine].first_job; job != BT_NONE && room < height;
       job = fleet->seats[job].next)
    if (fleet->seats[job].height < height)
      room += fleet->seats[job].height;
  return room >= height;
}

/* Makes room by pushing out shorter jobs, on the machine that lacks least. */
static int32_t push_out_shorter(bt_fleet *fleet, homeless_jobs *homeless, int64_t height) {
  int32_t host = BT_NONE;
  int32_t machine = bt_fleet_next_on(fleet, 0);
  for (int tried = 0; machine != BT_NONE && tried < MOST_HOSTS; tried++) {
    if ((host == BT_NONE || room_on(fleet, machine) > room_on(fleet, host)) &&
        shorter_jobs_free(fleet, machine, height))
      host = machine;
    machine = bt_fleet_next_on(fleet, machine + 1);
  }
  while (host != BT_NONE && room_on(fleet, host) < height) {
    if (homeless->count >= MOST_EVICTIONS - 1)
      return BT_NONE;
    evict(fleet, homeless, best_to_evict(fleet, host, height, height - room_on(fleet, host)));
  }
  return host;
}

/* On failure, jobs may be left with no machine; they are all in the fleet's list of changes. */
static bool switch_one_off(bt_fleet *fleet) {
  const int32_t emptiest = bt_fleet_emptiest(fleet);
  if (fleet->machines[emptiest].job_count >= MOST_EVICTIONS)
    return false;
  homeless_jobs homeless;
  homeless.count = 0;
  while (is_on(fleet, emptiest))
    evict(fleet, &homeless, fleet->machines[emptiest].first_job);
  for (int pushes = 0; homeless.count > 0;) {
    const int32_t job = homeless.jobs[--homeless.count];
    int32_t host = bt_fleet_first_fit(fleet, fleet->seats[job].height);
    if (host == BT_NONE && pushes++ < MOST_PUSHES)
      host = push_out_shorter(fleet, &homeless, fleet->seats[job].height);
    if (host == BT_NONE)
      return false;
    bt_fleet_move(fleet, job, host);
  }
  return true;
}

bool bt_reseat_locally(bt_fleet *fleet, int32_t *newcomers, int64_t count, int32_t target,
                       bool allow_fewer) {
  seat_newcomers(fleet, newcomers, count, target, allow_fewer);
  while (fleet->machines_on > target)
    if (!switch_one_off(fleet))
      return false;
  for (int32_t machine = 0; !allow_fewer && fleet->machines_on < target; machine++)
    while (fleet->machines[machine].job_count > 1 && fleet->machines_on < target)
      bt_fleet_move(fleet, fleet->machines[machine].first_job, bt_fleet_first_off(fleet));
  return true;
}
