#include "reader/numbers.h"

#include "reader/scale.h"

int64_t bt_scan_natural(const uint8_t *text, int64_t start, int64_t end) {
  if (start == end)
    return BT_NOT_A_NUMBER;
  int64_t value = 0;
  /*@ loop invariant inside: start <= at <= end;
      loop invariant only_digits: \forall integer i; start <= i < at ==> '0' <= text[i] <= '9';
      loop invariant value: 0 <= value == digits(text, start, at) ||
                            (value == BT_NOT_A_NUMBER && digits(text, start, at) > INT64_MAX);
      loop assigns at, value;
      loop variant end - at;
  */
  for (int64_t at = start; at < end; at++) {
    const int digit = text[at] - '0';
    if (digit < 0 || digit > 9)
      return BT_NOT_A_NUMBER;
    value = value < 0 || value > (INT64_MAX - digit) / 10 ? BT_NOT_A_NUMBER : 10 * value + digit;
  }
  return value;
}

int64_t bt_scan_integer(const uint8_t *text, int64_t start, int64_t end) {
  if (start == end || text[start] != '-')
    return bt_scan_natural(text, start, end);
  const int64_t size = 0 + bt_scan_natural(text, start + 1, end);
  return size == BT_NOT_A_NUMBER ? BT_NOT_A_NUMBER : -size;
}

/*@ requires places: 0 <= places;
    assigns \nothing;
    ensures power: \result == BT_NOT_A_NUMBER || 0 < \result == power_of_ten(places);
*/
static int64_t ten_to_the(int64_t places) {
  int64_t power = 1;
  /*@ loop invariant power: 0 <= k <= places && 0 < power == power_of_ten(k);
      loop assigns k, power;
      loop variant places - k;
  */
  for (int64_t k = 0; k < places; k++) {
    if (power > INT64_MAX / 10)
      return BT_NOT_A_NUMBER;
    power *= 10;
  }
  return power;
}

/*@ requires text: is_position(text, end, start) && \initialized(text + (0 .. end - 1));
    requires point: 0 <= start <= point < end && text[point] == '.';
    requires output: \valid(ratio);
    assigns *ratio;
    ensures value: \result ==>
      spells_decimal(text, start, point, end, ratio->numerator, ratio->denominator);
    ensures signs: \result ==> 0 <= ratio->numerator && 0 < ratio->denominator;
    ensures set: \result ==> BT_IS_QUOTIENT_SET(ratio);
    ensures initialized: stays_initialized{Pre, Post};
*/
static bool scan_decimal(const uint8_t *text, int64_t start, int64_t point, int64_t end,
                         bt_quotient *ratio) {
  const int64_t whole = 0 + bt_scan_natural(text, start, point);
  const int64_t part = 0 + bt_scan_natural(text, point + 1, end);
  const int64_t denominator = 0 + ten_to_the(end - point - 1);
  if (whole < 0 || part < 0 || denominator < 0)
    return false;
  const int64_t shifted = 0 + bt_checked_product(whole, denominator);
  if (shifted == BT_TOO_LARGE || shifted > INT64_MAX - part)
    return false;
  ratio->numerator = shifted + part;
  ratio->denominator = denominator;
  return true;
}

/*@ requires text: is_position(text, end, start) && \initialized(text + (0 .. end - 1));
    requires slash: 0 <= start <= slash < end;
    requires output: \valid(ratio);
    assigns *ratio;
    ensures value: \result ==>
      spells_fraction(text, start, slash, end, ratio->numerator, ratio->denominator);
    ensures signs: \result ==> 0 <= ratio->numerator && 0 < ratio->denominator;
    ensures set: \result ==> BT_IS_QUOTIENT_SET(ratio);
    ensures initialized: stays_initialized{Pre, Post};
*/
static bool scan_fraction(const uint8_t *text, int64_t start, int64_t slash, int64_t end,
                          bt_quotient *ratio) {
  const int64_t numerator = 0 + bt_scan_natural(text, start, slash);
  const int64_t denominator = 0 + bt_scan_natural(text, slash + 1, end);
  if (text[slash] != '/' || numerator < 0 || denominator <= 0)
    return false;
  ratio->numerator = numerator;
  ratio->denominator = denominator;
  return true;
}

bool bt_scan_ratio(const uint8_t *text, int64_t start, int64_t end, bt_quotient *ratio) {
  int64_t mark = start;
  /*@ loop invariant inside: start <= mark <= end;
      loop assigns mark;
      loop variant end - mark;
  */
  while (mark < end && text[mark] >= '0')
    mark++;
  if (mark < end)
    return text[mark] == '.' ? scan_decimal(text, start, mark, end, ratio)
                             : scan_fraction(text, start, mark, end, ratio);
  const int64_t whole = 0 + bt_scan_natural(text, start, end);
  ratio->numerator = whole;
  ratio->denominator = 1;
  return whole >= 0;
}
