#include "reader/scale.h"

int64_t bt_checked_product(int64_t a, int64_t b) {
  return a <= INT64_MAX / b ? a * b : BT_TOO_LARGE;
}

/*@ requires signs: 0 <= a && 0 < b;
    assigns \nothing;
    ensures range: 0 < \result <= b;
*/
static int64_t common_divisor(int64_t a, int64_t b) {
  int64_t rest = a % b;
  /*@ loop invariant range: 0 <= rest < b <= \at(b, Pre);
      loop assigns b, rest;
      loop variant rest;
  */
  while (rest != 0) {
    const int64_t next = b % rest;
    b = rest;
    rest = next;
  }
  return b;
}

/*@ requires signs: 0 <= a && 0 < b;
    assigns \nothing;
    ensures quotient: \result * b + a % b == a && 0 <= \result && (b <= a ==> 0 < \result);
*/
static int64_t quotient(int64_t a, int64_t b) {
  return a / b;
}

int64_t bt_refine_scale(int64_t numerator, int64_t denominator, int64_t scale) {
  const int64_t least = 0 + quotient(denominator, common_divisor(numerator, denominator));
  return bt_checked_product(scale, quotient(least, common_divisor(scale, least)));
}

int64_t bt_on_scale(int64_t numerator, int64_t denominator, int64_t scale) {
  const int64_t divisor = 0 + common_divisor(numerator, denominator);
  const int64_t top = 0 + quotient(numerator, divisor);
  const int64_t bottom = 0 + quotient(denominator, divisor);
  const int64_t factor = 0 + quotient(scale, bottom);
  /* Checking the divisions here spares a proof of Euclid's algorithm. */
  if (numerator % divisor != 0 || denominator % divisor != 0 || scale % bottom != 0)
    return BT_TOO_LARGE;
  //@ assert whole: top * divisor == numerator && bottom * divisor == denominator;
  //@ assert divides: factor * bottom == scale;
  return bt_checked_product(top, factor);
}
