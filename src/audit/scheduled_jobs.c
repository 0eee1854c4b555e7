#include "audit/scheduled_jobs.h"

#include "base/memory.h"

#include <stdlib.h>
#include <string.h>

bool bt_scheduled_jobs_new(int64_t most_jobs, bt_scheduled_jobs *own) {
  *own = (bt_scheduled_jobs){.jobs = BT_NEW(bt_job, most_jobs),
                             .bins = BT_NEW(bt_machine_stretch, BT_MOST_BINS),
                             .placements = BT_NEW(bt_job_in_bin, BT_MOST_PLACEMENTS),
                             .most_jobs = most_jobs};
  return own->jobs && own->bins && own->placements;
}

void bt_scheduled_jobs_free(bt_scheduled_jobs *own) {
  free(own->jobs);
  free(own->bins);
  free(own->placements);
  *own = (bt_scheduled_jobs){0};
}

void bt_scheduled_jobs_copy(const bt_scheduled_jobs *from, bt_scheduled_jobs *to) {
  to->capacity = from->capacity;
  to->job_count = from->job_count;
  to->bin_count = from->bin_count;
  to->placement_count = from->placement_count;
  memcpy(to->jobs, from->jobs, (size_t)from->job_count * sizeof(bt_job));
  memcpy(to->bins, from->bins, (size_t)from->bin_count * sizeof(bt_machine_stretch));
  memcpy(to->placements, from->placements, (size_t)from->placement_count * sizeof(bt_job_in_bin));
}

static void add_placement(bt_scheduled_jobs *own, int64_t j, int64_t b) {
  bt_job *const job = &own->jobs[j];
  bt_machine_stretch *const bin = &own->bins[b];
  own->placements[own->placement_count++] = (bt_job_in_bin){(int32_t)j, (int32_t)b};
  bin->load += job->height;
  bin->job_count++;
  job->processing += bin->end - bin->start;
  job->arrival = bt_min(job->arrival, bin->start);
  job->deadline = bt_max(job->deadline, bin->end);
}

bool bt_place_job(bt_scheduled_jobs *own, int64_t job, int64_t bin) {
  const bt_machine_stretch *const wanted = &own->bins[bin];
  if (own->placement_count == BT_MOST_PLACEMENTS ||
      own->jobs[job].height > own->capacity - wanted->load)
    return false;
  for (const bt_job_in_bin *each = own->placements; each < own->placements + own->placement_count;
       each++)
    if (each->job == job && own->bins[each->bin].start < wanted->end &&
        wanted->start < own->bins[each->bin].end)
      return false;
  add_placement(own, job, bin);
  return true;
}

void bt_remove_placement(bt_scheduled_jobs *own, int64_t placement) {
  bt_job *const job = &own->jobs[own->placements[placement].job];
  bt_machine_stretch *const bin = &own->bins[own->placements[placement].bin];
  bin->load -= job->height;
  bin->job_count--;
  job->processing -= bin->end - bin->start;
  own->placements[placement] = own->placements[--own->placement_count];
}

void bt_scheduled_jobs_tidy(bt_scheduled_jobs *own) {
  bt_job_in_bin *const end = own->placements + own->placement_count;
  /* The order of jobs breaks an algorithm's ties, so it is kept. */
  for (int64_t j = own->job_count - 1; j >= 0; j--)
    if (own->jobs[j].processing == 0) {
      memmove(own->jobs + j, own->jobs + j + 1, (size_t)(--own->job_count - j) * sizeof(bt_job));
      for (bt_job_in_bin *each = own->placements; each < end; each++)
        each->job -= each->job > j;
    }
  for (int64_t b = own->bin_count - 1; b >= 0; b--)
    if (own->bins[b].job_count == 0) {
      own->bins[b] = own->bins[--own->bin_count];
      for (bt_job_in_bin *each = own->placements; each < end; each++)
        each->bin = each->bin == own->bin_count ? (int32_t)b : each->bin;
    }
}

/* The first time after `time` at which a row of the machine starts or ends, or INT64_MAX. */
static int64_t next_change(const bt_rows *rows, int64_t machine, int64_t time) {
  int64_t next = INT64_MAX;
  for (const bt_row *row = rows->rows; row < rows->rows + rows->count; row++)
    if (row->machine == machine && row->end > time)
      next = bt_min(next, row->start > time ? row->start : row->end);
  return next;
}

/* Adds the bins that begin within row r, but for those that an earlier row has given. */
static bool add_bins(bt_scheduled_jobs *own, const bt_rows *rows, int64_t r) {
  const bt_row row = rows->rows[r];
  for (int64_t start = row.start, end; start < row.end; start = end) {
    end = next_change(rows, row.machine, start);
    if (own->bin_count == BT_MOST_BINS)
      return false;
    own->bins[own->bin_count] = (bt_machine_stretch){.start = start, .end = end};
    for (int64_t other = 0; other < rows->count; other++) {
      const bt_row each = rows->rows[other];
      if (each.machine != row.machine || each.start > start || each.end <= start)
        continue;
      if (other < r)
        break;
      if (own->placement_count == BT_MOST_PLACEMENTS)
        return false;
      add_placement(own, each.job, own->bin_count);
    }
    own->bin_count += own->bins[own->bin_count].job_count > 0;
  }
  return true;
}

bool bt_scheduled_jobs_set(bt_scheduled_jobs *own, const bt_instance *instance,
                           const bt_rows *rows) {
  if (instance->count > own->most_jobs || rows->count > BT_MOST_PLACEMENTS)
    return false;
  own->capacity = instance->capacity;
  own->job_count = instance->count;
  own->bin_count = own->placement_count = 0;
  for (int64_t j = 0; j < instance->count; j++) {
    own->jobs[j] = instance->jobs[j];
    own->jobs[j].processing = 0;
  }
  for (int64_t r = 0; r < rows->count; r++)
    if (!add_bins(own, rows, r))
      return false;
  bt_scheduled_jobs_tidy(own);
  return true;
}

bool bt_scheduled_jobs_instance(const bt_scheduled_jobs *own, bt_instance *instance) {
  instance->capacity = own->capacity;
  for (int64_t j = 0; j < own->job_count; j++)
    if (!bt_instance_add(instance, own->jobs[j], NULL))
      return false;
  return true;
}

bool bt_scheduled_jobs_rows(const bt_scheduled_jobs *own, bt_rows *rows) {
  for (const bt_job_in_bin *each = own->placements; each < own->placements + own->placement_count;
       each++) {
    const bt_machine_stretch *const bin = &own->bins[each->bin];
    if (!bt_rows_add(rows, (bt_row){each->job, each->bin, bin->start, bin->end}))
      return false;
  }
  return true;
}

int64_t bt_scheduled_jobs_cost(const bt_scheduled_jobs *own) {
  int64_t cost = 0;
  for (const bt_machine_stretch *bin = own->bins; bin < own->bins + own->bin_count; bin++)
    cost += bin->end - bin->start;
  return cost;
}
