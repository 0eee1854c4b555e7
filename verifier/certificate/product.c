#include "certificate/product.h"

#include "lemmas/products.acsl"

#include <stdbool.h>

#define SHORT_AMOUNT 2147483647L
#define SHORT_SCALE 4294967296L

/*@ requires operands: 0 <= amount && 0 <= weight <= scale && 0 <= carry < scale;
    terminates \true;
    assigns \nothing;
    ensures sign: 0 <= amount * weight;
    ensures no_overflow: \result ==> amount * weight + carry <= INT64_MAX;
*/
static bool is_short(int64_t amount, int64_t weight, int64_t carry, int64_t scale) {
  //@ assert multiplies(0, amount, weight);
  if (amount <= SHORT_AMOUNT && scale <= SHORT_SCALE) {
    //@ assert multiplies(amount, SHORT_AMOUNT, weight);
    return true;
  }
  if (weight == 0) {
    //@ assert same_product(amount, weight, amount, 0);
    return true;
  }
  const int64_t room = INT64_MAX - carry;
  //@ assert divides(room, weight) && multiplies(amount, room / weight, weight);
  return amount <= room / weight;
}

/* Halves `amount` and doubles `weight` until nothing is left. Whenever the doubled weight passes
   the scale, one scale of it goes to the quotient for each unit of the amount left. */
/*@ requires operands: 0 <= amount && 0 <= weight <= scale && 0 <= carry < scale;
    requires \valid(remainder);
    terminates \true;
    assigns *remainder;
    ensures \initialized(remainder);
    ensures division: \result * scale + *remainder == amount * weight + carry;
    ensures range: 0 <= \result <= amount && 0 <= *remainder < scale;
*/
static int64_t divide_long(int64_t amount, int64_t weight, int64_t carry, int64_t scale,
                           int64_t *remainder) {
  int64_t quotient = 0;
  int64_t part = carry;
  int64_t left = amount;
  int64_t factor = weight;
  /*@ loop invariant 0 <= left && 0 <= quotient <= amount - left;
      loop invariant 0 <= factor <= scale && 0 <= part < scale;
      loop invariant quotient * scale + part + left * factor == amount * weight + carry;
      loop assigns quotient, part, left, factor;
      loop variant left;
  */
  while (left != 0) {
    const int64_t half = left / 2;
    const int64_t odd = left % 2 == 0 ? 0 : factor;
    //@ assert left == 2 * half || left == 2 * half + 1;
    //@ assert distributes(half, half, 2 * half, factor);
    //@ assert distributes(2 * half, 0, left, factor) && distributes(2 * half, 1, left, factor);
    //@ assert left * factor == 2 * (half * factor) + odd;
    const bool part_wraps = part >= scale - odd;
    const int64_t after_odd = part_wraps ? quotient + 1 : quotient;
    part = part_wraps ? part - (scale - odd) : part + odd;
    //@ assert distributes(quotient, 0, after_odd, scale);
    //@ assert distributes(quotient, 1, after_odd, scale);
    const bool factor_wraps = factor >= scale - factor;
    const int64_t doubled = factor_wraps ? factor - (scale - factor) : factor + factor;
    quotient = factor_wraps ? after_odd + half : after_odd;
    //@ assert distributes(after_odd, 0, quotient, scale);
    //@ assert distributes(after_odd, half, quotient, scale);
    //@ assert half * doubled == 2 * (half * factor) - (factor_wraps ? half * scale : 0);
    factor = doubled;
    left = half;
  }
  *remainder = part;
  return quotient;
}

int64_t bt_quotient(int64_t amount, int64_t weight, int64_t carry, int64_t scale) {
  if (is_short(amount, weight, carry, scale)) {
    const int64_t product = amount * weight + carry;
    //@ assert divides(product, scale);
    //@ assert multiplies(weight, scale, amount) && cancels(product / scale, amount, scale);
    return product / scale;
  }
  int64_t remainder = 0;
  return divide_long(amount, weight, carry, scale, &remainder);
}

int64_t bt_remainder(int64_t amount, int64_t weight, int64_t carry, int64_t scale,
                     int64_t quotient) {
  if (is_short(amount, weight, carry, scale)) {
    return amount * weight + carry - quotient * scale;
  }
  int64_t remainder = 0;
  const int64_t again = 0 + divide_long(amount, weight, carry, scale, &remainder);
  //@ assert cancels(again, quotient, scale) && cancels(quotient, again, scale);
  //@ assert same_product(again, scale, quotient, scale);
  (void)again;
  return remainder;
}

int64_t bt_capped_sum(int64_t sum, int64_t more) {
  return sum > INT64_MAX - more ? INT64_MAX : sum + more;
}
