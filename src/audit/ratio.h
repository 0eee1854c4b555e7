/* Fractions that are compared exactly. */
#ifndef BT_AUDIT_RATIO_H
#define BT_AUDIT_RATIO_H

typedef unsigned __int128 bt_uint128;

/* Something over 0 is above every number, and 0 over 0 counts as 0. */
typedef struct {
  bt_uint128 numerator, denominator;
} bt_ratio;

/* Below, at or above 0, as `a` is below, at or above `b`. Nothing overflows. */
int bt_ratio_compare(bt_ratio a, bt_ratio b);
bt_ratio bt_ratio_reduced(bt_ratio ratio);

#endif
