/* Finds the stretches of a job's window, and what their slots cost it. A search that went wrong
   would only leave out costs, so the contracts ask nothing of the searches but their range. */
#ifndef BT_VERIFIER_CERTIFICATE_STRETCH_WEIGHTS_H
#define BT_VERIFIER_CERTIFICATE_STRETCH_WEIGHTS_H

#include "certificate/lemmas/stretch_costs.h"

/* The first stretch that ends after t, or `count`. */
/*@ requires stretches: 0 <= count <= BT_MAX_CERTIFICATE_ITEMS && BT_READABLE(stretches, count);
    terminates \true;
    assigns \nothing;
    ensures range: 0 <= \result <= count;
*/
int64_t bt_first_stretch(const bt_stretch *stretches, int64_t count, int64_t t);

/* What a slot with these terms costs job j, or `price` if that is less. */
/*@ requires terms: BT_HAS_TERMS && term_count <= BT_MAX_CERTIFICATE_ITEMS;
    requires job: 0 <= j < n && 0 <= price <= BT_SHARES;
    terminates \true;
    assigns \nothing;
    ensures at_most:
      0 <= \result <= capped(price, slot_cost(jobs, capacity, terms, first, end, j));
*/
int64_t bt_slot_cost(const bt_job *jobs, int64_t capacity, const bt_term *terms, int64_t first,
                     int64_t end, int64_t j, int64_t price)
    /*@ ghost (int64_t n, int64_t term_count) */;

#endif
