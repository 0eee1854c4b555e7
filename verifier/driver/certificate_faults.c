#include "driver/certificate_faults.h"

#include <inttypes.h>
#include <stdio.h>

bt_certificate_result bt_describe_certificate(const bt_verdict *verdict, int64_t n,
                                              const bt_certificate *certificate) {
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
  bt_certificate_result result = {verdict->fault, verdict->lower_bound, ""};
  char *const reason = result.reason;
  const size_t size = sizeof result.reason;
  if (verdict->fault == BT_CERTIFICATE_OTHER_INSTANCE) {
    (void)snprintf(reason, size, "it is for %" PRId64 " jobs, but the instance has %" PRId64,
                   certificate->job_count, n);
  } else if (verdict->fault == BT_CERTIFICATE_CLAIM_TOO_HIGH) {
    (void)snprintf(reason, size, "it claims a bound of %" PRId64 ", but shows only %" PRId64,
                   certificate->claimed_bound, verdict->shown_bound);
  } else if (faults[verdict->fault].has_position) {
    (void)snprintf(reason, size, "%s %" PRId64 " %s",
                   certificate->form == BT_FORM_STRETCHES ? "stretch" : "interval",
                   verdict->position + 1, faults[verdict->fault].text);
  } else {
    (void)snprintf(reason, size, "%s", faults[verdict->fault].text);
  }
  return result;
}
