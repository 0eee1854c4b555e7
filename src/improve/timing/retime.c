#include "improve/timing/retime.h"

#include "base/memory.h"
#include "improve/timing/region.h"
#include "improve/timing/runs.h"
#include "improve/timing/slices.h"

#include <math.h>
#include <stdlib.h>

/* The lagrangian's work for each entry: less does not reach a balance, and more than the most is better
   spent on a fresh attempt. */
static const double least_work = 200, most_work = 20000;
/* The rest of a region's share goes to settling and pricing. */
static const double lagrangian_share = 0.75;
/* An instance is taken whole up to the first size, in entries, and else in regions of the second. */
enum { WHOLE_ENTRIES = 4000000, REGION_ENTRIES = 1000000 };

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

/* Gives whether another round could help. A busy time of -1 means out of memory. */
static bool follow_plan(const bt_search *search, const plan *own, bt_rows *runs, int64_t *busy_time,
                        bt_budget *budget) {
  double entries_left = (double)own->entries;
  for (int64_t i = 0; i<own->count && * busy_time> search->lower_bound; i++) {
    const region *part = &own->regions[i];
    const double entries = (double)part->entries;
    const double left = bt_budget_left(budget);
    if (left < least_work / 2 * entries || !bt_budget_is_left(budget))
      return false;
    const double share = fmin(1, fmax(entries / entries_left, least_work * entries / left));
    bt_budget lagrangian = bt_budget_part(budget, lagrangian_share * share, most_work * entries);
    const int64_t saved = bt_improve_region(search, part->start, part->end, runs, &lagrangian);
    *busy_time = saved < 0 ? -1 : *busy_time - saved;
    entries_left -= entries;
  }
  return own->count > 0 && *busy_time > search->lower_bound;
}

static bool improve_runs(const bt_search *search, const bt_cuts *cuts, bt_rows *runs,
                         int64_t *busy_time, bt_budget *budget) {
  const int64_t entries = bt_cuts_entries(cuts);
  const double affordable = bt_budget_left(budget) / least_work;
  const bool whole = (double)entries <= fmin(WHOLE_ENTRIES, affordable);
  const int64_t size = whole ? entries : (int64_t)fmin(REGION_ENTRIES, 1 + affordable / 4);
  bool ok = true;
  for (bool again = true; again;) {
    /* Borders move from round to round, so that work can cross them. */
    const int64_t first_size = whole ? size : bt_random_between(search->random, 0, size);
    plan own = {0};
    ok = make_plan(cuts, size, first_size, &own);
    bt_spend(budget, 10 * cuts->count);
    again = ok && follow_plan(search, &own, runs, busy_time, budget);
    free(own.regions);
    /* A shorter attempt at the same jobs would not beat the last. */
    again = again && (!whole || bt_budget_left(budget) >= most_work * (double)entries);
  }
  return ok && *busy_time >= 0;
}

bool bt_retime(const bt_search *search, const bt_cuts *cuts, int64_t *busy_time, bt_timing *timing,
               bt_budget *budget) {
  bt_rows runs = {0};
  bool ok = bt_timing_to_runs(timing, search->n, &runs) &&
            improve_runs(search, cuts, &runs, busy_time, budget);
  if (ok) {
    bt_timing_free(timing);
    ok = bt_runs_to_timing(&runs, timing);
  }
  bt_rows_free(&runs);
  return ok;
}
