/* Fractions that are compared exactly. */
#ifndef BT_AUDIT_RATIO_H
#define BT_AUDIT_RATIO_H

#include "base/int128.h"

#include <stdbool.h>
#include <stdint.h>

/* Something over 0 is above every number, and 0 over 0 counts as 0. */
typedef struct {
  bt_uint128 numerator, denominator;
} bt_ratio;

/* A negative number counts as 0. */
static inline bt_ratio bt_ratio_of(int64_t numerator, int64_t denominator) {
  return (bt_ratio){numerator > 0 ? (bt_uint128)numerator : 0,
                    denominator > 0 ? (bt_uint128)denominator : 0};
}

static inline double bt_ratio_value(bt_ratio ratio) {
  return (double)ratio.numerator / (double)ratio.denominator;
}

/* Two numbers of 128 bits and a stroke fit. */
typedef struct {
  char text[80];
} bt_shown_ratio;

/* Such as "22/9", or "3". */
bt_shown_ratio bt_ratio_text(bt_ratio ratio);
/* Reads "3", "1.5" or "22/9", of up to 18 digits a number. False if it is none of them. */
bool bt_read_ratio(const char *text, bt_ratio *ratio);

/* Below, at or above 0, as `a` is below, at or above `b`. Nothing overflows. */
int bt_ratio_compare(bt_ratio a, bt_ratio b);
bt_ratio bt_ratio_reduced(bt_ratio ratio);

#endif
