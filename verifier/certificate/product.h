/* Exact sums of products of up to 126 bits. A sum is kept as a quotient by `scale` and a
   remainder, which is the carry into the next product. */
#ifndef BT_VERIFIER_CERTIFICATE_PRODUCT_H
#define BT_VERIFIER_CERTIFICATE_PRODUCT_H

#include <stdint.h>

/*@ requires operands: 0 <= amount && 0 <= weight <= scale && 0 <= carry < scale;
    terminates \true;
    assigns \nothing;
    ensures quotient: 0 <= amount * weight + carry - \result * scale < scale;
    ensures range: 0 <= \result <= amount;
*/
int64_t bt_quotient(int64_t amount, int64_t weight, int64_t carry, int64_t scale);

/*@ requires operands: 0 <= amount && 0 <= weight <= scale && 0 <= carry < scale;
    requires quotient: 0 <= amount * weight + carry - quotient * scale < scale;
    terminates \true;
    assigns \nothing;
    ensures remainder: \result == amount * weight + carry - quotient * scale;
*/
int64_t bt_remainder(int64_t amount, int64_t weight, int64_t carry, int64_t scale,
                     int64_t quotient);

/* Capping can only lower a bound. */
/*@ requires sign: 0 <= more;
    terminates \true;
    assigns \nothing;
    ensures capped: \result == \min(sum + more, INT64_MAX);
*/
int64_t bt_capped_sum(int64_t sum, int64_t more);

#endif
