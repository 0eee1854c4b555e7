/* A certificate in memory, and the call that checks it. This code only finds memory and hints:
   the bound is the proved checker's. */
#ifndef BT_DRIVER_VERIFY_CERTIFICATE_H
#define BT_DRIVER_VERIFY_CERTIFICATE_H

#include "certificate/certificate.h"

#include <stdbool.h>

typedef enum { BT_FORM_NAMED_SLOTS, BT_FORM_STRETCHES } bt_certificate_form;

/* Jobs are numbered from 0 here, and from 1 in the file. A zeroed certificate is empty. The
   arrays come from malloc; each `room` is for whoever grows one, and the checker ignores it. */
typedef struct {
  bt_certificate_form form;
  int64_t job_count;
  int64_t claimed_bound;

  /* Named slots. */
  int64_t rule, parameter;
  bt_named_interval *intervals;
  int64_t interval_count, interval_room;

  /* Stretches. */
  bt_stretch *stretches;
  int64_t stretch_count, stretch_room;
  bt_term *terms;
  int64_t term_count, term_room;
} bt_certificate;

enum { BT_CERTIFICATE_REASON_SIZE = 200 };

typedef struct {
  bt_certificate_fault fault; /* BT_CERTIFICATE_NO_MEMORY is no verdict on the certificate. */
  int64_t bound;              /* Computed, and at least the claim; 0 unless accepted. */
  char reason[BT_CERTIFICATE_REASON_SIZE]; /* Empty if accepted. */
} bt_certificate_result;

/* True if accepted: then no feasible schedule costs less than result->bound. A builder claims 0,
   and copies the result's bound into the certificate before writing it. */
bool bt_verify_certificate(const bt_job *jobs, int64_t n, int64_t capacity,
                           const bt_certificate *certificate, bt_certificate_result *result);

/* Leaves it empty. */
void bt_certificate_free(bt_certificate *certificate);

/* A rule's word in the text format; NULL if it is no rule. */
const char *bt_rule_word(int64_t rule);

#endif
