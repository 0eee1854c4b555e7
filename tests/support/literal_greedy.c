#include "support/oracles.h"

#include <string.h>

enum { NONE = -1 };

typedef struct {
  const bt_job *jobs;
  int64_t n;
  bool huge[BT_ORACLE_JOBS];
  /* Of a huge job, its unscheduled unit jobs. Of a tiny job, its remaining processing. */
  int64_t left[BT_ORACLE_JOBS];
} greedy;

/* Among the `units` whose window holds the slot, the one with the earliest deadline. */
static int64_t earliest_deadline(const greedy *state, const int64_t *units, int64_t slot) {
  int64_t best = NONE;
  for (int64_t j = 0; j < state->n; j++) {
    const bt_job *job = &state->jobs[j];
    if (state->huge[j] && units[j] > 0 && job->arrival <= slot && slot < job->deadline &&
        (best == NONE || job->deadline < state->jobs[best].deadline))
      best = j;
  }
  return best;
}

/* Schedules the known unit jobs with deadlines up to delta, if they can cover [now, delta). */
static bool schedule_batch(greedy *state, int64_t now, int64_t delta, bool online) {
  int64_t batch[BT_ORACLE_JOBS] = {0};
  for (int64_t j = 0; j < state->n; j++)
    if (state->huge[j] && state->jobs[j].deadline <= delta &&
        (!online || state->jobs[j].arrival <= now))
      batch[j] = state->left[j];
  int64_t unplaced[BT_ORACLE_JOBS];
  memcpy(unplaced, batch, sizeof batch);
  for (int64_t slot = now; slot < delta; slot++) {
    const int64_t job = earliest_deadline(state, unplaced, slot);
    if (job == NONE)
      return false;
    unplaced[job]--;
  }
  for (int64_t j = 0; j < state->n; j++)
    state->left[j] -= batch[j];
  return true;
}

static bool is_available_tiny(const greedy *state, int64_t j, int64_t now) {
  return !state->huge[j] && state->jobs[j].arrival <= now && state->left[j] > 0;
}

static bool is_critical(const greedy *state, int64_t now) {
  for (int64_t j = 0; j < state->n; j++)
    if (is_available_tiny(state, j, now) && state->left[j] == state->jobs[j].deadline - now)
      return true;
  return false;
}

bt_literal_timing bt_literal_greedy(const bt_job *jobs, int64_t n, int64_t capacity, bool online) {
  greedy state = {.jobs = jobs, .n = n};
  bt_literal_timing timing = {0, 0};
  for (int64_t j = 0; j < n; j++) {
    state.huge[j] = 2 * jobs[j].height > capacity;
    state.left[j] = jobs[j].processing;
    timing.huge_tiny_time += state.huge[j] ? jobs[j].processing : 0;
  }
  for (int64_t now = 0; now < BT_ORACLE_SLOTS; now++) {
    const bt_slots slot = bt_slots_between(now, now + 1);
    /* With no unit job to put in this slot, no batch can start here. */
    for (int64_t delta = now + 1;
         delta <= BT_ORACLE_SLOTS && earliest_deadline(&state, state.left, now) != NONE; delta++)
      if (schedule_batch(&state, now, delta, online))
        timing.open |= bt_slots_between(now, delta);
    if (!(timing.open & slot) && is_critical(&state, now)) {
      timing.open |= slot;
      const int64_t cover = earliest_deadline(&state, state.left, now);
      if (cover == NONE)
        timing.huge_tiny_time++;
      else
        state.left[cover]--;
    }
    for (int64_t j = 0; j < n; j++)
      if ((timing.open & slot) && is_available_tiny(&state, j, now))
        state.left[j]--;
  }
  return timing;
}
