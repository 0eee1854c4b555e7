#include "mixed.h"

/* The product of a number below each of these fits. */
#define SMALL_AMOUNT 2147483648L
#define SMALL_WEIGHT 4294967297L

bt_mixed bt_mixed_sum(bt_mixed a, bt_mixed b, int64_t scale) {
  if (a.whole >= INT64_MAX - b.whole) {
    return (bt_mixed){INT64_MAX, 0};
  }
  const int64_t room = scale - b.part;
  const int64_t carry = a.part >= room ? 1 : 0;
  return (bt_mixed){a.whole + b.whole + carry, a.part >= room ? a.part - room : a.part + b.part};
}

/* Long multiplication, a bit of `amount` at a time. */
static bt_mixed long_product(int64_t amount, int64_t weight, int64_t scale) {
  bt_mixed sum = {0, 0};
  bt_mixed power = {0, weight};
  for (int64_t rest = amount; rest > 0; rest /= 2) {
    if (rest % 2 == 1) {
      sum = bt_mixed_sum(sum, power, scale);
    }
    if (rest > 1) {
      power = bt_mixed_sum(power, power, scale);
    }
  }
  return sum;
}

bt_mixed bt_mixed_product(int64_t amount, int64_t weight, int64_t scale) {
  if (weight == scale) {
    return (bt_mixed){amount, 0};
  }
  if (amount < SMALL_AMOUNT && weight < SMALL_WEIGHT) {
    const int64_t product = amount * weight;
    return (bt_mixed){product / scale, product % scale};
  }
  const int64_t whole = amount / scale * weight;
  const int64_t rest = amount % scale;
  if (weight == 0 || rest <= INT64_MAX / weight) {
    const int64_t product = rest * weight;
    return (bt_mixed){whole + product / scale, product % scale};
  }
  const bt_mixed low = long_product(rest, weight, scale);
  return (bt_mixed){whole + low.whole, low.part};
}

int64_t bt_mixed_ceiling(bt_mixed a) {
  return a.part > 0 && a.whole < INT64_MAX ? a.whole + 1 : a.whole;
}
