#include "audit/ratio.h"

static int compare(bt_uint128 a, bt_uint128 b) {
  return (a > b) - (a < b);
}

int bt_ratio_compare(bt_ratio a, bt_ratio b) {
  if (a.numerator == 0 || b.numerator == 0)
    return compare(a.numerator, b.numerator);
  /* Euclid's algorithm on both at once, until the cross products fit. Each step inverts them. */
  for (int sign = 1;; sign = -sign) {
    if (a.denominator == 0 || b.denominator == 0)
      return sign * compare(b.denominator, a.denominator);
    if ((a.numerator | a.denominator | b.numerator | b.denominator) >> 64 == 0)
      return sign * compare(a.numerator * b.denominator, b.numerator * a.denominator);
    const int wholes = compare(a.numerator / a.denominator, b.numerator / b.denominator);
    if (wholes != 0)
      return sign * wholes;
    a = (bt_ratio){a.denominator, a.numerator % a.denominator};
    b = (bt_ratio){b.denominator, b.numerator % b.denominator};
  }
}

bt_ratio bt_ratio_reduced(bt_ratio ratio) {
  bt_uint128 divisor = ratio.numerator;
  for (bt_uint128 rest = ratio.denominator; rest != 0;) {
    const bt_uint128 next = divisor % rest;
    divisor = rest;
    rest = next;
  }
  return divisor ? (bt_ratio){ratio.numerator / divisor, ratio.denominator / divisor} : ratio;
}
