/* Reads the number that fills text[start .. end - 1]. */
#ifndef BT_READER_NUMBERS_H
#define BT_READER_NUMBERS_H

#include "grammar/numbers.acsl"
#include "reader/scan.h"

/* -2^63, which no text is read as. */
#define BT_NOT_A_NUMBER (-INT64_MAX - 1)

typedef struct bt_quotient {
  int64_t numerator;
  int64_t denominator;
} bt_quotient;

/* clang-format off */
#define BT_IS_QUOTIENT_SET(q) (\initialized(&(q)->numerator) && \initialized(&(q)->denominator))
/* clang-format on */

/*@ requires text: is_position(text, end, start) && \initialized(text + (0 .. end - 1));
    requires start: 0 <= start;
    assigns \nothing;
    ensures digits_value: \result != BT_NOT_A_NUMBER ==> spells_natural(text, start, end, \result);
    ensures digits_complete: \result == BT_NOT_A_NUMBER ==>
      !are_digits(text, start, end) || digits(text, start, end) > INT64_MAX;
    ensures natural: \result == BT_NOT_A_NUMBER || 0 <= \result;
*/
int64_t bt_scan_natural(const uint8_t *text, int64_t start, int64_t end);

/*@ requires text: is_position(text, end, start) && \initialized(text + (0 .. end - 1));
    requires start: 0 <= start;
    assigns \nothing;
    ensures digits_value: \result != BT_NOT_A_NUMBER ==> spells_integer(text, start, end, \result);
*/
int64_t bt_scan_integer(const uint8_t *text, int64_t start, int64_t end);

/* Reads 3, 0.25 or 1/3. */
/*@ requires text: is_position(text, end, start) && \initialized(text + (0 .. end - 1));
    requires start: 0 <= start;
    requires output: \valid(ratio);
    assigns *ratio;
    ensures digits_value: \result ==>
      spells_ratio(text, start, end, ratio->numerator, ratio->denominator);
    ensures signs: \result ==> 0 <= ratio->numerator && 0 < ratio->denominator;
    ensures set: \result ==> BT_IS_QUOTIENT_SET(ratio);
    ensures initialized: stays_initialized{Pre, Post};
*/
bool bt_scan_ratio(const uint8_t *text, int64_t start, int64_t end, bt_quotient *ratio);

#endif
