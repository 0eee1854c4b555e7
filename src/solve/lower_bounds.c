#include "solve/lower_bounds.h"

#include "solve/l_intervals.h"

typedef struct {
  const bt_job *jobs;
  int64_t n, capacity;
  bt_solution *solution;
  bt_error *error;
} certifier;

/* Takes over the certificate, and keeps it if it is the best so far. */
static bt_status check_bound(const certifier *own, bt_certificate *certificate, int64_t *bound) {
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

static bt_status check_weight_bounds(const certifier *own) {
  bt_bounds *const bounds = &own->solution->bounds;
  bt_status status = check_bound(own, &(bt_certificate){.rule = BT_RULE_BIG}, &bounds->big);
  if (status == BT_OK)
    status = check_bound(own, &(bt_certificate){.rule = BT_RULE_HUGE}, &bounds->huge);
  if (status == BT_OK)
    status = check_bound(own, &(bt_certificate){.rule = BT_RULE_VOLUME}, &bounds->volume);
  return status;
}

static bt_status check_named_slots(const certifier *own, const bt_timing *timing, int64_t weights,
                                   int64_t *bound) {
  const int64_t tallest_tiny = weights == BT_RULE_HUGE ? own->capacity / 2 : own->capacity;
  bt_certificate certificate = {.rule = weights};
  if (bt_name_slots(own->jobs, tallest_tiny, timing, &certificate))
    return check_bound(own, &certificate, bound);
  bt_certificate_free(&certificate);
  return bt_fail_memory(own->error);
}

static bt_status check_span_bound(const certifier *own) {
  bt_timing span;
  if (!bt_time_jobs(own->jobs, own->n, own->capacity, BT_SPAN, &span))
    return bt_fail_memory(own->error);
  const bt_status status = check_named_slots(own, &span, BT_RULE_NONE, &own->solution->bounds.span);
  bt_timing_free(&span);
  return status;
}

bt_status bt_certify_simple_bounds(const bt_job *jobs, int64_t n, int64_t capacity,
                                   bt_solution *solution, bt_error *error) {
  const certifier own = {jobs, n, capacity, solution, error};
  const bt_status status = check_weight_bounds(&own);
  return status == BT_OK ? check_span_bound(&own) : status;
}

bt_status bt_certify_huge_tiny(const bt_job *jobs, int64_t n, int64_t capacity,
                               const bt_timing *offline, bt_solution *solution, bt_error *error) {
  const certifier own = {jobs, n, capacity, solution, error};
  return check_named_slots(&own, offline, BT_RULE_HUGE, &solution->bounds.huge_tiny);
}
