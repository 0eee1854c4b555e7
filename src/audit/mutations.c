/* The changes that `worst-case` tries. None knows anything of an algorithm. */
#include "audit/scheduled_jobs.h"

#include "base/memory.h"

enum { MOST_SHARING = 7 };

static int64_t any_below(bt_random *random, int64_t count) {
  return bt_random_between(random, 0, count - 1);
}

static bool one_in(bt_random *random, int64_t count) {
  return any_below(random, count) == 0;
}

/* Packings turn on the extremes, and on heights just above a whole part of the capacity. */
static int64_t any_height(const bt_scheduled_jobs *own, bt_random *random, int64_t room) {
  const int64_t heights[] = {1, room, bt_random_between(random, 0, room),
                             own->capacity / bt_random_between(random, 2, MOST_SHARING) + 1,
                             own->jobs[any_below(random, own->job_count)].height};
  return bt_min(room, heights[any_below(random, BT_LENGTH(heights))]);
}

static int64_t any_time_near(const bt_scheduled_jobs *own, bt_random *random, int64_t time) {
  const bt_machine_stretch *const bin = &own->bins[any_below(random, own->bin_count)];
  const bt_job *const job = &own->jobs[any_below(random, own->job_count)];
  const int64_t times[] = {time - 1, time + 1, bin->start, bin->end, job->arrival, job->deadline};
  return times[any_below(random, BT_LENGTH(times))];
}

/* Where the job first starts and last ends, and the greatest height that fits in all its bins. */
static bt_job tightest(const bt_scheduled_jobs *own, int64_t j) {
  bt_job limits = {.arrival = INT64_MAX, .deadline = INT64_MIN, .height = own->capacity};
  for (const bt_job_in_bin *each = own->placements; each < own->placements + own->placement_count;
       each++)
    if (each->job == j) {
      const bt_machine_stretch *const bin = &own->bins[each->bin];
      limits.arrival = bt_min(limits.arrival, bin->start);
      limits.deadline = bt_max(limits.deadline, bin->end);
      limits.height = bt_min(limits.height, own->capacity - bin->load + own->jobs[j].height);
    }
  return limits;
}

static bool change_height(bt_scheduled_jobs *own, bt_random *random) {
  const int64_t j = any_below(random, own->job_count);
  const int64_t change = any_height(own, random, tightest(own, j).height) - own->jobs[j].height;
  own->jobs[j].height += change;
  for (int64_t p = 0; p < own->placement_count; p++)
    if (own->placements[p].job == j)
      own->bins[own->placements[p].bin].load += change;
  return change != 0;
}

static void move_window_end(bt_scheduled_jobs *own, bt_random *random, int64_t j) {
  bt_job *const job = &own->jobs[j];
  if (one_in(random, 2))
    job->arrival = bt_min(tightest(own, j).arrival, any_time_near(own, random, job->arrival));
  else
    job->deadline = bt_max(tightest(own, j).deadline, any_time_near(own, random, job->deadline));
}

static bool change_window(bt_scheduled_jobs *own, bt_random *random) {
  const int64_t j = any_below(random, own->job_count);
  const bt_job before = own->jobs[j];
  move_window_end(own, random, j);
  return own->jobs[j].arrival != before.arrival || own->jobs[j].deadline != before.deadline;
}

static bool add_job_like(bt_scheduled_jobs *own, bt_job job, int64_t bin) {
  if (own->job_count == own->most_jobs)
    return false;
  job.processing = 0;
  own->jobs[own->job_count++] = job;
  return bt_place_job(own, own->job_count - 1, bin);
}

static bool add_job(bt_scheduled_jobs *own, bt_random *random) {
  const int64_t b = any_below(random, own->bin_count);
  const bt_machine_stretch *const bin = &own->bins[b];
  bt_job job = one_in(random, 2) ? own->jobs[any_below(random, own->job_count)]
                                 : (bt_job){.arrival = bin->start, .deadline = bin->end};
  job.height = any_height(own, random, own->capacity - bin->load);
  if (!add_job_like(own, job, b))
    return false;
  while (one_in(random, 2))
    move_window_end(own, random, own->job_count - 1);
  return true;
}

static bool add_work(bt_scheduled_jobs *own, bt_random *random) {
  const int64_t j = any_below(random, own->job_count);
  return bt_place_job(own, j, any_below(random, own->bin_count));
}

static bool remove_work(bt_scheduled_jobs *own, bt_random *random) {
  bt_remove_placement(own, any_below(random, own->placement_count));
  return true;
}

static bool move_work(bt_scheduled_jobs *own, bt_random *random) {
  const int64_t p = any_below(random, own->placement_count);
  const bt_job_in_bin before = own->placements[p];
  const int64_t bin = any_below(random, own->bin_count);
  bt_remove_placement(own, p);
  return bin != before.bin && bt_place_job(own, before.job, bin);
}

static bool swap_work(bt_scheduled_jobs *own, bt_random *random) {
  const int64_t p = any_below(random, own->placement_count);
  const int64_t q = any_below(random, own->placement_count);
  const bt_job_in_bin first = own->placements[p];
  const bt_job_in_bin second = own->placements[q];
  if (first.bin == second.bin || first.job == second.job)
    return false;
  bt_remove_placement(own, bt_max(p, q));
  bt_remove_placement(own, bt_min(p, q));
  return bt_place_job(own, first.job, second.bin) && bt_place_job(own, second.job, first.bin);
}

static bool remove_job(bt_scheduled_jobs *own, bt_random *random) {
  const int64_t j = any_below(random, own->job_count);
  for (int64_t p = own->placement_count - 1; p >= 0; p--)
    if (own->placements[p].job == j)
      bt_remove_placement(own, p);
  return true;
}

static bool swap_order(bt_scheduled_jobs *own, bt_random *random) {
  const int32_t a = (int32_t)any_below(random, own->job_count);
  const int32_t b = (int32_t)any_below(random, own->job_count);
  const bt_job first = own->jobs[a];
  own->jobs[a] = own->jobs[b];
  own->jobs[b] = first;
  for (bt_job_in_bin *each = own->placements; each < own->placements + own->placement_count; each++)
    each->job = each->job == a ? b : each->job == b ? a : each->job;
  return a != b;
}

static bool remove_bin(bt_scheduled_jobs *own, bt_random *random) {
  const int64_t bin = any_below(random, own->bin_count);
  for (int64_t p = own->placement_count - 1; p >= 0; p--)
    if (own->placements[p].bin == bin)
      bt_remove_placement(own, p);
  return true;
}

/* Makes `length` new slots at `time`. A window that ends there takes them in if `inclusive`. */
static bool insert_time(bt_scheduled_jobs *own, int64_t time, int64_t length, bool inclusive) {
  for (bt_machine_stretch *bin = own->bins; bin < own->bins + own->bin_count; bin++) {
    if (bin->start < time && time < bin->end)
      return false;
    if (bin->start >= time) {
      bin->start += length;
      bin->end += length;
    }
  }
  for (bt_job *job = own->jobs; job < own->jobs + own->job_count; job++) {
    job->arrival += job->arrival >= time ? length : 0;
    job->deadline += job->deadline > time - inclusive ? length : 0;
  }
  return true;
}

/* The copy runs beside the bin, or in new slots after it. There each job of the bin goes on, or
   has a twin. */
static bool copy_bin(bt_scheduled_jobs *own, bt_random *random) {
  const int64_t b = any_below(random, own->bin_count);
  const bt_machine_stretch bin = own->bins[b];
  const int64_t delay = one_in(random, 3) ? 0 : bin.end - bin.start;
  if (own->bin_count == BT_MOST_BINS ||
      (delay > 0 && !insert_time(own, bin.end, delay, !one_in(random, 3))))
    return false;
  const int64_t copy = own->bin_count++;
  own->bins[copy] = (bt_machine_stretch){.start = bin.start + delay, .end = bin.end + delay};
  bool possible = true;
  for (int64_t p = own->placement_count - 1; possible && p >= 0; p--) {
    const int64_t j = own->placements[p].job;
    const bool is_longer = own->jobs[j].processing > delay;
    if (own->placements[p].bin == b)
      possible = delay > 0 && is_longer != one_in(random, 4)
                     ? bt_place_job(own, j, copy)
                     : add_job_like(own, own->jobs[j], copy);
  }
  return possible;
}

static bool move_bin(bt_scheduled_jobs *own, bt_random *random) {
  const int64_t b = any_below(random, own->bin_count);
  const bt_machine_stretch bin = own->bins[b];
  const int64_t start = any_time_near(own, random, bin.start);
  if (own->bin_count == BT_MOST_BINS || start == bin.start)
    return false;
  const int64_t moved = own->bin_count++;
  own->bins[moved] = (bt_machine_stretch){.start = start, .end = start + (bin.end - bin.start)};
  bool possible = true;
  for (int64_t p = own->placement_count - 1; possible && p >= 0; p--)
    if (own->placements[p].bin == b) {
      const int64_t j = own->placements[p].job;
      bt_remove_placement(own, p);
      possible = bt_place_job(own, j, moved);
    }
  return possible;
}

/* Well within the model's limits, so that no single change can overflow. */
static bool is_in_range(const bt_scheduled_jobs *own) {
  const int64_t limit = BT_TIME_LIMIT / 4 / own->most_jobs;
  for (const bt_job *job = own->jobs; job < own->jobs + own->job_count; job++)
    if (job->arrival < -limit || job->deadline > limit)
      return false;
  return own->job_count > 0;
}

bool bt_mutate(bt_scheduled_jobs *own, bt_random *random) {
  /* As often as each is listed. */
  static bool (*const changes[])(bt_scheduled_jobs *, bt_random *) = {
      change_height, change_height, change_height, change_window, change_window,
      change_window, change_window, add_job,       add_job,       add_job,
      add_work,      add_work,      remove_work,   move_work,     swap_work,
      remove_job,    swap_order,    remove_bin,    copy_bin,      move_bin};
  if (!is_in_range(own) || !changes[any_below(random, BT_LENGTH(changes))](own, random))
    return false;
  bt_scheduled_jobs_tidy(own);
  return is_in_range(own);
}
