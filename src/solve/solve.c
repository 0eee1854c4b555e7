#include "solve/solve.h"

#include "core/guarantee.h"
#include "solve/cover.h"
#include "solve/pricing.h"

enum { STAGES = 4 };

typedef struct {
  const bt_job *jobs;
  int64_t n, capacity;
  bt_rule rule;
  bt_solution *solution;
  bt_error *error;
} solver;

/* Takes over the certificate, and keeps it if it is the best so far. */
static bt_status check_bound(const solver *own, bt_certificate *certificate, int64_t *bound) {
  bt_solution *const solution = own->solution;
  bt_certificate_result result;
  certificate->job_count = own->n;
  const bool accepted =
      bt_verify_certificate(own->jobs, own->n, own->capacity, certificate, &result);
  *bound = certificate->claimed_bound = result.bound;
  if (accepted && result.bound >= solution->lower_bound) {
    bt_certificate_free(&solution->certificate);
    solution->certificate = *certificate;
    solution->lower_bound = result.bound;
    return BT_OK;
  }
  bt_certificate_free(certificate);
  if (result.fault == BT_CERTIFICATE_NO_MEMORY)
    return bt_fail_memory(own->error);
  return accepted ? BT_OK
                  : bt_fail(own->error, BT_REJECTED, "the checker rejects a lower bound: %s",
                            result.reason);
}

static bt_status check_weight_bounds(const solver *own) {
  bt_bounds *const bounds = &own->solution->bounds;
  bt_status status = check_bound(own, &(bt_certificate){.rule = BT_RULE_BIG}, &bounds->big);
  if (status == BT_OK)
    status = check_bound(own, &(bt_certificate){.rule = BT_RULE_HUGE}, &bounds->huge);
  if (status == BT_OK)
    status = check_bound(own, &(bt_certificate){.rule = BT_RULE_VOLUME}, &bounds->volume);
  return status;
}

/* Runs G or least span for its bound, and keeps the timing if it is the one asked for. */
static bt_status check_timing_bound(const solver *own, bt_rule rule, int64_t *bound) {
  const bool is_span = rule == BT_RULE_SPAN;
  bt_certificate certificate = {.rule = is_span ? BT_RULE_NONE : BT_RULE_HUGE};
  bt_timing timing = {0};
  const bool built =
      bt_time_jobs(own->jobs, own->n, own->capacity, rule, &timing) &&
      bt_name_slots(own->jobs, is_span ? own->capacity : own->capacity / 2, &timing, &certificate);
  if (rule == own->rule)
    own->solution->timing = timing;
  else
    bt_timing_free(&timing);
  if (built)
    return check_bound(own, &certificate, bound);
  bt_certificate_free(&certificate);
  return bt_fail_memory(own->error);
}

static bt_status price_timing(const solver *own) {
  bt_solution *const solution = own->solution;
  if ((own->rule == BT_RULE_ONLINE || own->rule == BT_RULE_ASAP) &&
      !bt_time_jobs(own->jobs, own->n, own->capacity, own->rule, &solution->timing))
    return bt_fail_memory(own->error);
  bt_price price;
  const bt_status status =
      bt_price_timing(own->jobs, own->n, own->capacity, solution->timing.events,
                      solution->timing.count, &price, own->error);
  if (status != BT_OK)
    return status;
  solution->busy_time = price.busy_time;
  solution->huge_tiny_time = price.huge_tiny_time;
  solution->peak_machines = price.peak_machines;
  if (own->rule == BT_RULE_OFFLINE)
    solution->premise_holds = bt_offline_premise(&price, solution->bounds.huge_tiny);
  if (own->rule == BT_RULE_ONLINE)
    solution->premise_holds = bt_online_premise(&price, solution->bounds.huge_tiny);
  return BT_OK;
}

static bt_status check_bounds(const solver *own, const bt_monitor *monitor) {
  bt_bounds *const bounds = &own->solution->bounds;
  *own->solution = (bt_solution){0};
  bt_progress(monitor, "solving", 0, STAGES);
  bt_status status = check_weight_bounds(own);
  bt_progress(monitor, "solving", 1, STAGES);
  if (status == BT_OK)
    status = check_timing_bound(own, BT_RULE_SPAN, &bounds->span);
  bt_progress(monitor, "solving", 2, STAGES);
  if (status == BT_OK)
    status = check_timing_bound(own, BT_RULE_OFFLINE, &bounds->huge_tiny);
  bt_progress(monitor, "solving", 3, STAGES);
  return status;
}

static bt_status keep_if_ok(bt_solution *solution, bt_status status) {
  if (status != BT_OK)
    bt_solution_free(solution);
  return status;
}

bt_status bt_solve_bounds(const bt_job *jobs, int64_t n, int64_t capacity,
                          const bt_monitor *monitor, bt_solution *solution, bt_error *error) {
  const solver own = {jobs, n, capacity, BT_RULE_OFFLINE, solution, error};
  return keep_if_ok(solution, check_bounds(&own, monitor));
}

bt_status bt_solve(const bt_job *jobs, int64_t n, int64_t capacity, bt_rule rule,
                   const bt_monitor *monitor, bt_solution *solution, bt_error *error) {
  const solver own = {jobs, n, capacity, rule, solution, error};
  const bt_status status = check_bounds(&own, monitor);
  return keep_if_ok(solution, status == BT_OK ? price_timing(&own) : status);
}

void bt_solution_free(bt_solution *solution) {
  bt_timing_free(&solution->timing);
  bt_certificate_free(&solution->certificate);
  *solution = (bt_solution){0};
}
