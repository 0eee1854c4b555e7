/* The search for a stretch certificate. It uses floating point; only the checker's word counts. */
#ifndef BT_IMPROVE_BOUND_STRETCH_SEARCH_H
#define BT_IMPROVE_BOUND_STRETCH_SEARCH_H

#include "driver/verify.h"
#include "improve/packing/packed_segments.h"

/* Fills an empty certificate, which claims 0, for jobs of which some have work. `busy_time` is that
   of a known schedule. False means out of memory; free the certificate either way. */
bool bt_search_bound(const bt_search *search, int64_t busy_time, bt_allowance *allowance,
                     bt_certificate *certificate);

#endif
