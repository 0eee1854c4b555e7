#include "improve/timing/timeline.h"

#include "base/memory.h"
#include "driver/sort.h"

#include <stdlib.h>

static void add_cut(bt_cuts *cuts, int64_t time, int32_t opened, int32_t closed) {
  if (cuts->count == 0 || cuts->times[cuts->count - 1] != time)
    cuts->count++;
  cuts->times[cuts->count - 1] = time;
  cuts->opened[cuts->count - 1] = opened;
  cuts->closed[cuts->count - 1] = closed;
}

static void merge_ends(const bt_job *jobs, int64_t n, const int32_t *by_arrival,
                       const int32_t *by_deadline, bt_cuts *cuts) {
  int32_t opened = 0, closed = 0;
  for (int64_t arrivals = 0, deadlines = 0; deadlines < n;) {
    const bt_job *due = &jobs[by_deadline[deadlines]];
    if (arrivals < n && jobs[by_arrival[arrivals]].arrival < due->deadline) {
      const bt_job *job = &jobs[by_arrival[arrivals++]];
      if (job->processing > 0)
        add_cut(cuts, job->arrival, ++opened, closed);
    } else {
      deadlines++;
      if (due->processing > 0)
        add_cut(cuts, due->deadline, opened, ++closed);
    }
  }
}

bool bt_cuts_find(const bt_job *jobs, int64_t n, bt_cuts *cuts) {
  *cuts = (bt_cuts){BT_NEW(int64_t, 2 * n), BT_NEW(int32_t, 2 * n), BT_NEW(int32_t, 2 * n), 0};
  if (n == 0)
    return cuts->times && cuts->opened && cuts->closed;
  int32_t *by_arrival = bt_sorted_indexes(n, &jobs->arrival, sizeof *jobs);
  int32_t *by_deadline = bt_sorted_indexes(n, &jobs->deadline, sizeof *jobs);
  const bool ok = cuts->times && cuts->opened && cuts->closed && by_arrival && by_deadline;
  if (ok)
    merge_ends(jobs, n, by_arrival, by_deadline, cuts);
  free(by_arrival);
  free(by_deadline);
  return ok;
}

void bt_cuts_free(bt_cuts *cuts) {
  free(cuts->times);
  free(cuts->opened);
  free(cuts->closed);
  *cuts = (bt_cuts){0};
}

/* The end of the cell that starts at cut `from`: cells are joined while they stay this short. */
static int64_t joined_end(const bt_cuts *cuts, int64_t from, int64_t longest) {
  int64_t to = from + 1;
  while (to + 1 < cuts->count && cuts->times[to + 1] - cuts->times[from] <= longest)
    to++;
  return to;
}

static int64_t joined_entries(const bt_cuts *cuts, int64_t longest) {
  int64_t entries = 0;
  for (int64_t from = 0, to; from + 1 < cuts->count; from = to) {
    to = joined_end(cuts, from, longest);
    entries += bt_cuts_windows(cuts, from, to);
  }
  return entries;
}

int64_t bt_cuts_entries(const bt_cuts *cuts) {
  return joined_entries(cuts, 0);
}

void bt_cuts_thin(bt_cuts *cuts, int64_t most) {
  if (bt_cuts_entries(cuts) <= most)
    return;
  int64_t longest = cuts->times[cuts->count - 1] - cuts->times[0];
  for (int64_t too_short = 0; longest - too_short > 1 + longest / 16;) {
    const int64_t middle = too_short + (longest - too_short) / 2;
    if (joined_entries(cuts, middle) <= most)
      longest = middle;
    else
      too_short = middle;
  }
  const int32_t all = cuts->closed[cuts->count - 1];
  int64_t kept = 0;
  for (int64_t from = 0, to; from + 1 < cuts->count; from = to) {
    to = joined_end(cuts, from, longest);
    cuts->closed[kept] = cuts->closed[from];
    cuts->opened[kept] = cuts->opened[to - 1];
    cuts->times[++kept] = cuts->times[to];
  }
  cuts->opened[kept] = cuts->closed[kept] = all;
  cuts->count = kept + 1;
}

int64_t bt_cell_at(const bt_timeline *cells, int64_t t) {
  int64_t low = 0;
  for (int64_t high = cells->count; high - low > 1;) {
    const int64_t middle = low + (high - low) / 2;
    if (cells->times[middle] <= t)
      low = middle;
    else
      high = middle;
  }
  return low;
}

int32_t bt_cell_find(const bt_timeline *cells, const bt_job *jobs, int64_t cell, int64_t job) {
  const int32_t *entries = bt_cell_jobs(cells, cell);
  int32_t low = 0;
  for (int32_t high = bt_cell_width(cells, cell) - 1; low < high;) {
    const int32_t middle = low + (high - low) / 2;
    const int64_t taller = jobs[entries[middle]].height - jobs[job].height;
    if (taller > 0 || (taller == 0 && entries[middle] > job))
      low = middle + 1;
    else
      high = middle;
  }
  return low;
}

static void reverse(int32_t *order, int64_t count) {
  for (int64_t low = 0, high = count - 1; low < high; low++, high--) {
    const int32_t kept = order[low];
    order[low] = order[high];
    order[high] = kept;
  }
}

bool bt_timeline_build(const bt_job *jobs, int64_t n, const bt_cuts *cuts, bt_timeline *cells) {
  const int64_t count = bt_max(cuts->count - 1, 0);
  *cells = (bt_timeline){.count = count, .times = cuts->times, .first = BT_NEW(int64_t, count + 1)};
  cells->tallest = bt_sorted_indexes(n, &jobs->height, sizeof *jobs);
  if (!cells->first || !cells->tallest)
    return false;
  /* Each cell is filled from its end, shortest job first, which leaves `first` at its start. */
  int64_t total = 0;
  for (int64_t cell = 0; cell < count; cell++) {
    const int64_t width = bt_cuts_windows(cuts, cell, cell + 1);
    cells->widest = bt_max(cells->widest, width);
    cells->first[cell] = total += width;
  }
  cells->first[count] = total;
  cells->entries = BT_NEW(int32_t, total);
  if (!cells->entries)
    return false;
  for (int64_t i = 0; i < n; i++) {
    const bt_job *job = &jobs[cells->tallest[i]];
    if (job->processing == 0)
      continue;
    for (int64_t cell = bt_cell_at(cells, job->arrival); cells->times[cell] < job->deadline; cell++)
      cells->entries[--cells->first[cell]] = cells->tallest[i];
  }
  reverse(cells->tallest, n);
  return true;
}

void bt_timeline_free(bt_timeline *cells) {
  free(cells->first);
  free(cells->entries);
  free(cells->tallest);
  *cells = (bt_timeline){0};
}

bool bt_has_slack(const bt_job *jobs, int64_t n) {
  for (int64_t j = 0; j < n; j++)
    if (jobs[j].processing > 0 && bt_job_slack(&jobs[j]) > 0)
      return true;
  return false;
}
