#include "improve/timing/region.h"

#include "base/memory.h"
#include "improve/constants.h"
#include "improve/timing/lagrangian.h"
#include "improve/timing/runs.h"
#include "improve/timing/settle.h"

#include <stdlib.h>

/* An instance of its own: each job's window is cut to the region, and its processing time is the
   work that it does there. Jobs that can share no machine are left out. */
typedef struct {
  int64_t start, end;
  bt_search search;
  bt_job *jobs;
  int64_t *whole_machines;
  int32_t *origin; /* Each job's number in the whole instance. */
  bt_rows old_runs, new_runs;
} region;

static bool is_inside(const bt_search *whole, const region *own, const bt_row *run) {
  return run->start < own->end && own->start < run->end &&
         whole->jobs[run->job].height <= bt_cache_sharing_height(whole->cache);
}

static bool cut_out(const bt_search *whole, const bt_rows *runs, region *own) {
  int32_t *numbers = BT_NEW(int32_t, whole->n); /* In the region, from 1. */
  own->search.jobs = own->jobs = BT_NEW(bt_job, whole->n);
  own->origin = BT_NEW(int32_t, whole->n);
  own->search.n = 0;
  own->search.whole_machines = own->whole_machines =
      whole->whole_machines ? BT_NEW(int64_t, whole->n) : NULL;
  bool ok = numbers && own->jobs && own->origin && (own->whole_machines || !whole->whole_machines);
  for (int64_t i = 0; ok && i < runs->count; i++) {
    const bt_row *run = &runs->rows[i];
    if (!is_inside(whole, own, run))
      continue;
    if (numbers[run->job] == 0) {
      const bt_job *job = &whole->jobs[run->job];
      own->origin[own->search.n] = (int32_t)run->job;
      if (own->whole_machines)
        own->whole_machines[own->search.n] = bt_whole_machines_in(whole, (int32_t)run->job);
      own->jobs[own->search.n++] = (bt_job){bt_max(job->arrival, own->start),
                                            bt_min(job->deadline, own->end), 0, job->height};
      numbers[run->job] = (int32_t)own->search.n;
    }
    const bt_row part = {numbers[run->job] - 1, 0, bt_max(run->start, own->start),
                         bt_min(run->end, own->end)};
    own->jobs[part.job].processing += part.end - part.start;
    ok = bt_rows_add(&own->old_runs, part);
  }
  free(numbers);
  return ok;
}

static bool paste_in(const bt_search *whole, const region *own, bt_rows *runs) {
  for (int64_t i = runs->count - 1; i >= 0; i--) {
    const bt_row run = runs->rows[i];
    if (!is_inside(whole, own, &run))
      continue;
    runs->rows[i] = runs->rows[--runs->count];
    if ((run.start < own->start &&
         !bt_rows_add(runs, (bt_row){run.job, 0, run.start, own->start})) ||
        (own->end < run.end && !bt_rows_add(runs, (bt_row){run.job, 0, own->end, run.end})))
      return false;
  }
  for (int64_t i = 0; i < own->new_runs.count; i++) {
    const bt_row *run = &own->new_runs.rows[i];
    if (!bt_rows_add(runs, (bt_row){own->origin[run->job], 0, run->start, run->end}))
      return false;
  }
  return true;
}

static bool record_packings(const bt_slices *slices, bt_cache *cache, bt_allowance *allowance) {
  const bt_timeline *cells = &slices->cells;
  bt_item *items = BT_NEW(bt_item, cells->widest);
  bool ok = items != NULL;
  for (int64_t cell = 0; ok && cell < cells->count; cell++) {
    const int32_t width = bt_cell_width(cells, cell);
    for (const bt_slice *slice = slices->first[cell]; ok && slice; slice = slice->next) {
      if (slice->bin_count <= 1)
        continue;
      for (int32_t i = 0; i < width; i++)
        items[i] = (bt_item){.height = slices->jobs[bt_cell_jobs(cells, cell)[i]].height,
                             .bin = slice->places[i].bin};
      ok = bt_cache_record(cache, items, width, slice->bin_count);
      bt_spend(allowance, 100 + 10 * (int64_t)width);
    }
  }
  free(items);
  return ok;
}

/* It ignores interruptions, and may go on up to the last deadline. */
static bool settle(bt_slices *slices, bt_allowance *allowance) {
  const int64_t entries = slices->cells.first[slices->cells.count];
  bt_allowance extra = {.whole = allowance,
                        .work = BT_SETTLING_WORK + BT_SETTLING_WORK_PER_ENTRY * entries,
                        .deadline = bt_allowance_root(allowance)->deadline};
  bool ok = bt_settle(slices, &extra);
  /* Jobs that settled later may have left room for those that did not fit under the limit. */
  for (int pass = 0; ok && pass < BT_EXCESS_PASSES && bt_excess_time(slices) > 0; pass++) {
    ok = bt_settle(slices, &extra);
  }
  bt_allowance tidying =
      bt_allowance_part(allowance, 1, (double)(BT_TIDYING_WORK_PER_ENTRY * entries));
  for (int pass = 0; ok && pass < BT_TIDYING_PASSES && bt_is_settled(slices); pass++)
    ok = bt_tidy(slices, &tidying);
  return ok;
}

/* Leaves `new_runs` empty if the allowance was too small for a schedule. */
static bool reschedule(region *own, bt_allowance *allowance) {
  const bt_search *search = &own->search;
  bt_slices slices;
  bool ok = bt_slices_create(&slices, search, &own->old_runs);
  if (ok)
    bt_spend(allowance->whole, 30 * slices.cells.first[slices.cells.count] + 300 * search->n);
  ok = ok && bt_run_lagrangian(&slices, search->random, allowance) &&
       settle(&slices, allowance->whole);
  if (ok && bt_is_settled(&slices))
    ok = record_packings(&slices, search->cache, allowance->whole) &&
         bt_slices_to_runs(&slices, &own->new_runs);
  bt_slices_free(&slices);
  return ok;
}

static bool cost_of_runs(const region *own, const bt_rows *runs, bt_allowance *allowance,
                         bt_schedule_cost *cost) {
  bt_timing timing;
  const bool ok = bt_runs_to_timing(runs, &timing) &&
                  bt_cost_of_segments(&own->search, &timing, allowance, cost);
  bt_timing_free(&timing);
  return ok;
}

static bt_region_outcome try_region(const bt_search *whole, region *own, bt_rows *runs,
                                    bt_schedule_cost *cost, bt_allowance *allowance) {
  bt_spend(allowance->whole, 1000 + 3 * runs->count);
  if (!cut_out(whole, runs, own) ||
      (bt_has_slack(own->jobs, own->search.n) && !reschedule(own, allowance)))
    return BT_REGION_NO_MEMORY;
  if (own->new_runs.count == 0)
    return BT_REGION_DONE;
  bt_schedule_cost before, after;
  if (!cost_of_runs(own, &own->old_runs, allowance->whole, &before) ||
      !cost_of_runs(own, &own->new_runs, allowance->whole, &after))
    return BT_REGION_NO_MEMORY;
  const int order = bt_compare_costs(after, before, whole->limit);
  if (order > 0 || (order == 0 && own->new_runs.count >= own->old_runs.count))
    return after.excess_time > 0 ? BT_REGION_ABOVE_LIMIT : BT_REGION_DONE;
  cost->busy_time += after.busy_time - before.busy_time;
  cost->excess_time += after.excess_time - before.excess_time;
  return paste_in(whole, own, runs) ? BT_REGION_DONE : BT_REGION_NO_MEMORY;
}

bt_region_outcome bt_improve_region(const bt_search *search, int64_t start, int64_t end,
                                    bt_rows *runs, bt_schedule_cost *cost,
                                    bt_allowance *allowance) {
  region own = {.start = start, .end = end, .search = *search};
  const bt_region_outcome outcome = try_region(search, &own, runs, cost, allowance);
  free(own.jobs);
  free(own.whole_machines);
  free(own.origin);
  bt_rows_free(&own.old_runs);
  bt_rows_free(&own.new_runs);
  return outcome;
}
