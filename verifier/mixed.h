/* Exact products and sums of up to 126 bits, kept as a quotient and a remainder. */
#ifndef BT_MIXED_H
#define BT_MIXED_H

#include <stdint.h>

/* The number whole + part / scale, for a scale that the user keeps. */
typedef struct bt_mixed {
  int64_t whole;
  int64_t part;
} bt_mixed;

/* amount * weight / scale, where weight is at most scale. */
bt_mixed bt_mixed_product(int64_t amount, int64_t weight, int64_t scale);

/* Stops growing at INT64_MAX, which no lower bound exceeds. */
bt_mixed bt_mixed_sum(bt_mixed a, bt_mixed b, int64_t scale);

int64_t bt_mixed_ceiling(bt_mixed a);

#endif
