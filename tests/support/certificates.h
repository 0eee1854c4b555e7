/* Random certificates, and the formulas of spec/certificates.md taken slot by slot. */
#ifndef BT_TESTS_CERTIFICATES_H
#define BT_TESTS_CERTIFICATES_H

#include "base/random.h"
#include "driver/verify.h"

/* A valid certificate of either form within [0, horizon), for n >= 1 jobs. It claims 0. */
bt_certificate bt_random_certificate(bt_random *random, const bt_job *jobs, int64_t n,
                                     int64_t capacity, int64_t horizon);

/* The bound of a valid certificate. Heights may be of any size, but windows must be short. */
int64_t bt_literal_bound(const bt_job *jobs, int64_t n, int64_t capacity,
                         const bt_certificate *certificate);

#endif
