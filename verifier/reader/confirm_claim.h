/* Confirms what a certificate claims. The rest of it needs no confirming: whatever the checkers
   accept gives a true bound. */
#ifndef BT_READER_CONFIRM_CLAIM_H
#define BT_READER_CONFIRM_CLAIM_H

#include "reader/certificate_lines.h"

/*@ requires text: is_position(text, size, 0) && \initialized(text + (0 .. size - 1));
    assigns \nothing;
    ensures claim_parsed: \result ==> denotes_claim(text, size, job_count, bound);
*/
bool bt_confirm_claim(const uint8_t *text, int64_t size, int64_t job_count, int64_t bound);

#endif
