#include "driver/verify_certificate.h"

#include "certificate/named_slots.h"
#include "certificate/stretches.h"
#include "driver/prices.h"
#include "limits_check.h"

#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>

static bt_bound failure(bt_certificate_fault fault) {
  return (bt_bound){fault, 0, 0};
}

static bool is_size(int64_t count) {
  return 0 <= count && count <= BT_MAX_CERTIFICATE_ITEMS;
}

static bt_bound run_named_slots(const bt_job *jobs, int64_t n, int64_t capacity,
                                const bt_certificate *certificate) {
  if (!is_size(certificate->interval_count)) {
    return failure(BT_CERTIFICATE_BAD_SIZE);
  }
  uint64_t *before = calloc((size_t)certificate->interval_count + 1, sizeof *before);
  uint64_t *own = calloc((size_t)n + 1, sizeof *own);
  bt_bound answer = failure(BT_CERTIFICATE_NO_MEMORY);
  if (before && own) {
    answer =
        bt_check_named_slots(jobs, n, capacity, certificate->intervals, certificate->interval_count,
                             certificate->rule, certificate->parameter, before, own);
  }
  free(before);
  free(own);
  return answer;
}

static bt_bound run_stretches(const bt_job *jobs, int64_t n, int64_t capacity,
                              const bt_certificate *certificate) {
  const int64_t count = certificate->stretch_count;
  if (!is_size(count) || !is_size(certificate->term_count)) {
    return failure(BT_CERTIFICATE_BAD_SIZE);
  }
  int64_t *prices = bt_find_prices(jobs, n, capacity, certificate);
  bt_rigid_load *loads = calloc((size_t)count + 1, sizeof *loads);
  bt_bound answer = failure(BT_CERTIFICATE_NO_MEMORY);
  if (prices && loads) {
    answer = bt_check_stretches(jobs, n, capacity, certificate->stretches, count,
                                certificate->terms, certificate->term_count, prices, loads);
  }
  free(prices);
  free(loads);
  return answer;
}

static bt_bound run(const bt_job *jobs, int64_t n, int64_t capacity,
                    const bt_certificate *certificate) {
  if (!bt_is_instance(jobs, n, capacity)) {
    return failure(BT_CERTIFICATE_BAD_INSTANCE);
  }
  if (certificate->job_count != n) {
    return failure(BT_CERTIFICATE_OTHER_INSTANCE);
  }
  bt_bound answer = certificate->form == BT_FORM_STRETCHES
                        ? run_stretches(jobs, n, capacity, certificate)
                        : run_named_slots(jobs, n, capacity, certificate);
  if (answer.fault == BT_CERTIFICATE_ACCEPTED && certificate->claimed_bound > answer.bound) {
    answer.fault = BT_CERTIFICATE_CLAIM_TOO_HIGH;
  }
  return answer;
}

static void explain(bt_bound answer, int64_t n, const bt_certificate *certificate, char *reason) {
  static const struct {
    bool has_position;
    const char *text;
  } faults[] = {
      [BT_CERTIFICATE_ACCEPTED] = {false, ""},
      [BT_CERTIFICATE_BAD_WEIGHTS] = {false, "the parameter of the weights does not suit the rule"},
      [BT_CERTIFICATE_BAD_TIMES] = {true, "must start before it ends, at times below 2^62 in size"},
      [BT_CERTIFICATE_OUT_OF_ORDER] = {true, "starts before the previous one ends"},
      [BT_CERTIFICATE_UNKNOWN_JOB] = {true, "is named for a job that the instance does not have"},
      [BT_CERTIFICATE_BAD_TERM] = {true, "has a term whose parameter does not suit its rule"},
      [BT_CERTIFICATE_TERMS_OUT_OF_ORDER] =
          {true, "must end with its conflict terms and then its job terms, each by rising job"},
      [BT_CERTIFICATE_BAD_SHARES] = {true, "has a negative share, or more than 2^32 in all"},
      [BT_CERTIFICATE_BAD_INSTANCE] = {false, "the jobs are not a valid instance"},
      [BT_CERTIFICATE_BAD_SIZE] = {false, "it has more than 10^9 intervals, stretches or terms"},
      [BT_CERTIFICATE_NO_MEMORY] = {false, "out of memory"},
  };
  const size_t size = BT_CERTIFICATE_REASON_SIZE;
  if (answer.fault == BT_CERTIFICATE_OTHER_INSTANCE) {
    (void)snprintf(reason, size, "it is for %" PRId64 " jobs, but the instance has %" PRId64,
                   certificate->job_count, n);
  } else if (answer.fault == BT_CERTIFICATE_CLAIM_TOO_HIGH) {
    (void)snprintf(reason, size, "it claims a bound of %" PRId64 ", but shows only %" PRId64,
                   certificate->claimed_bound, answer.bound);
  } else if (faults[answer.fault].has_position) {
    (void)snprintf(reason, size, "%s %" PRId64 " %s",
                   certificate->form == BT_FORM_STRETCHES ? "stretch" : "interval",
                   answer.position + 1, faults[answer.fault].text);
  } else {
    (void)snprintf(reason, size, "%s", faults[answer.fault].text);
  }
}

bool bt_verify_certificate(const bt_job *jobs, int64_t n, int64_t capacity,
                           const bt_certificate *certificate, bt_certificate_result *result) {
  const bt_bound answer = run(jobs, n, capacity, certificate);
  const bool accepted = answer.fault == BT_CERTIFICATE_ACCEPTED;
  result->fault = answer.fault;
  result->bound = accepted ? answer.bound : 0;
  explain(answer, n, certificate, result->reason);
  return accepted;
}

void bt_certificate_free(bt_certificate *certificate) {
  free(certificate->intervals);
  free(certificate->stretches);
  free(certificate->terms);
  *certificate = (bt_certificate){0};
}

const char *bt_rule_word(int64_t rule) {
  static const char *const words[BT_RULES] = {
      [BT_RULE_NONE] = "none",           [BT_RULE_VOLUME] = "volume",
      [BT_RULE_HUGE] = "huge",           [BT_RULE_BIG] = "big",
      [BT_RULE_COUNT] = "count",         [BT_RULE_STEPS] = "steps",
      [BT_RULE_THRESHOLD] = "threshold", [BT_RULE_MULTIPLES] = "multiples",
      [BT_RULE_CONFLICT] = "conflict",   [BT_RULE_JOB] = "job",
  };
  return 0 <= rule && rule < BT_RULES ? words[rule] : NULL;
}
