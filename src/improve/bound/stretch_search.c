#include "improve/bound/stretch_search.h"

#include "base/memory.h"
#include "improve/bound/relaxation.h"
#include "improve/constants.h"
#include "improve/packing/bin_bound.h"

#include <math.h>
#include <stdlib.h>

typedef struct {
  const bt_search *search;
  bt_cuts cuts;
  bt_timeline cells;
  bt_class *classes; /* Scratch. */
  bt_height_rule common[BT_COMMON_RULES];
  bt_weights *weights;
  bt_height_rule *rigid_rules;
  int32_t *rigid_bins;
  float *shares;
} builder;

static void bound_rigid_jobs(builder *b, int64_t cell, bt_allowance *allowance) {
  const bt_search *search = b->search;
  uint32_t count = 0;
  for (int32_t i = 0; i < bt_cell_width(&b->cells, cell); i++) {
    const bt_job *job = &search->jobs[bt_cell_jobs(&b->cells, cell)[i]];
    if (bt_is_rigid_in(job, &b->cells, cell))
      count = bt_classes_append(b->classes, count, job->height);
  }
  /* Once the allowance is spent, the first rule that counts a bin will do. */
  const int64_t enough = count > 0 && bt_allowance_is_left(allowance)
                             ? bt_cache_pack(search->cache, b->classes, count).size.bins
                             : count > 0;
  const bt_bin_bound bound = bt_bound_bins(b->classes, count, search->capacity, enough);
  b->rigid_rules[cell] = bound.rule;
  b->rigid_bins[cell] = (int32_t)bound.bins;
  bt_spend(allowance,
           bound.work + 30 * (int64_t)count + 3 * (int64_t)bt_cell_width(&b->cells, cell));
}

typedef struct {
  float machines[BT_MOST_HEIGHT_RULES]; /* By each rule, if jobs spread evenly over windows. */
  float best;                           /* By the rules chosen so far. */
} sample;

static void take_sample(const builder *b, const bt_height_rule *rules, int count, sample *own) {
  const bt_search *search = b->search;
  const bt_timeline *cells = &b->cells;
  const int64_t cell = bt_cell_at(
      cells, bt_random_between(search->random, cells->times[0], cells->times[cells->count] - 1));
  const int32_t width = bt_cell_width(cells, cell), stride = width / BT_RULE_SAMPLE_WIDTH + 1;
  for (int32_t i = 0; i < width; i += stride) {
    const bt_job *job = &search->jobs[bt_cell_jobs(cells, cell)[i]];
    const double even = stride * (double)job->processing / (double)(job->deadline - job->arrival);
    for (int r = 0; r < count; r++)
      own->machines[r] += (float)(even * bt_rule_weight(rules[r], search->capacity, job->height));
  }
}

/* Takes volume, and then each time the rule that adds the most over a sample of slots. */
static void choose_common_rules(builder *b) {
  const bt_search *search = b->search;
  uint32_t class_count = 0;
  for (int64_t i = 0; i < search->n; i++) {
    const bt_job *job = &search->jobs[b->cells.tallest[i]];
    if (job->processing > 0)
      class_count = bt_classes_append(b->classes, class_count, job->height);
  }
  bt_height_rule rules[BT_MOST_HEIGHT_RULES];
  int count = bt_list_rules(b->classes, class_count, search->capacity, rules);
  sample samples[BT_RULE_SAMPLES] = {0};
  const int64_t sample_count = bt_min(BT_RULE_SAMPLES, 2 * b->cells.count);
  for (int i = 0; i < sample_count; i++)
    take_sample(b, rules, count, &samples[i]);
  bool taken[BT_MOST_HEIGHT_RULES] = {0};
  for (int chosen = 0; chosen < BT_COMMON_RULES; chosen++) {
    int best = 0;
    float best_gain = -1;
    for (int r = 0; chosen > 0 && r < count; r++) {
      float gain = 0;
      for (int i = 0; i < sample_count; i++)
        gain += fmaxf(0, samples[i].machines[r] - samples[i].best);
      if (!taken[r] && gain > best_gain) {
        best = r;
        best_gain = gain;
      }
    }
    taken[best] = true;
    b->common[chosen] = rules[best];
    for (int i = 0; i < sample_count; i++)
      samples[i].best = fmaxf(samples[i].best, samples[i].machines[best]);
  }
}

static void weigh_jobs(builder *b) {
  const bt_search *search = b->search;
  bt_weights weights = {0};
  for (int64_t i = 0, weighed_height = 0; i < search->n; i++) {
    const bt_job *job = &search->jobs[b->cells.tallest[i]];
    if (job->processing == 0)
      continue;
    for (int r = 0; job->height != weighed_height && r < BT_COMMON_RULES; r++)
      weights.by_rule[r] = (float)bt_rule_weight(b->common[r], search->capacity, job->height);
    weighed_height = job->height;
    b->weights[b->cells.tallest[i]] = weights;
  }
}

/* A certificate names a height by a job that has it. */
static bt_term term_of(const builder *b, bt_height_rule rule, int64_t share) {
  if (rule.rule < BT_RULE_THRESHOLD)
    return (bt_term){rule.rule, rule.parameter, share};
  int64_t low = 0;
  for (int64_t high = b->search->n - 1; low < high;) {
    const int64_t middle = low + (high - low) / 2;
    if (b->search->jobs[b->cells.tallest[middle]].height > rule.parameter)
      low = middle + 1;
    else
      high = middle;
  }
  return (bt_term){rule.rule, b->cells.tallest[low], share};
}

static int compare_terms(const void *left, const void *right) {
  const bt_term *a = left, *b = right;
  if (a->rule != b->rule)
    return a->rule < b->rule ? -1 : 1;
  return (a->parameter > b->parameter) - (a->parameter < b->parameter);
}

static bool write_stretch(const builder *b, int64_t cell, bt_certificate *out) {
  const bt_timeline *cells = &b->cells;
  const int32_t rows = BT_FIXED_ROWS + bt_cell_width(cells, cell);
  if (!BT_RESERVE(out->stretches, out->stretch_room, out->stretch_count + 1) ||
      !BT_RESERVE(out->terms, out->term_room, out->term_count + rows))
    return false;
  const float *shares = &b->shares[bt_first_row(cells, cell)];
  double total = 0;
  for (int32_t row = 0; row < rows; row++)
    total += shares[row];
  bt_stretch stretch = {cells->times[cell], cells->times[cell + 1], out->term_count, 0, {0}};
  int64_t left = BT_SHARES;
  for (int32_t row = 0; row < rows && total > 0; row++) {
    const int64_t share = bt_min(left, (int64_t)(shares[row] / total * BT_SHARES + 0.5));
    left -= share;
    if (share == 0)
      continue;
    if (row == BT_RIGID_ROW)
      stretch.rigid = term_of(b, b->rigid_rules[cell], share);
    else if (row < BT_COMMON_RULES)
      out->terms[out->term_count++] = term_of(b, b->common[row], share);
    else
      out->terms[out->term_count++] =
          (bt_term){BT_RULE_CONFLICT, bt_cell_jobs(cells, cell)[row - BT_FIXED_ROWS], share};
  }
  stretch.end_term = out->term_count;
  qsort(&out->terms[stretch.first_term], (size_t)(stretch.end_term - stretch.first_term),
        sizeof(bt_term), compare_terms);
  out->stretches[out->stretch_count++] = stretch;
  return true;
}

static bool cut_time(builder *b, const bt_allowance *allowance) {
  const bt_search *search = b->search;
  if (!bt_cuts_find(search->jobs, search->n, &b->cuts))
    return false;
  const double work = bt_allowance_left(allowance);
  const double rigid_entries = fmin(BT_MOST_BOUND_ENTRIES, work / BT_BOUND_WORK_PER_RIGID_ENTRY);
  if (bt_has_slack(search->jobs, search->n) || (double)bt_cuts_entries(&b->cuts) > rigid_entries)
    bt_cuts_thin(&b->cuts,
                 search->n + (int64_t)fmin(BT_MOST_BOUND_ENTRIES, work / BT_BOUND_WORK_PER_ENTRY));
  return bt_timeline_build(search->jobs, search->n, &b->cuts, &b->cells);
}

static bool build(builder *b, int64_t busy_time, bt_allowance *allowance,
                  bt_certificate *certificate) {
  const bt_search *search = b->search;
  if (!cut_time(b, allowance))
    return false;
  b->classes = BT_NEW(bt_class, search->n);
  b->weights = BT_NEW(bt_weights, search->n);
  b->rigid_rules = BT_NEW(bt_height_rule, b->cells.count);
  b->rigid_bins = BT_NEW(int32_t, b->cells.count);
  if (!b->classes || !b->weights || !b->rigid_rules || !b->rigid_bins)
    return false;
  for (int64_t cell = 0; cell < b->cells.count; cell++)
    bound_rigid_jobs(b, cell, allowance);
  choose_common_rules(b);
  weigh_jobs(b);
  const bt_relaxation relaxation = {search->jobs, search->n,  search->capacity,
                                    &b->cells,    b->weights, b->rigid_bins};
  b->shares = bt_solve_relaxation(&relaxation, (double)busy_time - 0.5, allowance);
  bool ok = b->shares != NULL;
  for (int64_t cell = 0; ok && cell < b->cells.count; cell++)
    ok = bt_cell_width(&b->cells, cell) == 0 || write_stretch(b, cell, certificate);
  return ok;
}

bool bt_search_bound(const bt_search *search, int64_t busy_time, bt_allowance *allowance,
                     bt_certificate *certificate) {
  *certificate = (bt_certificate){.form = BT_FORM_STRETCHES, .job_count = search->n};
  builder b = {.search = search};
  const bool ok = build(&b, busy_time, allowance, certificate);
  bt_cuts_free(&b.cuts);
  bt_timeline_free(&b.cells);
  free(b.classes);
  free(b.weights);
  free(b.rigid_rules);
  free(b.rigid_bins);
  free(b.shares);
  return ok;
}
