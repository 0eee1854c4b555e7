/* The paper's Algorithm A, on segments: the named slots that prove a timing of G optimal. */
#ifndef BT_SOLVE_L_INTERVALS_H
#define BT_SOLVE_L_INTERVALS_H

#include "driver/verify.h"
#include "solve/time_jobs.h"

/* Fills the intervals of an empty certificate, in time linear in the timing. Jobs taller than
   `tallest_tiny` are huge. For a timing of least span, pass the capacity, so that none is.
   False means out of memory. */
bool bt_name_slots(const bt_job *jobs, int64_t tallest_tiny, const bt_timing *timing,
                   bt_certificate *certificate);

#endif
