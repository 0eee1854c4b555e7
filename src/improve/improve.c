#include "improve/improve.h"

#include "improve/bound/raise_bound.h"
#include "improve/timing/retime.h"
#include "solve/check_rows.h"
#include "solve/cost_timing.h"

#include <math.h>

/* The parts of what is left that go to the bound, and then to time. Packing has the rest. */
static const double bound_share = 0.3, retime_share = 0.9;

typedef struct {
  bt_search search;
  const bt_monitor *monitor;
  bt_solution *solution;
  bt_rows *rows;
  bt_error *error;
} improver;

static bt_status start_from_cheaper_timing(const improver *own) {
  const bt_search *search = &own->search;
  bt_timing asap;
  if (!bt_time_jobs(search->jobs, search->n, search->capacity, BT_ASAP, &asap))
    return bt_fail_memory(own->error);
  bt_cost price;
  const bt_status status = bt_cost_of_timing(search->jobs, search->n, search->capacity, asap.events,
                                             asap.count, &price, own->error);
  /* On a tie asap wins, as it preempts nothing. */
  if (status == BT_OK && price.busy_time <= own->solution->busy_time) {
    bt_timing_free(&own->solution->timing);
    own->solution->timing = asap;
    own->solution->busy_time = price.busy_time;
  } else {
    bt_timing_free(&asap);
  }
  return status;
}

static bool pack_from_cache(void *cache, const bt_class *classes, uint32_t count, uint64_t capacity,
                            bt_bins *bins) {
  (void)capacity;
  *bins = bt_cache_pack(cache, classes, count);
  return true;
}

static bt_status lay_out_and_verify(const improver *own) {
  const bt_search *search = &own->search;
  bt_solution *solution = own->solution;
  bt_cost price;
  bt_status status =
      bt_cost_of_timing(search->jobs, search->n, search->capacity, solution->timing.events,
                        solution->timing.count, &price, own->error);
  const bt_layout_options options = {
      .pack = pack_from_cache, .pack_context = search->cache, .allow_fewer = true};
  own->rows->count = 0;
  if (status == BT_OK)
    status = bt_lay_out_rows(search->jobs, search->capacity, &solution->timing, &options,
                             own->monitor, own->rows, NULL, own->error);
  if (status != BT_OK)
    return status;
  bt_progress(own->monitor, "verifying", 0, 0);
  bt_schedule_report report = {0};
  status = bt_check_rows(search->jobs, search->n, search->capacity, own->rows, &report, own->error);
  if (status != BT_OK)
    return status;
  if (!report.feasible || report.busy_time > solution->busy_time)
    return bt_fail(own->error, BT_REJECTED, "the verifier finds the improved schedule %s",
                   report.feasible ? "dearer than its price" : "infeasible");
  solution->busy_time = report.busy_time;
  solution->peak_machines = report.peak_machines;
  solution->huge_tiny_time = price.huge_tiny_time;
  solution->migrations = report.migrations;
  solution->preemptions = report.preemptions;
  return BT_OK;
}

static bool should_go_on(const improver *own, const bt_budget *budget) {
  return own->solution->busy_time > own->solution->lower_bound && bt_budget_is_left(budget);
}

static bt_budget start_stage(bt_budget *budget, const char *stage, double share) {
  bt_budget part = bt_budget_part(budget, share, INFINITY);
  part.stage = stage;
  return part;
}

static bt_status run_stages(improver *own, const bt_cuts *cuts, bt_budget *budget) {
  const bt_search *search = &own->search;
  bt_timing *timing = &own->solution->timing;
  if (should_go_on(own, budget)) {
    bt_budget part = start_stage(budget, "raising the lower bound", bound_share);
    const bt_status status = bt_raise_bound_within(&own->search, own->solution->busy_time, &part,
                                                   own->solution, own->error);
    if (status != BT_OK)
      return status;
  }
  if (should_go_on(own, budget) && bt_has_slack(search->jobs, search->n)) {
    bt_budget part = start_stage(budget, "moving work in time", retime_share);
    if (!bt_retime(search, cuts, &own->solution->busy_time, timing, &part))
      return bt_fail_memory(own->error);
  }
  if (should_go_on(own, budget)) {
    bt_budget part = start_stage(budget, "packing", 1);
    if (!bt_repack_segments(search, timing, &part))
      return bt_fail_memory(own->error);
  }
  return BT_OK;
}

static bt_status improve(improver *own, const bt_cuts *cuts, double deadline) {
  bt_status status = start_from_cheaper_timing(own);
  if (status != BT_OK)
    return status;
  bt_budget budget = bt_budget_for(bt_cuts_entries(cuts), deadline, own->monitor);
  if (deadline != 0) {
    /* A rehearsal shows how long the last step takes, which is longer for a tighter schedule. */
    const double before = bt_seconds();
    const int64_t as_packed = own->solution->busy_time;
    status = lay_out_and_verify(own);
    budget.start = bt_seconds();
    budget.deadline = deadline - 2 * (budget.start - before) - 0.1 * (deadline - before);
    if (status != BT_OK || !should_go_on(own, &budget))
      return status;
    /* A layout may need fewer machines than the packer did, but the next one need not. */
    own->solution->busy_time = as_packed;
  }
  status = run_stages(own, cuts, &budget);
  return status == BT_OK ? lay_out_and_verify(own) : status;
}

bt_status bt_improve(const bt_job *jobs, int64_t n, int64_t capacity,
                     const bt_improve_options *options, const bt_monitor *monitor,
                     bt_solution *solution, bt_rows *rows, bt_error *error) {
  if (n == 0)
    return BT_OK;
  bt_random random = {options->seed};
  bt_cache *cache = bt_cache_new(jobs, n, capacity);
  improver own = {
      {jobs, n, capacity, cache, &random, solution->lower_bound}, monitor, solution, rows, error};
  bt_cuts cuts;
  bt_status status;
  if (bt_cuts_find(jobs, n, &cuts) && cache)
    status = improve(&own, &cuts, options->deadline);
  else
    status = bt_fail_memory(error);
  bt_cuts_free(&cuts);
  bt_cache_free(cache);
  return status;
}
