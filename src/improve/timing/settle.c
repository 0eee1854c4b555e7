#include "improve/timing/settle.h"

#include "base/memory.h"

#include <stdlib.h>

/* A slice in the window of the job in hand. */
typedef struct {
  bt_slice *slice;
  int32_t cell, entry;
  int64_t wanted; /* The slots of it that the job is to get. */
} spot;

/* What it takes to run a job in a slice, cheapest first. */
typedef enum { KEPT_PLACE, SHARED_BIN, OWN_BIN, NEW_BIN, KEPT_EXCESS, NEW_EXCESS } fee;

/* Neighbouring spots with one fee. */
typedef struct {
  int64_t first, end, length;
  fee fee;
} streak;

typedef struct {
  bt_slices *slices;
  fee fee_to_stay;        /* In a bin that others use. */
  int64_t whole_machines; /* Of the job in hand. */
  int64_t *loads;
  int32_t *tenants;
  int32_t *placed; /* For each cell, how many of its jobs have had their turn. */
  spot *spots;
  int64_t spot_count, spot_room;
  streak *streaks;
  int64_t streak_count, streak_room;
  int64_t work;
} settler;

/* Finds the load and the number of jobs of each bin, and from them the slice's summary. */
static void listing(settler *s, bt_slice *slice, int64_t cell) {
  const int32_t *jobs = bt_cell_jobs(&s->slices->cells, cell);
  const int32_t width = bt_cell_width(&s->slices->cells, cell);
  for (int32_t bin = 0; bin < slice->bin_count; bin++)
    s->loads[bin] = s->tenants[bin] = 0;
  slice->whole_machines = 0;
  for (int32_t i = 0; i < width; i++) {
    if (bt_slice_runs(slice, i)) {
      s->loads[slice->places[i].bin] += s->slices->jobs[jobs[i]].height;
      s->tenants[slice->places[i].bin]++;
      slice->whole_machines += bt_whole_machines_in(s->slices->search, jobs[i]);
    }
  }
  for (int32_t i = 0; i < width; i++)
    slice->places[i].alone = bt_slice_runs(slice, i) && s->tenants[slice->places[i].bin] == 1;
  slice->room = -1;
  for (int32_t bin = 0; bin < slice->bin_count; bin++)
    slice->room = bt_max(slice->room, s->slices->capacity - s->loads[bin]);
  s->work += 20 + 4 * (int64_t)width;
}

static void leave(settler *s, spot at) {
  bt_slice *slice = at.slice;
  const bt_place place = slice->places[at.entry];
  slice->places[at.entry].bin = BT_NO_BIN;
  if (place.alone) {
    slice->bin_count--;
    for (int32_t i = 0; i < bt_cell_width(&s->slices->cells, at.cell); i++)
      if (slice->places[i].bin == slice->bin_count)
        slice->places[i].bin = place.bin;
  }
  listing(s, slice, at.cell);
}

/* By Best Fit. */
static void enter(settler *s, spot at, int64_t height) {
  listing(s, at.slice, at.cell);
  int32_t best = at.slice->bin_count;
  for (int32_t bin = 0; bin < at.slice->bin_count; bin++)
    if (s->loads[bin] + height <= s->slices->capacity &&
        (best == at.slice->bin_count || s->loads[bin] > s->loads[best]))
      best = bin;
  at.slice->places[at.entry].bin = (int16_t)best;
  at.slice->bin_count += best == at.slice->bin_count;
  listing(s, at.slice, at.cell);
}

static fee find_fee(settler *s, spot at, int64_t height) {
  if (at.slice->places[at.entry].alone && at.slice->bin_count > 1 && at.slice->room >= height) {
    /* Another bin may have room by now. */
    leave(s, at);
    enter(s, at, height);
  }
  const bool runs = bt_slice_runs(at.slice, at.entry);
  const int64_t added = runs ? 0 : s->whole_machines + (at.slice->room < height);
  if (bt_slices_excess(s->slices, bt_slice_machines(at.slice) + added) > 0)
    return runs ? KEPT_EXCESS : NEW_EXCESS;
  if (runs)
    return at.slice->places[at.entry].alone ? OWN_BIN : s->fee_to_stay;
  return at.slice->room >= height ? SHARED_BIN : NEW_BIN;
}

static bool add_spot(settler *s, spot at, int64_t height) {
  if (!BT_RESERVE(s->spots, s->spot_room, s->spot_count + 1) ||
      !BT_RESERVE(s->streaks, s->streak_room, s->streak_count + 1))
    return false;
  const fee own = find_fee(s, at, height);
  if (s->streak_count == 0 || s->streaks[s->streak_count - 1].fee != own)
    s->streaks[s->streak_count++] = (streak){.first = s->spot_count, .fee = own};
  s->spots[s->spot_count++] = at;
  s->streaks[s->streak_count - 1].end = s->spot_count;
  s->streaks[s->streak_count - 1].length += at.slice->length;
  return true;
}

static int compare_streaks(const void *left, const void *right) {
  const streak *a = left, *b = right;
  if (a->fee != b->fee)
    return a->fee < b->fee ? -1 : 1;
  if (a->length != b->length)
    return a->length > b->length ? -1 : 1;
  return a->first < b->first ? -1 : 1;
}

/* Whether the job's part of a streak is better at its end: next to another run of the job, or else
   where more of the job is already. */
static bool leans_late(const settler *s, const streak *part) {
  if (part->first > 0 && s->spots[part->first - 1].wanted > 0)
    return false;
  if (part->end < s->spot_count && s->spots[part->end].wanted > 0)
    return true;
  const spot *first = &s->spots[part->first], *last = &s->spots[part->end - 1];
  return !bt_slice_runs(first->slice, first->entry) && bt_slice_runs(last->slice, last->entry);
}

/* Marks the slots wanted. Gives whether the one slice that is wanted in part is at its end. */
static bool choose(settler *s, int64_t needed) {
  qsort(s->streaks, (size_t)s->streak_count, sizeof *s->streaks, compare_streaks);
  bool late = false;
  for (const streak *part = s->streaks; needed > 0; part++) {
    late = leans_late(s, part);
    for (int64_t i = 0; i < part->end - part->first && needed > 0; i++) {
      spot *at = &s->spots[late ? part->end - 1 - i : part->first + i];
      at->wanted = bt_min(needed, at->slice->length);
      needed -= at->wanted;
    }
  }
  return late;
}

static void set_running(settler *s, spot at, bool runs, int64_t height) {
  if (runs && !bt_slice_runs(at.slice, at.entry))
    enter(s, at, height);
  else if (!runs && bt_slice_runs(at.slice, at.entry))
    leave(s, at);
}

static bool settle_job(settler *s, int32_t j) {
  const bt_timeline *cells = &s->slices->cells;
  const bt_job *job = &s->slices->jobs[j];
  s->spot_count = s->streak_count = 0;
  s->whole_machines = bt_whole_machines_in(s->slices->search, j);
  for (int64_t cell = bt_cell_at(cells, job->arrival); cells->times[cell] < job->deadline; cell++) {
    const int32_t entry = s->placed[cell]++;
    for (bt_slice *slice = s->slices->first[cell]; slice; slice = slice->next)
      if (!add_spot(s, (spot){slice, (int32_t)cell, entry, 0}, job->height))
        return false;
  }
  const bool late = choose(s, job->processing);
  for (int64_t i = 0; i < s->spot_count; i++) {
    spot at = s->spots[i];
    if (at.wanted == 0 || at.wanted == at.slice->length) {
      set_running(s, at, at.wanted > 0, job->height);
      continue;
    }
    bt_slice *tail = bt_slice_split(at.slice, bt_cell_width(cells, at.cell),
                                    late ? at.wanted : at.slice->length - at.wanted);
    if (!tail)
      return false;
    set_running(s, at, !late, job->height);
    at.slice = tail;
    set_running(s, at, late, job->height);
  }
  s->slices->owed[j] = 0;
  s->work += 150 + 15 * s->spot_count + 40 * s->streak_count;
  return true;
}

static bool place_jobs(bt_slices *slices, fee fee_to_stay, bt_allowance *allowance) {
  const bt_timeline *cells = &slices->cells;
  settler s = {.slices = slices,
               .fee_to_stay = fee_to_stay,
               .loads = BT_NEW(int64_t, cells->widest),
               .tenants = BT_NEW(int32_t, cells->widest),
               .placed = BT_NEW(int32_t, cells->count)};
  bool ok = s.loads && s.tenants && s.placed && bt_slices_arrange(slices, &s.work);
  for (int64_t cell = 0; ok && cell < cells->count; cell++)
    for (bt_slice *slice = slices->first[cell]; slice; slice = slice->next)
      listing(&s, slice, cell);
  for (int64_t i = 0; ok && i < slices->n && bt_allowance_is_left(allowance); i++) {
    ok = settle_job(&s, cells->tallest[i]);
    bt_spend(allowance, s.work);
    s.work = 0;
  }
  free(s.loads);
  free(s.tenants);
  free(s.placed);
  free(s.spots);
  free(s.streaks);
  return ok;
}

bool bt_settle(bt_slices *slices, bt_allowance *allowance) {
  return place_jobs(slices, KEPT_PLACE, allowance);
}

bool bt_tidy(bt_slices *slices, bt_allowance *allowance) {
  return !bt_allowance_is_left(allowance) || place_jobs(slices, SHARED_BIN, allowance);
}

bool bt_is_settled(const bt_slices *slices) {
  for (int64_t job = 0; job < slices->n; job++)
    if (slices->owed[job] != 0)
      return false;
  return true;
}

int64_t bt_excess_time(const bt_slices *slices) {
  int64_t time = 0;
  for (int64_t cell = 0; cell < slices->cells.count; cell++)
    for (const bt_slice *slice = slices->first[cell]; slice; slice = slice->next)
      time += slice->length * bt_slices_excess(slices, bt_slice_machines(slice));
  return time;
}
