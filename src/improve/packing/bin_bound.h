/* Lower bounds for bin packing, from the weight rules that certificates may use. */
#ifndef BT_IMPROVE_PACKING_BIN_BOUND_H
#define BT_IMPROVE_PACKING_BIN_BOUND_H

#include "core/ffd/ffd.h"

/* A rule of rules.h. If it takes a job, `parameter` is that job's height. */
typedef struct {
  int64_t rule, parameter;
} bt_height_rule;

enum { BT_MOST_HEIGHT_RULES = 48 };

/* The rules worth trying on these classes, volume first. Gives their number. */
int bt_list_rules(const bt_class *classes, uint32_t count, int64_t capacity, bt_height_rule *rules);

/* The part of a machine that a height weighs. */
double bt_rule_weight(bt_height_rule rule, int64_t capacity, int64_t height);

typedef struct {
  int64_t bins;
  bt_height_rule rule;
  int64_t work;
} bt_bin_bound;

/* The best of the listed rules, in exact arithmetic. It stops at one that reaches `enough`. */
bt_bin_bound bt_bound_bins(const bt_class *classes, uint32_t count, int64_t capacity,
                           int64_t enough);

#endif
