/* Says why a certificate was not accepted. */
#ifndef BT_VERIFIER_DRIVER_CERTIFICATE_FAULTS_H
#define BT_VERIFIER_DRIVER_CERTIFICATE_FAULTS_H

#include "verdict/verdict.h"

enum { BT_CERTIFICATE_REASON_SIZE = 200 };

typedef struct {
  bt_certificate_fault fault; /* BT_CERTIFICATE_NO_MEMORY is no verdict on the certificate. */
  int64_t bound;              /* Computed, and at least the claim; 0 unless accepted. */
  char reason[BT_CERTIFICATE_REASON_SIZE]; /* Empty if accepted. */
} bt_certificate_result;

bt_certificate_result bt_describe_certificate(const bt_verdict *verdict, int64_t n,
                                              const bt_certificate *certificate);

#endif
