#include "improve/no_moves/annealing.h"

#include "base/memory.h"
#include "driver/sort.h"
#include "improve/constants.h"
#include "improve/no_moves/reinsertion.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

typedef struct {
  const bt_instance *instance;
  int64_t limit, enough;
  bt_allowance *allowance;
  bt_machines machines;
  bt_inserter inserter;
  int32_t *by_arrival;
  double mean_weight, mean_processing;
  double progress, temperature;
  int64_t visited_until; /* By lower_excess. */
  bt_position *best;
  int64_t best_peak, best_busy_time; /* The peak is at least the limit. */
} annealer;

/* How often a job is the centre of a move. */
static double weight_of(const bt_job *job) {
  return sqrt((double)job->processing);
}

static double between(double first, double last, double progress) {
  return first * pow(last / first, progress);
}

/* Gives whether to go on. */
static bool report_work(annealer *own) {
  bt_spend(own->allowance, own->machines.work);
  own->machines.work = 0;
  own->progress = bt_allowance_used(own->allowance);
  own->temperature = between(BT_FIRST_TEMPERATURE, BT_LAST_TEMPERATURE, own->progress);
  own->inserter.objective = (bt_objective){
      .excess = between(own->instance->logged_node ? BT_FIRST_LOGGED_EXCESS_WEIGHT
                                                   : BT_FIRST_EXCESS_WEIGHT,
                        BT_LAST_EXCESS_WEIGHT, own->progress),
      .fullness = between(BT_FIRST_FULLNESS_WEIGHT, BT_LAST_FULLNESS_WEIGHT, own->progress)};
  return own->progress < 1 && !own->machines.out_of_memory;
}

static bool move_around(annealer *own, int32_t job) {
  const double processing = (double)own->instance->jobs[job].processing;
  bt_reinsert_around(&own->inserter, job, own->temperature * processing);
  return own->machines.work < BT_WORK_BETWEEN_CHECKS || report_work(own);
}

/* In order of time, so that each move is near the last. A job of mean weight gets `moves`. */
static void make_pass(annealer *own, double moves, bool backwards) {
  const int64_t n = own->instance->count;
  for (int64_t i = 0; i < n; i++) {
    const int32_t job = own->by_arrival[backwards ? n - 1 - i : i];
    const double due = moves * weight_of(&own->instance->jobs[job]) / own->mean_weight;
    for (int64_t left = (int64_t)(due + bt_random_share(own->inserter.random)); left > 0; left--)
      if (!move_around(own, job))
        return;
  }
  own->machines.work += 20 * n;
}

/* One of the jobs that run on a machine at a time, or -1. */
static int32_t job_at(annealer *own, int32_t machine, int64_t time) {
  bt_steps *const steps = &own->machines.loads[machine];
  own->machines.work += 20 + bt_steps_seek(steps, time);
  const bt_load_step *step = bt_step_before_gap(steps);
  if (step->job_count == 0)
    return -1;
  for (int64_t left = bt_random_between(own->inserter.random, 1, step->job_count);; step--) {
    const int64_t start = own->machines.positions[step->job].start;
    left -= time - start < own->instance->jobs[step->job].processing;
    own->machines.work += 5;
    if (left == 0)
      return step->job;
  }
}

/* Gives a slot of [start, end) more weight, and moves jobs that run there. */
static bool move_at(annealer *own, int64_t start, int64_t end) {
  bt_machines *const machines = &own->machines;
  bt_random *const random = own->inserter.random;
  if (!bt_slot_weights_raise(&machines->weights, start, end,
                             BT_FIRST_SLOT_WEIGHT * own->mean_processing))
    machines->out_of_memory = true;
  for (int i = 0; i < BT_MOVES_AT_AN_EXCESS && machines->totals.excess_time > 0; i++) {
    const int32_t job = job_at(own, (int32_t)bt_random_between(random, 0, machines->count - 1),
                               bt_random_between(random, start, end - 1));
    if (job >= 0 && !move_around(own, job))
      return false;
  }
  return report_work(own);
}

/* Visits the times at which too many machines are on, in turn, with about so much work. */
static void lower_excess(annealer *own, int64_t work) {
  bt_machines *const machines = &own->machines;
  bt_steps *const on = &machines->on;
  const int64_t until = own->allowance->spent + work;
  while (machines->totals.excess_time > 0 && own->allowance->spent < until) {
    machines->work += bt_steps_seek(on, own->visited_until - 1);
    const bt_load_step *first = bt_step_after_gap(on);
    while (first->time < BT_TIME_LIMIT && first->load <= machines->limit)
      first++;
    const bt_load_step *highest = first, *step = first;
    for (; step->load > machines->limit; step++)
      highest = step->load > highest->load ? step : highest;
    machines->work += step - bt_step_after_gap(on);
    own->visited_until = step == first ? -BT_TIME_LIMIT : step->time;
    if (step != first && !move_at(own, highest->time, highest[1].time))
      return;
  }
}

static void keep_if_best(annealer *own) {
  bt_machines *const machines = &own->machines;
  const int64_t peak = bt_max(own->limit, bt_machines_peak(machines));
  if (machines->out_of_memory || peak > own->best_peak ||
      (peak == own->best_peak && machines->totals.busy_time >= own->best_busy_time))
    return;
  own->best_peak = peak;
  own->best_busy_time = machines->totals.busy_time;
  memcpy(own->best, machines->positions, (size_t)own->instance->count * sizeof *own->best);
}

static bool is_done(const annealer *own) {
  return own->best_peak == own->limit && own->best_busy_time <= own->enough;
}

static void anneal(annealer *own) {
  const bt_instance *const instance = own->instance;
  for (int64_t j = 0; j < instance->count; j++) {
    own->mean_weight += weight_of(&instance->jobs[j]) / (double)instance->count;
    own->mean_processing += (double)instance->jobs[j].processing / (double)instance->count;
  }
  bt_machines_fill(&own->machines);
  keep_if_best(own);
  const double pass_work = bt_allowance_left(own->allowance) / BT_PASSES;
  double moves = fmin(1, pass_work / (BT_FIRST_MOVE_WORK * (double)instance->count));
  for (bool backwards = false; !is_done(own) && report_work(own); backwards = !backwards) {
    const int64_t before = own->allowance->spent;
    make_pass(own, moves, backwards);
    report_work(own);
    const int64_t spent = own->allowance->spent - before;
    moves = fmin(BT_MOST_MOVES_PER_JOB,
                 moves * fmin(BT_MOST_MOVES_FACTOR, pass_work / (double)(spent + 1)));
    if (own->progress < 1)
      lower_excess(own, (int64_t)(BT_EXCESS_WORK_SHARE * (double)spent));
    keep_if_best(own);
    if (!report_work(own))
      return;
    if (own->progress > BT_GIVE_UP_SHARE)
      own->machines.limit = bt_max(own->limit, own->best_peak - 1);
    bt_machines_fill(&own->machines);
  }
}

static bool write_rows(const annealer *own, bt_rows *rows) {
  const bt_instance *const instance = own->instance;
  int32_t *const by_start =
      bt_sorted_indexes(instance->count, &own->best->start, sizeof *own->best);
  bool ok = by_start && bt_renumber_machines(instance, by_start, own->best);
  for (int64_t i = 0; ok && i < instance->count; i++) {
    const bt_position position = own->best[by_start[i]];
    const int64_t end = position.start + instance->jobs[by_start[i]].processing;
    ok = end == position.start ||
         bt_rows_add(rows, (bt_row){by_start[i], position.machine, position.start, end});
  }
  free(by_start);
  return ok;
}

bool bt_search_without_moves(const bt_instance *instance, int64_t limit, int64_t enough,
                             bt_random *random, bt_allowance *allowance, bt_rows *rows,
                             bt_schedule_cost *cost) {
  const int64_t n = instance->count;
  annealer own = {.instance = instance,
                  .limit = limit,
                  .enough = enough,
                  .allowance = allowance,
                  .inserter = {.machines = &own.machines, .random = random},
                  .by_arrival = bt_sorted_indexes(n, &instance->jobs->arrival, sizeof(bt_job)),
                  .best = BT_NEW(bt_position, n),
                  .best_peak = INT64_MAX};
  bool ok = bt_machines_create(&own.machines, instance, limit) && own.by_arrival && own.best;
  for (int64_t j = 0; ok && j < n; j++)
    own.machines.positions[j].start =
        instance->logged_start ? instance->logged_start[j] : instance->jobs[j].arrival;
  ok = ok && bt_choose_machines(instance, own.machines.positions);
  if (ok)
    anneal(&own);
  ok = ok && !own.machines.out_of_memory && write_rows(&own, rows);
  *cost = (bt_schedule_cost){.busy_time = own.best_busy_time, .peak = own.best_peak};
  bt_machines_free(&own.machines);
  bt_inserter_free(&own.inserter);
  free(own.by_arrival);
  free(own.best);
  return ok;
}
