/* The checker of stretch certificates, in which each stretch of time has its own weights. */
#ifndef BT_STRETCHES_H
#define BT_STRETCHES_H

#include "certificate.h"

/* Finds the first fault, if any. The bound is 0. */
bt_bound bt_validate_stretches(const bt_job *jobs, int64_t n, int64_t capacity,
                               const bt_stretch *stretches, int64_t count, const bt_term *terms,
                               int64_t term_count);

/* The first stretch that ends after t, or `count`. */
int64_t bt_first_stretch(const bt_stretch *stretches, int64_t count, int64_t t);

/* What job j pays, in shares, for a slot of a valid stretch; at most `price`. */
int64_t bt_stretch_weight(const bt_job *jobs, int64_t capacity, const bt_term *terms,
                          int64_t first_term, int64_t end_term, int64_t j, int64_t price);

/* Any `prices` are sound; the best for a job is the weight of the dearest slot that it needs.
   `loads` has 2 * count zeroed cells. */
bt_bound bt_check_stretches(const bt_job *jobs, int64_t n, int64_t capacity,
                            const bt_stretch *stretches, int64_t count, const bt_term *terms,
                            int64_t term_count, const int64_t *prices, uint64_t *loads);

#endif
