#include "support/oracles.h"

#include "base/memory.h"

#include <stdlib.h>

enum { MOST_JOBS = 12, UNREACHED = INT32_MAX };

/* A state gives each job's remaining processing, as the digits of a mixed-radix number. */
typedef struct {
  const bt_job *jobs;
  int64_t n;
  int64_t digit_value[MOST_JOBS + 1];
  /* By set of jobs: the fewest machines that hold it, and how far running it lowers a state. */
  int32_t machines[1 << MOST_JOBS];
  int64_t progress[1 << MOST_JOBS];
} search;

static void price_sets(search *all, int64_t capacity) {
  for (unsigned set = 1; set < 1U << all->n; set++) {
    int64_t room = capacity;
    for (int64_t j = 0; j < all->n; j++)
      if (set >> j & 1) {
        room = bt_max(-1, room - all->jobs[j].height);
        all->progress[set] += all->digit_value[j];
      }
    int64_t fewest = room >= 0 ? 1 : all->n;
    for (unsigned part = (set - 1) & set; part > 0 && room < 0; part = (part - 1) & set)
      fewest = bt_min(fewest, all->machines[part] + all->machines[set ^ part]);
    all->machines[set] = (int32_t)fewest;
  }
}

/* Tries every set of jobs in the slot. Those with no laxity must be in it. */
static void extend(const search *all, int64_t slot, int64_t state, int32_t cost, int32_t *next) {
  unsigned forced = 0;
  unsigned optional = 0;
  for (int64_t j = 0; j < all->n; j++) {
    const bt_job *job = &all->jobs[j];
    const int64_t remaining = state / all->digit_value[j] % (job->processing + 1);
    if (remaining == 0 || slot < job->arrival)
      continue;
    if (remaining == job->deadline - slot)
      forced |= 1U << j;
    else
      optional |= 1U << j;
  }
  unsigned chosen = 0;
  do {
    int32_t *best = &next[state - all->progress[forced | chosen]];
    *best = (int32_t)bt_min(*best, cost + all->machines[forced | chosen]);
    chosen = (chosen - optional) & optional;
  } while (chosen != 0);
}

int64_t bt_brute_force_optimum(const bt_job *jobs, int64_t n, int64_t capacity) {
  search all = {.jobs = jobs, .n = n, .digit_value = {1}};
  int64_t first = BT_TIME_LIMIT;
  int64_t last = -BT_TIME_LIMIT;
  for (int64_t j = 0; j < n; j++) {
    all.digit_value[j + 1] = all.digit_value[j] * (jobs[j].processing + 1);
    first = bt_min(first, jobs[j].arrival);
    last = bt_max(last, jobs[j].deadline);
  }
  price_sets(&all, capacity);
  const int64_t states = all.digit_value[n];
  int32_t *cost = BT_NEW(int32_t, states);
  if (!cost)
    return -1;
  for (int64_t state = 0; state < states - 1; state++)
    cost[state] = UNREACHED;
  /* Running jobs only lowers a state, so ascending order lets one array serve two slots. */
  for (int64_t slot = first; slot < last; slot++)
    for (int64_t state = 0; state < states; state++) {
      const int32_t so_far = cost[state];
      cost[state] = UNREACHED;
      if (so_far != UNREACHED)
        extend(&all, slot, state, so_far, cost);
    }
  const int64_t optimum = cost[0];
  free(cost);
  return optimum;
}
