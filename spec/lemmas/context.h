/* Shorthand for contracts about the parameters jobs, n and capacity, and rule and k. */
#ifndef BT_LEMMAS_CONTEXT_H
#define BT_LEMMAS_CONTEXT_H

#include "lemmas/arrays.h"
#include "lemmas/initialized.h"
#include "rules.h"

/* clang-format off */
#define BT_HAS_INSTANCE (BT_READABLE(jobs, n) && is_instance(jobs, n, capacity))

#define BT_HAS_RULE (BT_HAS_INSTANCE && is_rule(jobs, n, capacity, rule, k))

/* The claim, about rows and m, holds of every feasible schedule. */
#define BT_ALWAYS(...)                                                                             \
  (\forall bt_row *rows, integer m; feasible(jobs, n, capacity, rows, m) ==> (__VA_ARGS__))
/* clang-format on */

#endif
