#include "improve/timing/slices.h"

#include "base/memory.h"
#include "improve/constants.h"

#include <stdlib.h>
#include <string.h>

static size_t slice_size(int32_t width) {
  return sizeof(bt_slice) + (size_t)width * sizeof(bt_place);
}

static void enter_runs(bt_slices *slices, const bt_rows *runs) {
  const bt_timeline *cells = &slices->cells;
  for (int64_t i = 0; i < runs->count; i++) {
    const bt_row *run = &runs->rows[i];
    for (int64_t cell = bt_cell_at(cells, run->start); cells->times[cell] < run->end; cell++) {
      const int64_t middle = cells->times[cell] + bt_cell_length(cells, cell) / 2;
      if (run->start <= middle && middle < run->end) {
        slices->first[cell]->places[bt_cell_find(cells, slices->jobs, cell, run->job)].bin = 0;
        slices->owed[run->job] -= bt_cell_length(cells, cell);
      }
    }
  }
}

static void first_fit(const bt_slices *slices, int64_t cell, int64_t *loads) {
  const int32_t *entries = bt_cell_jobs(&slices->cells, cell);
  bt_slice *slice = slices->first[cell];
  int64_t last_height = 0;
  for (int32_t i = 0, bin = 0; i < bt_cell_width(&slices->cells, cell); i++) {
    if (!bt_slice_runs(slice, i))
      continue;
    const int64_t height = slices->jobs[entries[i]].height;
    bin = height == last_height ? bin : 0;
    while (bin < slice->bin_count && loads[bin] + height > slices->capacity)
      bin++;
    if (bin == slice->bin_count)
      loads[slice->bin_count++] = 0;
    loads[bin] += height;
    slice->places[i].bin = (int16_t)bin;
    slice->whole_machines += bt_whole_machines_in(slices->search, entries[i]);
    last_height = height;
  }
}

bool bt_slices_create(bt_slices *slices, const bt_search *search, const bt_rows *runs) {
  const bt_job *const jobs = search->jobs;
  const int64_t n = search->n;
  *slices = (bt_slices){.jobs = jobs, .n = n, .capacity = search->capacity, .search = search};
  const bt_timeline *cells = &slices->cells;
  if (!bt_cuts_find(jobs, n, &slices->cuts) ||
      !bt_timeline_build(jobs, n, &slices->cuts, &slices->cells))
    return false;
  slices->first = BT_NEW(bt_slice *, cells->count);
  slices->owed = BT_NEW(int64_t, n);
  if (!slices->first || !slices->owed)
    return false;
  for (int64_t job = 0; job < n; job++)
    slices->owed[job] = jobs[job].processing;
  for (int64_t cell = 0; cell < cells->count; cell++) {
    bt_slice *slice = slices->first[cell] = bt_allocate(1, slice_size(bt_cell_width(cells, cell)));
    if (!slice)
      return false;
    slice->length = bt_cell_length(cells, cell);
    for (int32_t i = 0; i < bt_cell_width(cells, cell); i++)
      slice->places[i].bin = BT_NO_BIN;
  }
  enter_runs(slices, runs);
  int64_t *loads = BT_NEW(int64_t, cells->widest);
  if (!loads)
    return false;
  for (int64_t cell = 0; cell < cells->count; cell++)
    first_fit(slices, cell, loads);
  free(loads);
  return true;
}

void bt_slices_free(bt_slices *slices) {
  for (int64_t cell = 0; slices->first && cell < slices->cells.count; cell++) {
    for (bt_slice *slice = slices->first[cell], *next; slice; slice = next) {
      next = slice->next;
      free(slice);
    }
  }
  free(slices->first);
  free(slices->owed);
  bt_timeline_free(&slices->cells);
  bt_cuts_free(&slices->cuts);
  *slices = (bt_slices){0};
}

bt_slice *bt_slice_split(bt_slice *slice, int32_t width, int64_t length) {
  bt_slice *copy = malloc(slice_size(width));
  if (!copy)
    return NULL;
  memcpy(copy, slice, slice_size(width));
  copy->length = length;
  slice->length -= length;
  slice->next = copy;
  return copy;
}

static bool same_jobs(const bt_slice *a, const bt_slice *b, int32_t width) {
  for (int32_t i = 0; i < width; i++)
    if (bt_slice_runs(a, i) != bt_slice_runs(b, i))
      return false;
  return true;
}

void bt_slices_join(bt_slices *slices, int64_t cell, bt_slice *slice) {
  const int32_t width = bt_cell_width(&slices->cells, cell);
  for (bt_slice *twin = slices->first[cell]; twin; twin = twin->next) {
    if (twin != slice && same_jobs(slice, twin, width)) {
      bt_slice *worse = twin->bin_count < slice->bin_count ? slice : twin;
      slice = worse == slice ? twin : slice;
      slice->length += worse->length;
      worse->length = 0;
    }
  }
  for (bt_slice **link = &slices->first[cell]; *link;) {
    bt_slice *own = *link;
    if (own->length > 0) {
      link = &own->next;
    } else {
      *link = own->next;
      free(own);
    }
  }
}

/* The link to the slice, from `link` on, that differs least from the jobs that are running. */
static bt_slice **most_alike(bt_slice **link, const int32_t *jobs, int32_t width,
                             const bool *running, int64_t *work) {
  bt_slice **best = link;
  int32_t least = INT32_MAX;
  for (int seen = 0; *link && seen < BT_SLICES_COMPARED; link = &(*link)->next, seen++) {
    int32_t changes = 0;
    for (int32_t i = 0; i < width; i++)
      changes += bt_slice_runs(*link, i) != running[jobs[i]];
    if (changes < least) {
      least = changes;
      best = link;
    }
    *work += 10 + width;
  }
  return best;
}

bool bt_slices_arrange(bt_slices *slices, int64_t *work) {
  bool *running = BT_NEW(bool, slices->n);
  if (!running)
    return false;
  for (int64_t cell = 0; cell < slices->cells.count; cell++) {
    const int32_t *jobs = bt_cell_jobs(&slices->cells, cell);
    const int32_t width = bt_cell_width(&slices->cells, cell);
    for (bt_slice **link = &slices->first[cell]; *link; link = &(*link)->next) {
      bt_slice **best = most_alike(link, jobs, width, running, work);
      bt_slice *slice = *best;
      *best = slice->next;
      slice->next = *link;
      *link = slice;
      for (int32_t i = 0; i < width; i++)
        running[jobs[i]] = bt_slice_runs(slice, i);
    }
  }
  free(running);
  return true;
}

bool bt_slices_to_runs(const bt_slices *slices, bt_rows *runs) {
  const bt_timeline *cells = &slices->cells;
  int64_t *latest = BT_NEW(int64_t, slices->n); /* One past each job's latest run. */
  bool ok = latest != NULL;
  for (int64_t cell = 0; ok && cell < cells->count; cell++) {
    int64_t start = cells->times[cell];
    for (const bt_slice *slice = slices->first[cell]; slice; slice = slice->next) {
      for (int32_t i = 0; ok && i < bt_cell_width(cells, cell); i++) {
        const int32_t job = bt_cell_jobs(cells, cell)[i];
        if (!bt_slice_runs(slice, i))
          continue;
        if (latest[job] > 0 && runs->rows[latest[job] - 1].end == start) {
          runs->rows[latest[job] - 1].end += slice->length;
        } else {
          ok = bt_rows_add(runs, (bt_row){job, 0, start, start + slice->length});
          latest[job] = runs->count;
        }
      }
      start += slice->length;
    }
  }
  free(latest);
  return ok;
}
