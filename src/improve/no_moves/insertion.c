#include "improve/no_moves/insertion.h"

#include "base/memory.h"
#include "improve/constants.h"

#include <math.h>
#include <stdlib.h>

/* The work of each operation. */
enum { JOB_WORK = 40, MACHINE_WORK = 25, STEP_WORK = 5, START_WORK = 6 };

/* The search for one job's position. */
typedef struct {
  bt_inserter *inserter;
  const bt_job *job;
  double load_rate; /* What a unit of the others' load takes off a slot's cost. */
  double tie_break; /* Decides between equal starts, for the earliest or the latest. */
  bt_position best;
  double least_cost;
} insertion;

void bt_inserter_free(bt_inserter *inserter) {
  free(inserter->rates);
  free(inserter->excess_rates);
}

static bt_excess_rate excess_rate(int64_t time, int64_t over, double weight) {
  return (bt_excess_rate){time, weight * (double)bt_max(0, over - 1), weight * (double)over};
}

/* The list ends with the deadline. False means out of memory. */
static bool list_excess_rates(bt_inserter *own, const bt_job *job, int64_t whole) {
  bt_machines *const machines = own->machines;
  bt_steps *const on = &machines->on;
  const bt_slot_weights *const weights = &machines->weights;
  machines->work += bt_steps_seek(on, job->arrival);
  if (!BT_RESERVE(own->excess_rates, own->excess_rate_room,
                  on->room - on->back + 2 * weights->count + 1))
    return false;
  int64_t count = 0, last_over = -1, heavy = bt_slot_weights_find(weights, job->arrival);
  const bt_load_step *step = bt_step_before_gap(on), *next = bt_step_after_gap(on);
  for (int64_t time = job->arrival; time < job->deadline; machines->work += 3) {
    /* How many of the job's machines, were its shared one off, would be above the limit. */
    const int64_t spare = bt_max(0, machines->limit - step->load);
    const int64_t over = machines->limit == 0 ? 0 : bt_max(0, whole + 1 - spare);
    const int64_t heavy_slot = heavy < weights->count ? weights->slots[heavy].slot : BT_TIME_LIMIT;
    if (time == heavy_slot) {
      own->excess_rates[count++] =
          excess_rate(time++, over, own->objective.excess + weights->slots[heavy++].weight);
      last_over = -1;
    } else {
      if (over != last_over)
        own->excess_rates[count++] = excess_rate(time, over, own->objective.excess);
      last_over = over;
      time = bt_min(next->time, heavy_slot);
    }
    if (time == next->time)
      step = next++;
  }
  own->excess_rates[count].time = job->deadline;
  return true;
}

/* Tries each start at which the job's start or end meets a change of rate; the cost is linear in
   between. The job fits from rates[0] until `end`. */
static void slide(insertion *own, int32_t machine, int64_t count, int64_t end) {
  bt_rate *const rates = own->inserter->rates;
  const int64_t processing = own->job->processing;
  if (count == 0 || end - rates->time < processing)
    return;
  rates[count].time = end;
  int64_t start = rates->time;
  const bt_rate *first = rates, *last = rates;
  double cost = own->tie_break * (double)(start - own->job->arrival);
  for (; last[1].time < start + processing; last++)
    cost += last->rate * (double)(last[1].time - last->time);
  cost += last->rate * (double)(start + processing - last->time);
  while (true) {
    if (cost < own->least_cost) {
      own->least_cost = cost;
      own->best = (bt_position){start, machine};
    }
    if (start + processing == end)
      break;
    first += first[1].time == start;
    last += last[1].time == start + processing;
    const int64_t shift = bt_min(first[1].time - start, last[1].time - (start + processing));
    cost += (last->rate - first->rate + own->tie_break) * (double)shift;
    start += shift;
  }
  own->inserter->machines->work += START_WORK * count;
}

static void try_machine(insertion *own, int32_t machine) {
  bt_inserter *const inserter = own->inserter;
  bt_machines *const machines = inserter->machines;
  bt_steps *const steps = &machines->loads[machine];
  const bt_job *const job = own->job;
  machines->work += MACHINE_WORK + bt_steps_seek(steps, job->arrival);
  const int64_t most_load = machines->instance->capacity - job->height;
  const int64_t last_start = job->deadline - job->processing;
  const bt_excess_rate *excess = inserter->excess_rates;
  const bt_load_step *step = bt_step_before_gap(steps), *next = bt_step_after_gap(steps);
  int64_t count = 0, time = job->arrival;
  while (time < job->deadline) {
    if (step->load > most_load) {
      slide(own, machine, count, time);
      count = 0;
      if (next->time > last_start)
        break;
    } else if (BT_RESERVE(inserter->rates, inserter->rate_room, count + 2)) {
      const double rate = step->job_count == 0
                              ? 1 + excess->if_off
                              : excess->if_on - own->load_rate * (double)step->load;
      inserter->rates[count++] = (bt_rate){time, rate};
    } else {
      machines->out_of_memory = true;
      return;
    }
    time = bt_min(next->time, excess[1].time);
    excess += excess[1].time == time;
    while (next->time == time)
      step = next++;
  }
  slide(own, machine, count, job->deadline);
  machines->work += STEP_WORK * (next - bt_step_after_gap(steps));
}

void bt_insert_job(bt_inserter *inserter, int32_t job, const int32_t *given, int given_count) {
  bt_machines *const machines = inserter->machines;
  const bt_instance *const instance = machines->instance;
  if (machines->out_of_memory ||
      !list_excess_rates(inserter, &instance->jobs[job], bt_whole_machines(instance, job))) {
    machines->out_of_memory = true;
    return;
  }
  const double capacity = (double)instance->capacity;
  insertion own = {.inserter = inserter,
                   .job = &instance->jobs[job],
                   .load_rate = 2 * inserter->objective.fullness *
                                (double)instance->jobs[job].height / (capacity * capacity),
                   .tie_break = bt_random_next(inserter->random) % 2 ? BT_TIE_BREAK : -BT_TIE_BREAK,
                   .least_cost = INFINITY};
  const int32_t empty = (int32_t)machines->count - 1;
  if (empty <= BT_MACHINES_TRIED + given_count) {
    for (int32_t machine = 0; machine < empty; machine++)
      try_machine(&own, machine);
  } else {
    for (int i = 0; i < given_count; i++)
      try_machine(&own, given[i]);
    for (int i = 0; i < BT_MACHINES_TRIED; i++)
      try_machine(&own, (int32_t)bt_random_between(inserter->random, 0, empty - 1));
  }
  try_machine(&own, empty);
  machines->work += JOB_WORK;
  bt_machines_put(machines, job, own.best);
}
