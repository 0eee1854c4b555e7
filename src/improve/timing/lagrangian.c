#include "improve/timing/lagrangian.h"

#include "base/memory.h"

#include <math.h>
#include <stdlib.h>

enum {
  BINS_PER_VISIT = 16,
  SHIFTS_PER_VISIT = 8,
  LEAST_SLICES = 8,
  MOST_SLICES = 256,
  WORK_BETWEEN_CHECKS = 1 << 20
};

/* Prices are in machines: running a bin for a slot costs 1. */
static const double rigid_price = 1000;
/* How sharply a price answers to time owed. Soft prices let the schedule roam; stiff ones, at the
   end, leave little to settle. */
static const double first_stiffness = 0.5, last_stiffness = 15;
/* How much of its answer a price keeps for good after each pass. */
static const double learning_rate = 0.3;
/* Lets the price of a low job leave 0. */
static const double least_response = 0.03;
/* A job bids this much more where it runs next door, and less where it does not, which spares
   preemptions. In a long cell the bonus is thinner, so that it costs no more in all. */
static const double most_loyalty = 0.05, loyalty_per_cell = 0.02;
/* A new slice must gain this part of a typical cell's length. */
static const double least_split_gain = 0.0005;

/* A job's price is base + slope * the time that it is owed. */
typedef struct {
  double base, slope;
  int neighbours; /* In how many of the two cells beside the one in hand it runs. */
} bid;

typedef struct {
  bt_slices *slices;
  bt_random *random;
  bid *bids;
  bt_assignment assignment;
  double typical_length; /* Of a cell. */
  int64_t most_slices;   /* In a cell. */
  /* The cell in hand. */
  const int32_t *jobs;
  int32_t width;
  double loyalty;
} lagrangian;

static double uniform(lagrangian *m) {
  return (double)(bt_random_next(m->random) >> 11) * 0x1p-53;
}

static double price(const lagrangian *m, int32_t job) {
  const bid *own = &m->bids[job];
  return own->base * (1 + m->loyalty * (own->neighbours - 1)) +
         own->slope * (double)m->slices->owed[job];
}

/* A change to `length` slots gains length * (gain - length * curvature / 2). */
typedef struct {
  double gain, curvature;
} trade;

static void count_change(const lagrangian *m, trade *t, int32_t entry, bool joins) {
  const int32_t job = m->jobs[entry];
  t->gain += joins ? price(m, job) : -price(m, job);
  t->curvature += m->bids[job].slope;
}

/* How many of a slice's slots are best changed, but all rather than most, to keep slices few. */
static int64_t best_length(trade t, int64_t length) {
  if (t.gain < 0)
    return 0;
  if (t.gain >= 0.6 * t.curvature * (double)length)
    return length;
  return bt_min(length, llround(t.gain / t.curvature));
}

/* Moves slots from the worse of two slices to the better. */
static void shift_time(lagrangian *m, bt_slice *from, bt_slice *to) {
  trade t = {from->bin_count - to->bin_count, 0};
  for (int32_t i = 0; i < m->width; i++)
    if (bt_slice_runs(from, i) != bt_slice_runs(to, i))
      count_change(m, &t, i, bt_slice_runs(to, i));
  m->assignment.work += 20 + 5 * (int64_t)m->width;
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

static int32_t poorest_bin(bt_assignment *assignment) {
  int32_t poorest = 0;
  double least = INFINITY;
  for (int32_t bin = 0; bin < assignment->bin_count; bin++) {
    const double value = bt_bin_value(assignment, bin);
    if (value < least) {
      least = value;
      poorest = bin;
    }
  }
  assignment->work += 2 * (int64_t)assignment->item_count;
  return poorest;
}

static void refill_some_bins(lagrangian *m) {
  const int32_t count = m->assignment.bin_count;
  const int32_t first = (int32_t)(uniform(m) * count);
  for (int32_t i = 0; i < count && i < BINS_PER_VISIT; i++) {
    const int32_t bin = (first + i) % count;
    if (count > 1)
      bt_bin_gather_room(&m->assignment, bin, (bin + count - 1) % count);
    bt_bin_refill(&m->assignment, bin);
  }
}

/* Gives whether there were any. */
static bool close_losing_bins(bt_assignment *assignment) {
  const int32_t count = assignment->bin_count;
  for (int32_t bin = count - 1; bin >= 0; bin--) {
    if (count > BINS_PER_VISIT && bt_bin_value(assignment, bin) < 1)
      bt_bin_refill(assignment, bin);
    if (bt_bin_value(assignment, bin) < 1)
      bt_bin_close(assignment, bin);
  }
  assignment->work += 2 * (int64_t)assignment->item_count;
  return assignment->bin_count < count;
}

/* Looks for more value less bins. At times it bets that the jobs of one bin can go elsewhere. */
static void raise_profit(lagrangian *m) {
  const bool bet = m->assignment.bin_count > 1 && uniform(m) < 0.25;
  if (bet)
    bt_bin_close(&m->assignment, poorest_bin(&m->assignment));
  refill_some_bins(m);
  bool may_open = !close_losing_bins(&m->assignment) && !bet;
  while (may_open)
    may_open = bt_bin_open(&m->assignment, 1);
}

/* Values each job at its mean price over a change to `length` slots of the slice. */
static void load_slice(lagrangian *m, const bt_slice *slice, double length) {
  for (int32_t i = 0; i < m->width; i++) {
    const int32_t job = m->jobs[i];
    const double swing = m->bids[job].slope * (bt_slice_runs(slice, i) ? length : -length) / 2;
    m->assignment.items[i] = (bt_item){.height = m->slices->jobs[job].height,
                                       .value = price(m, job) + swing,
                                       .bin = slice->places[i].bin};
  }
  m->assignment.item_count = m->width;
  m->assignment.bin_count = slice->bin_count;
  m->assignment.work += 100 + 8 * (int64_t)m->width;
  bt_assignment_link(&m->assignment);
}

/* Gives all or part of a slice a better set of jobs, if it finds one. False means out of memory. */
static bool rework(lagrangian *m, bt_slice *slice, bool may_split) {
  const double part = may_split ? uniform(m) : 1;
  load_slice(m, slice, fmax(1, (double)slice->length * part * part * part));
  raise_profit(m);

  const bt_item *items = m->assignment.items;
  trade t = {slice->bin_count - m->assignment.bin_count, 0};
  for (int32_t i = 0; i < m->width; i++)
    if ((items[i].bin != BT_NO_BIN) != bt_slice_runs(slice, i))
      count_change(m, &t, i, items[i].bin != BT_NO_BIN);
  int64_t length = best_length(t, slice->length);
  if (length < slice->length &&
      (!may_split || t.gain * (double)length < least_split_gain * m->typical_length))
    length = 2 * t.gain > t.curvature * (double)slice->length ? slice->length : 0;
  if (length == 0)
    return true;

  bt_slice *changed = length < slice->length ? bt_slice_split(slice, m->width, length) : slice;
  if (!changed)
    return false;
  changed->bin_count = m->assignment.bin_count;
  for (int32_t i = 0; i < m->width; i++) {
    const int lost = bt_slice_runs(changed, i) - (items[i].bin != BT_NO_BIN);
    m->slices->owed[m->jobs[i]] += length * lost;
    changed->places[i].bin = (int16_t)items[i].bin;
  }
  return true;
}

static void count_neighbours(lagrangian *m, int64_t cell) {
  const bt_timeline *cells = &m->slices->cells;
  const int32_t *jobs = bt_cell_jobs(cells, cell);
  const bt_slice *longest = m->slices->first[cell];
  for (const bt_slice *slice = longest->next; slice; slice = slice->next)
    longest = slice->length > longest->length ? slice : longest;
  for (int32_t i = 0; i < bt_cell_width(cells, cell); i++)
    m->bids[jobs[i]].neighbours += bt_slice_runs(longest, i);
  m->assignment.work += 10 + 2 * (int64_t)bt_cell_width(cells, cell);
}

static void take_up_cell(lagrangian *m, int64_t cell) {
  const bt_timeline *cells = &m->slices->cells;
  m->jobs = bt_cell_jobs(cells, cell);
  m->width = bt_cell_width(cells, cell);
  m->loyalty = fmin(most_loyalty,
                    loyalty_per_cell * m->typical_length / (double)bt_cell_length(cells, cell));
  for (int32_t i = 0; i < m->width; i++)
    m->bids[m->jobs[i]].neighbours = 0;
  if (cell > 0)
    count_neighbours(m, cell - 1);
  if (cell + 1 < cells->count)
    count_neighbours(m, cell + 1);
}

/* Reworks the slice at a random slot, and lets it trade slots with the others. */
static bool visit(lagrangian *m, int64_t cell) {
  int count = 1;
  bt_slice *chosen = m->slices->first[cell];
  double slot = uniform(m) * (double)bt_cell_length(&m->slices->cells, cell);
  for (const bt_slice *slice = chosen; slice->next; slice = slice->next, count++) {
    slot -= (double)slice->length;
    chosen = slot >= 0 ? slice->next : chosen;
  }
  if (!rework(m, chosen, count < m->most_slices))
    return false;
  for (bt_slice *slice = m->slices->first[cell]; slice; slice = slice->next)
    if (slice != chosen && (count <= SHIFTS_PER_VISIT || uniform(m) * count < SHIFTS_PER_VISIT))
      shift_time(m, slice, chosen);
  bt_slices_join(m->slices, cell, chosen);
  m->assignment.work += 20 * (int64_t)count;
  return true;
}

static void update_bids(lagrangian *m, double progress) {
  const bt_slices *slices = m->slices;
  const double stiffness =
      first_stiffness * pow(last_stiffness / first_stiffness, progress * sqrt(progress));
  for (int64_t j = 0; j < slices->n; j++) {
    const bt_job *job = &slices->jobs[j];
    bid *own = &m->bids[j];
    if (bt_job_slack(job) == 0)
      continue;
    const double base = own->base + learning_rate * own->slope * (double)slices->owed[j];
    own->base = fmax(0, fmin(1, base));
    own->slope = stiffness * (own->base + least_response) / (double)job->processing;
  }
  m->assignment.work += 10 * slices->n;
}

static bool report_work(lagrangian *m, bt_budget *budget) {
  bt_spend(budget, m->assignment.work);
  m->assignment.work = 0;
  return bt_budget_is_left(budget);
}

/* Longer cells get more visits, and so do cells that must hold many slices. */
static bool make_pass(lagrangian *m, bool backwards, bt_budget *budget) {
  const bt_timeline *cells = &m->slices->cells;
  const double typical_visits = (double)m->most_slices / LEAST_SLICES;
  for (int64_t step = 0; step < cells->count; step++) {
    const int64_t cell = backwards ? cells->count - 1 - step : step;
    const double length = (double)bt_cell_length(cells, cell) / m->typical_length;
    int64_t visits = (int64_t)(typical_visits * sqrt(length) + uniform(m));
    m->assignment.work += 10;
    if (visits == 0 || bt_cell_width(cells, cell) == 0)
      continue;
    take_up_cell(m, cell);
    for (; visits > 0; visits--) {
      if (!visit(m, cell))
        return false;
      if (m->assignment.work > WORK_BETWEEN_CHECKS && !report_work(m, budget))
        return true;
    }
  }
  return true;
}

static void open_lagrangian(lagrangian *m) {
  const bt_slices *slices = m->slices;
  const bt_timeline *cells = &slices->cells;
  double length = 0, used_cells = 0;
  for (int64_t cell = 0; cell < cells->count; cell++) {
    if (bt_cell_width(cells, cell) > 0) {
      length += (double)bt_cell_length(cells, cell);
      used_cells++;
    }
  }
  m->typical_length = length / used_cells;
  /* A vertex of the LP has a slice for each cell and one for each job. */
  m->most_slices = bt_min(MOST_SLICES, LEAST_SLICES + (int64_t)((double)slices->n / used_cells));
  for (int64_t j = 0; j < slices->n; j++) {
    const bt_job *job = &slices->jobs[j];
    m->bids[j].base =
        bt_job_slack(job) == 0 ? rigid_price : (double)job->height / (double)slices->capacity;
  }
}

bool bt_run_lagrangian(bt_slices *slices, bt_random *random, bt_budget *budget) {
  lagrangian m = {.slices = slices, .random = random, .bids = BT_NEW(bid, slices->n)};
  bool ok = bt_assignment_create(&m.assignment, slices->capacity, slices->cells.widest) && m.bids;
  if (ok)
    open_lagrangian(&m);
  for (bool backwards = false; ok && report_work(&m, budget); backwards = !backwards) {
    update_bids(&m, bt_budget_used(budget));
    ok = make_pass(&m, backwards, budget);
  }
  free(m.bids);
  bt_assignment_free(&m.assignment);
  return ok;
}
