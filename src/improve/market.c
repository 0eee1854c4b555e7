#include "improve/market.h"

#include "base/memory.h"

#include <math.h>
#include <stdlib.h>

/* A job's price is base + slope * the time that it is owed. */
typedef struct {
  double base, slope;
} bid;

typedef struct {
  bt_slices *slices;
  bt_random *random;
  bid *bids;
  bt_stowage stowage;
  double typical_length; /* Of a cell. */
  double heat;
  /* The cell in hand. */
  const int32_t *jobs;
  int32_t width;
} market;

static const double rigid_price = 1000;

static double uniform(market *m) {
  return (double)(bt_random_next(m->random) >> 11) * 0x1p-53;
}

static double price(const market *m, int32_t job) {
  return m->bids[job].base + m->bids[job].slope * (double)m->slices->owed[job];
}

/* A change to `length` slots gains length * (gain - length * curvature / 2). */
typedef struct {
  double gain, curvature;
} trade;

static void count_change(const market *m, trade *t, int32_t entry, bool joins) {
  const int32_t job = m->jobs[entry];
  t->gain += joins ? price(m, job) : -price(m, job);
  t->curvature += m->bids[job].slope;
}

/* How many of a slice's slots are best changed. Slivers are not worth their keep. */
static int64_t best_length(trade t, int64_t length) {
  if (t.gain <= 0)
    return 0;
  if (t.gain >= 0.6 * t.curvature * (double)length)
    return length;
  return bt_min(length, (int64_t)(t.gain / t.curvature + 0.5));
}

static void shift_time(market *m, bt_slice *from, bt_slice *to) {
  trade t = {from->bin_count - to->bin_count, 0};
  for (int32_t i = 0; i < m->width; i++)
    if (bt_slice_runs(from, i) != bt_slice_runs(to, i))
      count_change(m, &t, i, bt_slice_runs(to, i));
  m->stowage.work += 3 * (int64_t)m->width;
  if (t.gain < 0) {
    bt_slice *const better = from;
    from = to;
    to = better;
    t.gain = -t.gain;
  }
  const int64_t length = best_length(t, from->length);
  for (int32_t i = 0; length > 0 && i < m->width; i++)
    m->slices->owed[m->jobs[i]] += length * (bt_slice_runs(from, i) - bt_slice_runs(to, i));
  from->length -= length;
  to->length += length;
}

static int32_t cheapest_bin(const bt_stowage *stowage, double *value) {
  int32_t cheapest = 0;
  *value = INFINITY;
  for (int32_t bin = 0; bin < stowage->bin_count; bin++) {
    const double own = bt_bin_value(stowage, bin);
    if (own < *value) {
      *value = own;
      cheapest = bin;
    }
  }
  return cheapest;
}

static void raise_profit(market *m) {
  bt_stowage *stowage = &m->stowage;
  double value;
  const bool shrink = stowage->bin_count > 1 && uniform(m) < 0.25;
  if (shrink)
    bt_bin_close(stowage, cheapest_bin(stowage, &value));
  const int32_t count = stowage->bin_count;
  if (count > 0) {
    int32_t bin = (int32_t)(uniform(m) * count), last = (bin + count - 1) % count;
    for (int32_t i = 0; i < bt_min(count, (int64_t)16); i++) {
      if (count > 1)
        bt_bin_gather_room(stowage, bin, last);
      bt_bin_refill(stowage, bin);
      last = bin;
      bin = (bin + 1) % count;
    }
  }
  while (stowage->bin_count > 0) {
    const int32_t bin = cheapest_bin(stowage, &value);
    stowage->work += 2 * (int64_t)stowage->item_count;
    if (value >= 1)
      break;
    if (count > 16 && bt_bin_refill(stowage, bin) && bt_bin_value(stowage, bin) >= 1)
      continue;
    bt_bin_close(stowage, bin);
  }
  while (!shrink && (count == 0 || stowage->bin_count >= count) && bt_bin_open(stowage, 1))
    continue;
}

/* Looks for a better set of jobs for `trial` slots of a slice. False means out of memory. */
static bool rework(market *m, bt_slice *slice, double trial, bool may_split) {
  bt_item *items = m->stowage.items;
  for (int32_t i = 0; i < m->width; i++) {
    const int32_t job = m->jobs[i];
    const double swing = m->bids[job].slope * (bt_slice_runs(slice, i) ? trial : -trial) / 2;
    items[i] =
        (bt_item){m->slices->jobs[job].height, price(m, job) + swing, slice->places[i].bin, 0};
  }
  m->stowage.item_count = m->width;
  m->stowage.bin_count = slice->bin_count;
  m->stowage.work += 60 + 6 * (int64_t)m->width;
  bt_stowage_link(&m->stowage);
  raise_profit(m);

  trade t = {slice->bin_count - m->stowage.bin_count, 0};
  for (int32_t i = 0; i < m->width; i++)
    if ((items[i].bin != BT_NO_BIN) != bt_slice_runs(slice, i))
      count_change(m, &t, i, items[i].bin != BT_NO_BIN);
  int64_t length = t.gain == 0 && t.curvature == 0 ? slice->length : best_length(t, slice->length);
  if (length < slice->length && length > 0 &&
      (!may_split || t.gain * (double)length < 0.001 * m->typical_length))
    length = 2 * t.gain > t.curvature * (double)slice->length ? slice->length : 0;
  if (length == 0)
    return true;
  if (length < slice->length && !(slice = bt_slice_split(slice, m->width, length)))
    return false;
  slice->bin_count = m->stowage.bin_count;
  for (int32_t i = 0; i < m->width; i++) {
    m->slices->owed[m->jobs[i]] += length * (bt_slice_runs(slice, i) - (items[i].bin != BT_NO_BIN));
    slice->places[i].bin = (int16_t)items[i].bin;
  }
  return true;
}

static bool visit(market *m, int64_t cell) {
  const bt_timeline *cells = &m->slices->cells;
  m->jobs = bt_cell_jobs(cells, cell);
  m->width = bt_cell_width(cells, cell);
  if (m->width == 0)
    return true;
  int count = 0;
  bt_slice *chosen = m->slices->first[cell];
  double spot = uniform(m) * (double)bt_cell_length(cells, cell);
  for (bt_slice *slice = chosen; slice; slice = slice->next, count++) {
    chosen = spot >= 0 ? slice : chosen;
    spot -= (double)slice->length;
  }
  const bool may_split = count < 8;
  const double cut = uniform(m);
  const double trial =
      may_split ? fmax(1, (double)chosen->length * pow(cut, 3)) : (double)chosen->length;
  if (!rework(m, chosen, trial, may_split))
    return false;
  for (bt_slice *slice = m->slices->first[cell]; slice; slice = slice->next)
    if (slice != chosen && slice->length > 0)
      shift_time(m, slice, chosen);
  bt_slices_join(m->slices, cell);
  return true;
}

static void update_bids(market *m, double used, bool first) {
  const bt_slices *slices = m->slices;
  const double stiffness = 0.5 * pow(10 / 0.5, pow(used, 2));
  for (int32_t j = 0; j < slices->n; j++) {
    const bt_job *job = &slices->jobs[j];
    const double size = (double)job->height / (double)slices->capacity;
    bid *own = &m->bids[j];
    if (bt_job_slack(job) == 0) {
      *own = (bid){rigid_price, 0};
      continue;
    }
    const double base = first ? size : own->base + 0.3 * own->slope * (double)slices->owed[j];
    own->base = fmax(0, fmin(1.0, base));
    const double span = (double)job->processing;
    own->slope = stiffness * (1 * own->base + 0 * size + 0.03) /
                 (pow(span / m->typical_length, 1) * m->typical_length + 0 * m->typical_length);
  }
  m->stowage.work += 10 * slices->n;
}

bool bt_run_market(bt_slices *slices, bt_random *random, bt_budget *budget) {
  const bt_timeline *cells = &slices->cells;
  market m = {.slices = slices, .random = random, .bids = BT_NEW(bid, slices->n)};
  bool ok = bt_stowage_create(&m.stowage, slices->capacity, cells->widest) && m.bids;
  for (int64_t cell = 0; cell < cells->count; cell++)
    if (bt_cell_width(cells, cell) > 0)
      m.typical_length += (double)bt_cell_length(cells, cell) / (double)cells->count;
  int64_t pass = 0;
  for (; ok && bt_budget_is_left(budget); pass++) {
    update_bids(&m, bt_budget_used(budget), pass == 0);
    for (int64_t step = 0; ok && step < cells->count; step++) {
      const int64_t cell = pass % 2 ? cells->count - 1 - step : step;
      double visits =
          1 * pow((double)bt_cell_length(cells, cell) / m.typical_length, 0.5) + uniform(&m);
      for (; ok && visits >= 1; visits--)
        ok = visit(&m, cell);
    }
    bt_spend(budget, m.stowage.work + 10 * cells->count);
    m.stowage.work = 0;
  }
  free(m.bids);
  bt_stowage_free(&m.stowage);
  return ok;
}
