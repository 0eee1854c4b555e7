#include "improve/no_moves/reinsertion.h"

#include "base/memory.h"
#include "improve/constants.h"

#include <math.h>

enum { MOVE_WORK = 150, STEP_WORK = 12 };

typedef struct {
  int32_t job;
  double key;
  bt_position was;
} taken_job;

typedef struct {
  bt_machines *machines;
  bt_random *random;
  taken_job jobs[BT_MOST_JOBS_TAKEN * BT_MOST_MACHINES_OPENED + 1];
  int count;
  int32_t opened[BT_MOST_MACHINES_OPENED]; /* The machines that they come from. */
  int opened_count;
} move;

/* Keeps the `room` jobs of highest key in order, and gives how many there are. */
static int keep_highest(taken_job *jobs, int count, int room, taken_job job) {
  if (count == room && jobs[count - 1].key >= job.key)
    return count;
  int place = count < room ? count++ : count - 1;
  for (; place > 0 && jobs[place - 1].key < job.key; place--)
    jobs[place] = jobs[place - 1];
  jobs[place] = job;
  return count;
}

static void take(move *own, int32_t job) {
  own->jobs[own->count++] = (taken_job){.job = job, .was = own->machines->positions[job]};
  bt_machines_take(own->machines, job);
}

/* Takes some of the jobs that start or end near [start, end), mostly those that share the most
   time with it. */
static void take_near(move *own, int32_t machine, int64_t start, int64_t end) {
  bt_machines *const machines = own->machines;
  bt_steps *const steps = &machines->loads[machine];
  const int64_t margin = (int64_t)(bt_random_share(own->random) * (double)(end - start) / 2);
  const int64_t from = start - bt_min(margin, start + (BT_TIME_LIMIT - 1));
  const int64_t to = end + bt_min(margin, BT_TIME_LIMIT - 1 - end);
  machines->work += bt_steps_seek(steps, from - 1);
  taken_job chosen[BT_MOST_JOBS_TAKEN];
  const int room = (int)bt_random_between(own->random, 1, BT_MOST_JOBS_TAKEN);
  int count = 0;
  for (const bt_load_step *step = bt_step_after_gap(steps); step->time <= to; step++) {
    const int64_t its_start = machines->positions[step->job].start;
    const int64_t its_end = its_start + machines->instance->jobs[step->job].processing;
    machines->work += STEP_WORK;
    if (step->time != its_start && its_start >= from)
      continue;
    const double shared = (double)(bt_min(to, its_end) - bt_max(from, its_start));
    const double key = (shared + 1) * bt_random_share(own->random);
    count = keep_highest(chosen, count, room, (taken_job){.job = step->job, .key = key});
  }
  for (int i = 0; i < count; i++)
    take(own, chosen[i].job);
  own->opened[own->opened_count++] = machine;
}

static bool is_on(bt_machines *machines, int32_t machine, int64_t start, int64_t end) {
  bt_steps *const steps = &machines->loads[machine];
  machines->work += STEP_WORK + bt_steps_seek(steps, start);
  return bt_step_before_gap(steps)->job_count > 0 || bt_step_after_gap(steps)->time < end;
}

static void take_jobs(move *own, int32_t j) {
  bt_machines *const machines = own->machines;
  const bt_job *const job = &machines->instance->jobs[j];
  const bt_position position = machines->positions[j];
  take(own, j);
  take_near(own, position.machine, position.start, position.start + job->processing);
  for (int64_t others = bt_random_between(own->random, 0, BT_MOST_MACHINES_OPENED - 1); others > 0;
       others--) {
    const int64_t start =
        bt_random_share(own->random) < BT_SAME_TIME_CHANCE
            ? position.start
            : bt_random_between(own->random, job->arrival, job->deadline - job->processing);
    for (int tries = 0; tries < BT_DRAWS_FOR_A_MACHINE; tries++) {
      const int32_t machine = (int32_t)bt_random_between(own->random, 0, machines->count - 1);
      if (is_on(machines, machine, start, start + job->processing)) {
        take_near(own, machine, start, start + job->processing);
        break;
      }
    }
  }
}

typedef enum { LONGEST_FIRST, LARGEST_FIRST, TIGHTEST_FIRST, ANY_FIRST } job_order;

static double key_of(const move *own, job_order order, int32_t j) {
  const bt_instance *const instance = own->machines->instance;
  const bt_job *const job = &instance->jobs[j];
  const double processing = (double)job->processing;
  switch (order) {
  case LONGEST_FIRST:
    return processing;
  case LARGEST_FIRST:
    return processing * ((double)job->height / (double)instance->capacity +
                         (double)bt_whole_machines(instance, j));
  case TIGHTEST_FIRST:
    return processing / (double)(job->deadline - job->arrival);
  default:
    return 1;
  }
}

static void order_jobs(move *own) {
  const job_order order = (job_order)bt_random_between(own->random, LONGEST_FIRST, ANY_FIRST);
  for (int i = 0; i < own->count; i++) {
    taken_job job = own->jobs[i];
    job.key = key_of(own, order, job.job) * (1 + BT_ORDER_NOISE * bt_random_share(own->random));
    keep_highest(own->jobs, i, i + 1, job);
  }
}

static double rise(const bt_inserter *inserter, bt_totals before) {
  const bt_totals now = inserter->machines->totals;
  return (double)(now.busy_time - before.busy_time) +
         inserter->objective.excess * (double)(now.excess_time - before.excess_time) +
         (now.weighted_excess - before.weighted_excess) -
         inserter->objective.fullness * (now.fullness - before.fullness);
}

void bt_reinsert_around(bt_inserter *inserter, int32_t job, double temperature) {
  bt_machines *const machines = inserter->machines;
  if (machines->out_of_memory)
    return;
  machines->totals.weighted_excess = machines->totals.fullness = 0;
  const bt_totals before = machines->totals;
  move own = {.machines = machines, .random = inserter->random};
  take_jobs(&own, job);
  order_jobs(&own);
  const double allowed = -temperature * log(1 - bt_random_share(own.random));
  for (int i = 0; i < own.count; i++)
    bt_insert_job(inserter, own.jobs[i].job, own.opened, own.opened_count);
  if (rise(inserter, before) > allowed) {
    for (int i = 0; i < own.count; i++)
      bt_machines_take(machines, own.jobs[i].job);
    for (int i = 0; i < own.count; i++)
      bt_machines_put(machines, own.jobs[i].job, own.jobs[i].was);
  }
  bt_machines_trim(machines);
  machines->work += MOVE_WORK;
}
