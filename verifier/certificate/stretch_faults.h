/* Whether the stretches of a certificate keep the rules of spec/certificates.md. */
#ifndef BT_VERIFIER_CERTIFICATE_STRETCH_FAULTS_H
#define BT_VERIFIER_CERTIFICATE_STRETCH_FAULTS_H

#include "certificate/lemmas/stretch_costs.h"

/*@ requires stretches: BT_HAS_STRETCHES && 0 <= s < count;
    terminates \true;
    assigns \nothing;
    ensures valid: \result == BT_CERTIFICATE_ACCEPTED ==> BT_IS_STRETCH(s);
*/
bt_certificate_fault bt_stretch_fault(const bt_job *jobs, int64_t n, int64_t capacity,
                                      const bt_stretch *stretches, int64_t s, const bt_term *terms,
                                      int64_t term_count) /*@ ghost (int64_t count) */;

#endif
