/* Turns fractions into whole multiples of 1 / scale, with no rounding. */
#ifndef BT_READER_SCALE_H
#define BT_READER_SCALE_H

#include <stdint.h>

#define BT_TOO_LARGE (-1)

/*@ requires signs: 0 <= a && 0 < b;
    assigns \nothing;
    ensures product: \result == (a * b <= INT64_MAX ? a * b : BT_TOO_LARGE);
    ensures sign: BT_TOO_LARGE <= \result;
*/
int64_t bt_checked_product(int64_t a, int64_t b);

/* The least multiple of the scale on which the fraction is whole. */
/*@ requires signs: 0 <= numerator && 0 < denominator && 0 < scale;
    assigns \nothing;
    ensures sign: \result == BT_TOO_LARGE || 0 < \result;
*/
int64_t bt_refine_scale(int64_t numerator, int64_t denominator, int64_t scale);

/* BT_TOO_LARGE also if the fraction is not whole on this scale. */
/*@ requires signs: 0 <= numerator && 0 < denominator && 0 < scale;
    assigns \nothing;
    ensures height_exact: \result != BT_TOO_LARGE ==>
      0 <= \result && \result * denominator == numerator * scale;
*/
int64_t bt_on_scale(int64_t numerator, int64_t denominator, int64_t scale);

#endif
