#include "improve/bound/relaxation.h"

#include "base/memory.h"
#include "improve/constants.h"

#include <math.h>
#include <stdlib.h>

typedef struct {
  float price;   /* The dual variable of the job's processing time. */
  float step;    /* Of its presence. */
  double served; /* In this iteration, looking one step ahead. */
} job_state;

/* The variable of one job in one cell: the part of the cell's slots in which it runs. */
typedef struct {
  float now, most;
  int32_t rivals; /* The first so many entries are the huge jobs that don't fit beside this one. */
} presence;

typedef struct {
  const bt_relaxation *lp;
  job_state *jobs;
  presence *presences;
  float *shares;
  float *steps; /* Of each cell's shares; 0 if they are final. */
  float *sums;  /* Scratch, for one cell. */
  float *ahead;
  double primal, dual; /* Estimates, from this iteration. */
} solver;

static float clamp(float value, float low, float high) {
  value = value < low ? low : value;
  return value > high ? high : value;
}

static void start_cell(solver *s, int64_t cell) {
  const bt_relaxation *lp = s->lp;
  const bt_timeline *cells = lp->cells;
  const int32_t *jobs = bt_cell_jobs(cells, cell);
  float norm = 0;
  bool all_rigid = true;
  for (int32_t i = bt_cell_width(cells, cell) - 1, rivals = 0; i >= 0; i--) {
    const bt_job *job = &lp->jobs[jobs[i]];
    const int64_t fits = bt_max(lp->capacity / 2, lp->capacity - job->height);
    while (rivals < bt_cell_width(cells, cell) && lp->jobs[jobs[rivals]].height > fits)
      rivals++;
    const int64_t slots =
        bt_min(job->deadline, cells->times[cell + 1]) - bt_max(job->arrival, cells->times[cell]);
    const double most = (double)slots / (double)bt_cell_length(cells, cell);
    const double even = (double)job->processing / (double)(job->deadline - job->arrival);
    s->presences[cells->first[cell] + i] = (presence){(float)(most * even), (float)most, rivals};
    norm += lp->weights[jobs[i]].by_rule[0];
    all_rigid &= bt_is_rigid_in(job, cells, cell);
  }
  /* With only jobs of height 0, it takes a conflict rule to count the machine. */
  const bool final = all_rigid && (lp->rigid_bins[cell] > 0 || bt_cell_width(cells, cell) == 0);
  s->steps[cell] = final ? 0 : BT_SHARE_STEP / (1 + norm);
  s->shares[bt_first_row(cells, cell) + (final ? BT_RIGID_ROW : 0)] = 1;
}

/* Moves to the nearest point whose coordinates are at least 0 and add up to 1. */
static void project(float *shares, int32_t count) {
  float level = -INFINITY;
  for (int32_t last = 0;;) {
    float sum = 0;
    int32_t above = 0;
    for (int32_t i = 0; i < count; i++) {
      sum += shares[i] > level ? shares[i] : 0;
      above += shares[i] > level;
    }
    if (above == 0 || (last > 0 && above >= last))
      break;
    level = (sum - 1) / (float)above;
    last = above;
  }
  for (int32_t i = 0; i < count; i++)
    shares[i] = shares[i] > level ? shares[i] - level : 0;
}

/* Moves each job towards the cells where it weighs less than its price, and leaves in `ahead` where
   a second such step would take it. */
static void move_jobs(solver *s, int64_t cell, float *demands) {
  const bt_timeline *cells = s->lp->cells;
  const int32_t *jobs = bt_cell_jobs(cells, cell);
  const int32_t width = bt_cell_width(cells, cell);
  const double length = (double)bt_cell_length(cells, cell);
  presence *presences = &s->presences[cells->first[cell]];
  const float *shares = &s->shares[bt_first_row(cells, cell)];
  const float *conflicts = shares + BT_FIXED_ROWS;
  s->sums[0] = 0;
  for (int32_t i = 0; i < width; i++)
    s->sums[i + 1] = s->sums[i] + conflicts[i];
  float rebate = 0;
  for (int32_t i = 0, against = width; i < width; i++) {
    /* The conflict rules that count entry i are the first `against`, and its own. */
    while (against > 0 && presences[against - 1].rivals <= i)
      against--;
    float weight = s->sums[against] + (i < against ? 0 : conflicts[i]);
    const float *by_rule = s->lp->weights[jobs[i]].by_rule;
    for (int r = 0; r < BT_COMMON_RULES; r += 2)
      weight += shares[r] * by_rule[r] + shares[r + 1] * by_rule[r + 1];
    job_state *job = &s->jobs[jobs[i]];
    const float gain = job->price - weight;
    const float next = clamp(presences[i].now + job->step * gain, 0, presences[i].most);
    const float ahead = s->ahead[i] = 2 * next - presences[i].now;
    presences[i].now = next;
    job->served += length * ahead;
    rebate += gain > 0 ? gain * presences[i].most : 0;
    for (int r = 0; r < BT_COMMON_RULES; r++)
      demands[r] += ahead * by_rule[r];
  }
  s->dual += length * (shares[BT_RIGID_ROW] * demands[BT_RIGID_ROW] - rebate);
}

/* Moves the shares towards the rules that demand the most machines. */
static void move_shares(solver *s, int64_t cell, const float *demands) {
  const bt_timeline *cells = s->lp->cells;
  const int32_t width = bt_cell_width(cells, cell);
  const presence *presences = &s->presences[cells->first[cell]];
  float *shares = &s->shares[bt_first_row(cells, cell)];
  const float step = s->steps[cell];
  float most = 0;
  for (int r = 0; r < BT_FIXED_ROWS; r++) {
    shares[r] += step * (demands[r] - demands[0]);
    most = demands[r] > most ? demands[r] : most;
  }
  for (int32_t i = 0; i < presences[0].rivals; i++)
    s->sums[i + 1] = s->sums[i] + s->ahead[i];
  for (int32_t i = 0; i < width; i++) {
    const int32_t rivals = presences[i].rivals;
    const float demand = s->sums[rivals] + (i < rivals ? 0 : s->ahead[i]);
    shares[BT_FIXED_ROWS + i] += step * (demand - demands[0]);
    most = demand > most ? demand : most;
  }
  s->primal += (double)bt_cell_length(cells, cell) * most;
  project(shares, BT_FIXED_ROWS + width);
}

static void move_prices(solver *s) {
  for (int64_t j = 0; j < s->lp->n; j++) {
    const bt_job *job = &s->lp->jobs[j];
    job_state *own = &s->jobs[j];
    const double owed = (double)job->processing - own->served;
    s->dual += own->price * (double)job->processing;
    s->primal += fabs(owed) * own->price;
    if (job->processing > 0 && bt_job_slack(job) > 0) {
      const float shortfall = (float)(owed / (double)(job->deadline - job->arrival));
      own->price = clamp(own->price + BT_PRICE_STEP / own->step * shortfall, 0, 1);
    }
    own->served = 0;
  }
}

static void iterate(solver *s, bt_allowance *allowance) {
  const bt_timeline *cells = s->lp->cells;
  s->primal = s->dual = 0;
  for (int64_t cell = 0; cell < cells->count; cell++) {
    float demands[BT_FIXED_ROWS] = {[BT_RIGID_ROW] = (float)s->lp->rigid_bins[cell]};
    move_jobs(s, cell, demands);
    if (s->steps[cell] > 0)
      move_shares(s, cell, demands);
    else
      s->primal += (double)bt_cell_length(cells, cell) * demands[BT_RIGID_ROW];
  }
  move_prices(s);
  bt_spend(allowance, 15 * cells->first[cells->count] + 100 * cells->count + 10 * s->lp->n);
}

static void solve(solver *s, double enough, bt_allowance *allowance) {
  const bt_relaxation *lp = s->lp;
  for (int64_t cell = 0; cell < lp->cells->count; cell++)
    start_cell(s, cell);
  for (int64_t j = 0; j < lp->n; j++) {
    const float size = lp->weights[j].by_rule[0];
    s->jobs[j] = (job_state){.price = bt_job_slack(&lp->jobs[j]) > 0 ? size : 1,
                             .step = BT_PRESENCE_STEP / (size + BT_STEP_SIZE_OFFSET)};
  }
  do
    iterate(s, allowance);
  while (s->dual <= enough && fabs(s->primal - s->dual) > BT_LP_TOLERANCE * s->primal &&
         bt_allowance_is_left(allowance));
}

float *bt_solve_relaxation(const bt_relaxation *relaxation, double enough,
                           bt_allowance *allowance) {
  const bt_timeline *cells = relaxation->cells;
  solver s = {.lp = relaxation,
              .jobs = BT_NEW(job_state, relaxation->n),
              .presences = BT_NEW(presence, cells->first[cells->count]),
              .shares = BT_NEW(float, bt_first_row(cells, cells->count)),
              .steps = BT_NEW(float, cells->count),
              .sums = BT_NEW(float, cells->widest + 1),
              .ahead = BT_NEW(float, cells->widest)};
  if (s.jobs && s.presences && s.shares && s.steps && s.sums && s.ahead) {
    solve(&s, enough, allowance);
  } else {
    free(s.shares);
    s.shares = NULL;
  }
  free(s.jobs);
  free(s.presences);
  free(s.steps);
  free(s.sums);
  free(s.ahead);
  return s.shares;
}
