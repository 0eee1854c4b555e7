#include "improve/no_moves/machines.h"

#include "base/memory.h"
#include "driver/sort.h"

#include <stdlib.h>

/* The work of each operation. */
enum { CHANGE_WORK = 40, STEP_WORK = 4, FILL_WORK = 100 };

static bool add_machine(bt_machines *own) {
  if (own->count == own->created) {
    if (!BT_RESERVE(own->loads, own->room, own->created + 1) ||
        !bt_steps_create(&own->loads[own->created]))
      return false;
    own->created++;
  }
  bt_steps_clear(&own->loads[own->count++]);
  return true;
}

bool bt_machines_create(bt_machines *machines, const bt_instance *instance, int64_t limit) {
  *machines = (bt_machines){
      .instance = instance, .limit = limit, .positions = BT_NEW(bt_position, instance->count)};
  return machines->positions && bt_steps_create(&machines->on) && add_machine(machines);
}

void bt_machines_free(bt_machines *machines) {
  for (int64_t m = 0; m < machines->created; m++)
    bt_steps_free(&machines->loads[m]);
  bt_steps_free(&machines->on);
  free(machines->weights.slots);
  free(machines->loads);
  free(machines->positions);
  *machines = (bt_machines){0};
}

/* Changes the count of machines that are on in [start, end), and keeps no needless step. */
static void count_on(bt_machines *own, int64_t start, int64_t end, int64_t change) {
  bt_steps *const on = &own->on;
  if (own->limit == 0 || change == 0 || start == end)
    return;
  if (!bt_steps_reserve(on)) {
    own->out_of_memory = true;
    return;
  }
  own->work += CHANGE_WORK + bt_steps_seek(on, start);
  int64_t before = bt_step_before_gap(on)->load;
  if (bt_step_before_gap(on)->time == start)
    on->front--;
  for (int64_t time = start; time < end; own->work += STEP_WORK) {
    if (bt_step_before_gap(on)->load != before + change)
      bt_steps_insert(on, (bt_load_step){.time = time, .load = before + change});
    const int64_t next = bt_min(bt_step_after_gap(on)->time, end);
    const int64_t excess = bt_max(before + change, own->limit) - bt_max(before, own->limit);
    own->totals.excess_time += excess * (next - time);
    if (excess != 0)
      own->totals.weighted_excess +=
          (double)excess * bt_slot_weights_sum(&own->weights, time, next);
    if (bt_step_after_gap(on)->time == next)
      before = bt_steps_take(on).load;
    time = next;
  }
  if (bt_step_before_gap(on)->load != before)
    bt_steps_insert(on, (bt_load_step){.time = end, .load = before});
}

/* Accounts for a job that comes (1) or goes (-1) beside `others`, until `end`. Gives its part in
   the sum of the others' load over time. */
static double account(bt_machines *own, bt_load_step others, int64_t end, int sign) {
  if (others.job_count == 0) {
    own->totals.busy_time += sign * (end - others.time);
    count_on(own, others.time, end, sign);
  }
  own->work += STEP_WORK;
  return (double)others.load * (double)(end - others.time);
}

static void account_job(bt_machines *own, int32_t j, double load_time, int sign) {
  const bt_job *const job = &own->instance->jobs[j];
  const double capacity = (double)own->instance->capacity, height = (double)job->height;
  own->totals.fullness +=
      sign * height * (2 * load_time + height * (double)job->processing) / (capacity * capacity);
  const int64_t start = own->positions[j].start;
  count_on(own, start, start + job->processing, sign * bt_whole_machines(own->instance, j));
  own->work += CHANGE_WORK;
}

void bt_machines_put(bt_machines *machines, int32_t job, bt_position position) {
  while (!machines->out_of_memory && position.machine >= machines->count - 1)
    machines->out_of_memory = !add_machine(machines);
  if (machines->out_of_memory || !bt_steps_reserve(&machines->loads[position.machine])) {
    machines->out_of_memory = true;
    return;
  }
  bt_steps *const steps = &machines->loads[position.machine];
  const int64_t height = machines->instance->jobs[job].height;
  const int64_t end = position.start + machines->instance->jobs[job].processing;
  machines->positions[job] = position;
  machines->work += bt_steps_seek(steps, position.start);
  const bt_load_step before = *bt_step_before_gap(steps);
  bt_load_step others = {position.start, before.load, before.job_count, job};
  double load_time = 0;
  while (true) {
    bt_steps_insert(
        steps, (bt_load_step){others.time, others.load + height, others.job_count + 1, others.job});
    const int64_t next = bt_min(bt_step_after_gap(steps)->time, end);
    load_time += account(machines, others, next, 1);
    if (next == end)
      break;
    others = bt_steps_take(steps);
  }
  bt_steps_insert(steps, (bt_load_step){end, others.load, others.job_count, job});
  account_job(machines, job, load_time, 1);
}

void bt_machines_take(bt_machines *machines, int32_t job) {
  if (machines->out_of_memory)
    return;
  bt_steps *const steps = &machines->loads[machines->positions[job].machine];
  const int64_t height = machines->instance->jobs[job].height;
  machines->work += bt_steps_seek(steps, machines->positions[job].start - 1);
  bt_load_step step = bt_steps_take(steps);
  for (; step.job != job; step = bt_steps_take(steps))
    bt_steps_insert(steps, step);
  double load_time = 0;
  do {
    step.load -= height;
    step.job_count--;
    if (step.job != job)
      bt_steps_insert(steps, step);
    load_time += account(machines, step, bt_step_after_gap(steps)->time, -1);
    step = bt_steps_take(steps);
  } while (step.job != job);
  account_job(machines, job, load_time, -1);
}

void bt_machines_fill(bt_machines *machines) {
  const bt_instance *const instance = machines->instance;
  bt_position *const positions = machines->positions;
  int32_t *const by_start =
      bt_sorted_indexes(instance->count, &positions->start, sizeof *positions);
  machines->count = 0;
  if (!add_machine(machines) || !by_start || !bt_renumber_machines(instance, by_start, positions))
    machines->out_of_memory = true;
  bt_steps_clear(&machines->on);
  machines->totals = (bt_totals){0};
  for (int64_t i = 0; by_start && !machines->out_of_memory && i < instance->count; i++)
    if (instance->jobs[by_start[i]].processing > 0)
      bt_machines_put(machines, by_start[i], positions[by_start[i]]);
  machines->work += FILL_WORK * instance->count;
  free(by_start);
}

void bt_machines_trim(bt_machines *machines) {
  while (machines->count > 1 && bt_steps_are_empty(&machines->loads[machines->count - 2]))
    machines->count--;
}

int64_t bt_machines_peak(bt_machines *machines) {
  bt_steps *const on = &machines->on;
  machines->work += 2 * bt_steps_seek(on, BT_TIME_LIMIT - 1);
  int64_t peak = 0;
  for (int64_t i = 0; i < on->front; i++)
    peak = bt_max(peak, on->steps[i].load);
  return peak;
}
