#include "improve/timing/lagrangian.h"

#include "base/memory.h"
#include "improve/constants.h"

#include <math.h>
#include <stdlib.h>

/* A job's price is base + slope * the time that it is owed. */
typedef struct {
  double base, slope;
  int neighbours; /* In how many of the two cells beside the one in hand it runs. */
} job_price;

typedef struct {
  bt_slices *slices;
  bt_random *random;
  job_price *prices;
  bt_assignment assignment;
  double typical_length;  /* Of a cell. */
  int64_t most_slices;    /* In a cell. */
  double *machine_prices; /* For each cell, what the limit adds to the cost of a machine. */
  /* The cell in hand. */
  double *machine_price;
  const int32_t *jobs;
  int32_t width;
  double neighbour_bonus;
} lagrangian;

static int64_t whole_machines_of(const lagrangian *m, int32_t entry) {
  return bt_whole_machines_in(m->slices->search, m->jobs[entry]);
}

static double price(const lagrangian *m, int32_t job) {
  const job_price *own = &m->prices[job];
  return own->base * (1 + m->neighbour_bonus * (own->neighbours - 1)) +
         own->slope * (double)m->slices->owed[job];
}

/* A change to `length` slots gains length * (gain - length * curvature / 2). */
typedef struct {
  double gain, curvature;
} change;

/* What a slot gains in machines if the slice's give way to so many bins and whole machines. */
static double machines_gain(const lagrangian *m, const bt_slice *slice, int32_t bins,
                            int64_t whole_machines) {
  const int64_t excess_removed = bt_slices_excess(m->slices, bt_slice_machines(slice)) -
                                 bt_slices_excess(m->slices, bins + whole_machines);
  return slice->bin_count - bins + BT_EXCESS_PRICE * (double)excess_removed;
}

static void count_change(const lagrangian *m, change *t, int32_t entry, bool joins) {
  const int32_t job = m->jobs[entry];
  t->gain += joins ? price(m, job) : -price(m, job);
  t->curvature += m->prices[job].slope;
}

/* How many of a slice's slots are best changed, but all rather than most, to keep slices few. */
static int64_t best_length(change t, int64_t length) {
  if (t.gain < 0)
    return 0;
  if (t.gain >= BT_WHOLE_SLICE_SHARE * t.curvature * (double)length)
    return length;
  return bt_min(length, llround(t.gain / t.curvature));
}

/* Moves slots from the worse of two slices to the better. */
static void shift_time(lagrangian *m, bt_slice *from, bt_slice *to) {
  change t = {machines_gain(m, from, to->bin_count, to->whole_machines), 0};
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

static int32_t least_valuable_bin(bt_assignment *assignment) {
  int32_t found = 0;
  double least = INFINITY;
  for (int32_t bin = 0; bin < assignment->bin_count; bin++) {
    const double value = bt_bin_value(assignment, bin);
    if (value < least) {
      least = value;
      found = bin;
    }
  }
  assignment->work += 2 * (int64_t)assignment->item_count;
  return found;
}

static void refill_some_bins(lagrangian *m) {
  const int32_t count = m->assignment.bin_count;
  const int32_t first = (int32_t)(bt_random_share(m->random) * count);
  for (int32_t i = 0; i < count && i < BT_BINS_PER_VISIT; i++) {
    const int32_t bin = (first + i) % count;
    if (count > 1)
      bt_bin_gather_room(&m->assignment, bin, (bin + count - 1) % count);
    bt_bin_refill(&m->assignment, bin);
  }
}

/* Gives whether there were any. */
static bool close_losing_bins(bt_assignment *assignment, double bin_cost) {
  const int32_t count = assignment->bin_count;
  for (int32_t bin = count - 1; bin >= 0; bin--) {
    if (count > BT_BINS_PER_VISIT && bt_bin_value(assignment, bin) < bin_cost)
      bt_bin_refill(assignment, bin);
    if (bt_bin_value(assignment, bin) < bin_cost)
      bt_bin_close(assignment, bin);
  }
  assignment->work += 2 * (int64_t)assignment->item_count;
  return assignment->bin_count < count;
}

/* Looks for more value less bins. At times it tries to do with a bin fewer. */
static void raise_profit(lagrangian *m) {
  const bool one_fewer =
      m->assignment.bin_count > 1 && bt_random_share(m->random) < BT_CLOSING_CHANCE;
  if (one_fewer)
    bt_bin_close(&m->assignment, least_valuable_bin(&m->assignment));
  refill_some_bins(m);
  const double bin_cost = 1 + *m->machine_price;
  bool may_open = !close_losing_bins(&m->assignment, bin_cost) && !one_fewer;
  while (may_open)
    may_open = bt_bin_open(&m->assignment, bin_cost);
}

static int64_t packed_whole_machines(const lagrangian *m) {
  int64_t whole = 0;
  for (int32_t i = 0; m->slices->search->whole_machines && i < m->width; i++)
    whole += m->assignment.items[i].bin == BT_NO_BIN ? 0 : whole_machines_of(m, i);
  return whole;
}

/* A bin, or one wide job of it, and what it earns above its cost for each of its machines. */
typedef struct {
  int32_t bin, item;
  double surplus;
} removal;

static removal cheapest_removal(lagrangian *m) {
  const bt_assignment *const assignment = &m->assignment;
  removal least = {.surplus = INFINITY};
  for (int32_t bin = 0; bin < assignment->bin_count; bin++) {
    double profit = -1 - *m->machine_price, machines = 1;
    for (int32_t i = assignment->bins[bin].first; i >= 0; i = assignment->items[i].next) {
      const double value = assignment->items[i].value, whole = (double)whole_machines_of(m, i);
      profit += value;
      machines += whole;
      if (whole > 0 && value / whole < least.surplus)
        least = (removal){bin, i, value / whole};
    }
    if (profit / machines < least.surplus)
      least = (removal){bin, -1, profit / machines};
  }
  m->assignment.work += 5 * (int64_t)m->width;
  return least;
}

/* Takes out what earns least until the limit is kept, and moves the cell's price of a machine
   towards the one that would have kept it. Gives the whole machines that are left. */
static int64_t keep_limit(lagrangian *m) {
  bt_assignment *const assignment = &m->assignment;
  int64_t whole = packed_whole_machines(m);
  double surplus = 0;
  if (assignment->bin_count + whole < m->slices->search->limit)
    *m->machine_price *= BT_MACHINE_PRICE_DECAY;
  while (bt_slices_excess(m->slices, assignment->bin_count + whole) > 0) {
    const removal least = cheapest_removal(m);
    if (least.surplus > BT_EXCESS_PRICE)
      break;
    surplus = fmax(surplus, least.surplus);
    if (least.item < 0) {
      bt_bin_close(assignment, least.bin);
    } else {
      assignment->items[least.item].bin = BT_NO_BIN;
      bt_assignment_link(assignment);
    }
    whole = packed_whole_machines(m);
  }
  *m->machine_price =
      fmin(BT_MOST_MACHINE_PRICE, *m->machine_price + BT_MACHINE_PRICE_STEP * surplus);
  return whole;
}

/* Values each job at its mean price over a change to `length` slots of the slice. */
static void load_slice(lagrangian *m, const bt_slice *slice, double length) {
  for (int32_t i = 0; i < m->width; i++) {
    const int32_t job = m->jobs[i];
    const double swing = m->prices[job].slope * (bt_slice_runs(slice, i) ? length : -length) / 2;
    const double whole_cost = *m->machine_price * (double)whole_machines_of(m, i);
    m->assignment.items[i] = (bt_item){.height = m->slices->jobs[job].height,
                                       .value = price(m, job) + swing - whole_cost,
                                       .bin = slice->places[i].bin};
  }
  m->assignment.item_count = m->width;
  m->assignment.bin_count = slice->bin_count;
  m->assignment.work += 100 + 8 * (int64_t)m->width;
  bt_assignment_link(&m->assignment);
}

/* Gives all or part of a slice a better set of jobs, if it finds one. False means out of memory. */
static bool rework(lagrangian *m, bt_slice *slice, bool may_split) {
  const double part = may_split ? bt_random_share(m->random) : 1;
  load_slice(m, slice, fmax(1, (double)slice->length * part * part * part));
  raise_profit(m);
  const int64_t whole_machines = keep_limit(m);

  const bt_item *items = m->assignment.items;
  change t = {machines_gain(m, slice, m->assignment.bin_count, whole_machines), 0};
  for (int32_t i = 0; i < m->width; i++)
    if ((items[i].bin != BT_NO_BIN) != bt_slice_runs(slice, i))
      count_change(m, &t, i, items[i].bin != BT_NO_BIN);
  int64_t length = best_length(t, slice->length);
  if (length < slice->length &&
      (!may_split || t.gain * (double)length < BT_LEAST_SPLIT_GAIN * m->typical_length))
    length = 2 * t.gain > t.curvature * (double)slice->length ? slice->length : 0;
  if (length == 0)
    return true;

  bt_slice *changed = length < slice->length ? bt_slice_split(slice, m->width, length) : slice;
  if (!changed)
    return false;
  changed->bin_count = m->assignment.bin_count;
  changed->whole_machines = whole_machines;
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
    m->prices[jobs[i]].neighbours += bt_slice_runs(longest, i);
  m->assignment.work += 10 + 2 * (int64_t)bt_cell_width(cells, cell);
}

static void take_up_cell(lagrangian *m, int64_t cell) {
  const bt_timeline *cells = &m->slices->cells;
  m->jobs = bt_cell_jobs(cells, cell);
  m->width = bt_cell_width(cells, cell);
  m->machine_price = &m->machine_prices[cell];
  m->neighbour_bonus =
      fmin(BT_MOST_NEIGHBOUR_BONUS,
           BT_NEIGHBOUR_BONUS_PER_CELL * m->typical_length / (double)bt_cell_length(cells, cell));
  for (int32_t i = 0; i < m->width; i++)
    m->prices[m->jobs[i]].neighbours = 0;
  if (cell > 0)
    count_neighbours(m, cell - 1);
  if (cell + 1 < cells->count)
    count_neighbours(m, cell + 1);
}

/* Reworks the slice at a random slot, and lets it exchange slots with the others. */
static bool visit(lagrangian *m, int64_t cell) {
  int count = 1;
  bt_slice *chosen = m->slices->first[cell];
  double slot = bt_random_share(m->random) * (double)bt_cell_length(&m->slices->cells, cell);
  for (const bt_slice *slice = chosen; slice->next; slice = slice->next, count++) {
    slot -= (double)slice->length;
    chosen = slot >= 0 ? slice->next : chosen;
  }
  if (!rework(m, chosen, count < m->most_slices))
    return false;
  for (bt_slice *slice = m->slices->first[cell]; slice; slice = slice->next)
    if (slice != chosen &&
        (count <= BT_SHIFTS_PER_VISIT || bt_random_share(m->random) * count < BT_SHIFTS_PER_VISIT))
      shift_time(m, slice, chosen);
  bt_slices_join(m->slices, cell, chosen);
  m->assignment.work += 20 * (int64_t)count;
  return true;
}

static void update_prices(lagrangian *m, double progress) {
  const bt_slices *slices = m->slices;
  const double stiffness =
      BT_FIRST_STIFFNESS * pow(BT_LAST_STIFFNESS / BT_FIRST_STIFFNESS, progress * sqrt(progress));
  for (int64_t j = 0; j < slices->n; j++) {
    const bt_job *job = &slices->jobs[j];
    job_price *own = &m->prices[j];
    if (bt_job_slack(job) == 0)
      continue;
    const double base = own->base + BT_LEARNING_RATE * own->slope * (double)slices->owed[j];
    const double machines = 1 + (double)bt_whole_machines_in(slices->search, j);
    const double most = slices->search->limit == 0 ? 1 : BT_MOST_MACHINE_PRICE * machines;
    own->base = fmax(0, fmin(most, base));
    own->slope = stiffness * (own->base + BT_LEAST_RESPONSE * machines) / (double)job->processing;
  }
  m->assignment.work += 10 * slices->n;
}

static bool report_work(lagrangian *m, bt_allowance *allowance) {
  bt_spend(allowance, m->assignment.work);
  m->assignment.work = 0;
  return bt_allowance_is_left(allowance);
}

/* Longer cells get more visits, and so do cells that must hold many slices. */
static bool make_pass(lagrangian *m, bool backwards, bt_allowance *allowance) {
  const bt_timeline *cells = &m->slices->cells;
  const double typical_visits = (double)m->most_slices / BT_LEAST_SLICES;
  for (int64_t step = 0; step < cells->count; step++) {
    const int64_t cell = backwards ? cells->count - 1 - step : step;
    const double length = (double)bt_cell_length(cells, cell) / m->typical_length;
    int64_t visits = (int64_t)(typical_visits * sqrt(length) + bt_random_share(m->random));
    m->assignment.work += 10;
    if (visits == 0 || bt_cell_width(cells, cell) == 0)
      continue;
    take_up_cell(m, cell);
    for (; visits > 0; visits--) {
      if (!visit(m, cell))
        return false;
      if (m->assignment.work > BT_WORK_BETWEEN_CHECKS && !report_work(m, allowance))
        return true;
    }
  }
  return true;
}

static void start_lagrangian(lagrangian *m) {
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
  m->most_slices =
      bt_min(BT_MOST_SLICES, BT_LEAST_SLICES + (int64_t)((double)slices->n / used_cells));
  for (int64_t j = 0; j < slices->n; j++) {
    const bt_job *job = &slices->jobs[j];
    const double machines = 1 + (double)bt_whole_machines_in(slices->search, j);
    m->prices[j].base = bt_job_slack(job) == 0 ? BT_RIGID_PRICE * machines
                                               : (double)job->height / (double)slices->capacity;
  }
}

bool bt_run_lagrangian(bt_slices *slices, bt_random *random, bt_allowance *allowance) {
  lagrangian m = {.slices = slices,
                  .random = random,
                  .prices = BT_NEW(job_price, slices->n),
                  .machine_prices = BT_NEW(double, slices->cells.count)};
  bool ok = bt_assignment_create(&m.assignment, slices->capacity, slices->cells.widest) &&
            m.prices && m.machine_prices;
  if (ok)
    start_lagrangian(&m);
  for (bool backwards = false; ok && report_work(&m, allowance); backwards = !backwards) {
    update_prices(&m, bt_allowance_used(allowance));
    ok = make_pass(&m, backwards, allowance);
  }
  free(m.prices);
  free(m.machine_prices);
  bt_assignment_free(&m.assignment);
  return ok;
}
