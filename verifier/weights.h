/* The weight rules of spec/rules.h, computed. */
#ifndef BT_WEIGHTS_H
#define BT_WEIGHTS_H

#include "rules.h"

#include <stdbool.h>

bool bt_is_rule(const bt_job *jobs, int64_t n, int64_t capacity, int64_t rule, int64_t parameter);

int64_t bt_scale(const bt_job *jobs, int64_t capacity, int64_t rule, int64_t parameter);

/* Job j weighs bt_weight / bt_scale of a machine. */
int64_t bt_weight(const bt_job *jobs, int64_t capacity, int64_t rule, int64_t parameter, int64_t j);

#endif
