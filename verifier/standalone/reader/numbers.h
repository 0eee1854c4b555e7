/* Reads the number that fills text[start .. end - 1]. */
#ifndef BT_READER_NUMBERS_H
#define BT_READER_NUMBERS_H

#include "standalone/reader/scan.h"

/* -2^63, which no text is read as. */
#define BT_NOT_A_NUMBER (-INT64_MAX - 1)

typedef struct bt_quotient {
  int64_t numerator;
  int64_t denominator;
} bt_quotient;

/*@ predicate are_digits(uint8_t *text, integer start, integer end) =
      0 <= start < end && \forall integer i; start <= i < end ==> '0' <= text[i] <= '9';

    logic integer digits(uint8_t *text, integer start, integer end) =
      end <= start ? 0 : 10 * digits(text, start, end - 1) + (text[end - 1] - '0');

    logic integer power_of_ten(integer k) = k <= 0 ? 1 : 10 * power_of_ten(k - 1);

    predicate spells_natural(uint8_t *text, integer start, integer end, integer value) =
      are_digits(text, start, end) && value == digits(text, start, end);

    predicate spells_integer(uint8_t *text, integer start, integer end, integer value) =
      spells_natural(text, start, end, value) ||
      (text[start] == '-' && spells_natural(text, start + 1, end, -value));

    predicate spells_decimal(uint8_t *text, integer start, integer point, integer end,
                             integer numerator, integer denominator) =
      are_digits(text, start, point) && text[point] == '.' && are_digits(text, point + 1, end) &&
      denominator == power_of_ten(end - point - 1) &&
      numerator == digits(text, start, point) * denominator + digits(text, point + 1, end);

    predicate spells_fraction(uint8_t *text, integer start, integer slash, integer end,
                              integer numerator, integer denominator) =
      spells_natural(text, start, slash, numerator) && text[slash] == '/' &&
      spells_natural(text, slash + 1, end, denominator);

    predicate spells_ratio(uint8_t *text, integer start, integer end,
                           integer numerator, integer denominator) =
      (spells_natural(text, start, end, numerator) && denominator == 1) ||
      (\exists integer mark; spells_decimal(text, start, mark, end, numerator, denominator)) ||
      (\exists integer mark; spells_fraction(text, start, mark, end, numerator, denominator));
*/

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
*/
bool bt_scan_ratio(const uint8_t *text, int64_t start, int64_t end, bt_quotient *ratio);

#endif
