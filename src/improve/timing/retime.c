#include "improve/timing/retime.h"

#include "base/memory.h"
#include "improve/constants.h"
#include "improve/timing/region.h"
#include "improve/timing/runs.h"
#include "improve/timing/slices.h"

#include <math.h>
#include <stdlib.h>

typedef struct {
  int64_t start, end;
  int64_t entries;
  double promise; /* Waste is up to a machine in each slot, and the work goes by entries. */
} region;

typedef struct {
  region *regions;
  int64_t count, room;
  int64_t entries;
} plan;

static int compare_promise(const void *left, const void *right) {
  const region *a = left, *b = right;
  if (a->promise != b->promise)
    return a->promise > b->promise ? -1 : 1;
  return a->start < b->start ? -1 : 1;
}

static bool add_region(plan *own, region part) {
  if (part.promise == 0)
    return true;
  if (!BT_RESERVE(own->regions, own->room, own->count + 1))
    return false;
  part.promise /= (double)part.entries;
  own->regions[own->count++] = part;
  own->entries += part.entries;
  return true;
}

/* Divides time into regions of `size` entries, but `first_size` for the first, best first. Cells
   that are too wide belong to none. */
static bool make_plan(const bt_cuts *cuts, int64_t size, int64_t first_size, plan *own) {
  region part = {.start = cuts->times[0]};
  for (int64_t cell = 0, limit = first_size; cell + 1 < cuts->count; cell++) {
    const int64_t width = bt_cuts_windows(cuts, cell, cell + 1);
    if (width <= BT_MAX_CELL_WIDTH) {
      part.end = cuts->times[cell + 1];
      part.entries += width;
      part.promise += width > 1 ? (double)(part.end - cuts->times[cell]) : 0;
    }
    if (width > BT_MAX_CELL_WIDTH || part.entries > limit || cell + 2 == cuts->count) {
      if (!add_region(own, part))
        return false;
      part = (region){.start = cuts->times[cell + 1]};
      limit = size;
    }
  }
  if (own->count > 0)
    qsort(own->regions, (size_t)own->count, sizeof(region), compare_promise);
  return true;
}

typedef struct {
  const bt_search *search;
  bt_rows runs;
  bt_schedule_cost *cost;
  bt_allowance *allowance;
  int64_t entries_above_limit; /* In this round's regions whose new schedule was. */
  bool out_of_memory;
} retimer;

/* Gives whether another round could help. */
static bool follow_plan(retimer *own, const plan *parts) {
  bt_allowance *const allowance = own->allowance;
  double entries_left = (double)parts->entries;
  own->entries_above_limit = 0;
  for (int64_t i = 0; i < parts->count && bt_could_be_better(own->search, *own->cost); i++) {
    const region *part = &parts->regions[i];
    const double entries = (double)part->entries;
    const double left = bt_allowance_left(allowance);
    if (left < BT_LEAST_REGION_WORK / 2 * entries || !bt_allowance_is_left(allowance))
      return false;
    const double share =
        fmin(1, fmax(entries / entries_left * (own->search->limit > 0 ? BT_ROUND_SHARE : 1),
                     BT_LEAST_REGION_WORK * entries / left));
    bt_allowance lagrangian =
        bt_allowance_part(allowance, BT_LAGRANGIAN_SHARE * share, BT_MOST_REGION_WORK * entries);
    const bt_region_outcome outcome =
        bt_improve_region(own->search, part->start, part->end, &own->runs, own->cost, &lagrangian);
    own->out_of_memory = outcome == BT_REGION_NO_MEMORY;
    if (own->out_of_memory)
      return false;
    own->entries_above_limit += outcome == BT_REGION_ABOVE_LIMIT ? part->entries : 0;
    entries_left -= entries;
  }
  return parts->count > 0 && bt_could_be_better(own->search, *own->cost);
}

static void improve_runs(retimer *own, const bt_cuts *cuts) {
  bt_allowance *const allowance = own->allowance;
  const int64_t entries = bt_cuts_entries(cuts);
  const double affordable = bt_allowance_left(allowance) / BT_LEAST_REGION_WORK;
  bool whole = (double)entries <= fmin(BT_WHOLE_ENTRIES, affordable);
  int64_t size = whole ? entries : (int64_t)fmin(BT_REGION_ENTRIES, 1 + affordable / 4);
  for (bool again = true; again;) {
    /* Borders move from round to round, so that work can cross them. */
    const int64_t first_size = whole ? size : bt_random_between(own->search->random, 0, size);
    plan parts = {0};
    own->out_of_memory = !make_plan(cuts, size, first_size, &parts);
    bt_spend(allowance, 10 * cuts->count);
    again = !own->out_of_memory && follow_plan(own, &parts);
    free(parts.regions);
    /* One slot above the limit spoils a region, so smaller ones lose less. */
    if (2 * own->entries_above_limit > entries && size > BT_LEAST_REGION_ENTRIES) {
      whole = false;
      size /= BT_REGION_DIVISOR;
    }
    /* A shorter attempt at the same jobs would not beat the last. */
    again = again && (!whole || own->search->limit > 0 ||
                      bt_allowance_left(allowance) >= BT_MOST_REGION_WORK * (double)entries);
  }
}

bool bt_retime(const bt_search *search, const bt_cuts *cuts, bt_schedule_cost *cost,
               bt_timing *timing, bt_allowance *allowance) {
  retimer own = {.search = search, .cost = cost, .allowance = allowance};
  bool ok = bt_timing_to_runs(timing, search->n, &own.runs);
  if (ok)
    improve_runs(&own, cuts);
  ok = ok && !own.out_of_memory;
  if (ok) {
    bt_timing_free(timing);
    ok = bt_runs_to_timing(&own.runs, timing);
  }
  bt_rows_free(&own.runs);
  return ok;
}
