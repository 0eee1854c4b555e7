/* The jobs, with the two orders in which the algorithms read them. */
#ifndef BT_CORE_ORDERS_H
#define BT_CORE_ORDERS_H

#include "problem.acsl"

#include <stdbool.h>

#define BT_NOT_HUGE (-1)

typedef struct {
  const bt_job *jobs;
  const int32_t *by_arrival;  /* All jobs. */
  const int32_t *position;    /* Each job's place in by_arrival. */
  const int32_t *by_deadline; /* The huge jobs. */
  const int32_t *rank;        /* Each job's place in by_deadline, or BT_NOT_HUGE. */
  int32_t n;
  int32_t huge_count;
} bt_orders;

bool bt_check_orders(bt_orders orders, int64_t huge_above);

#endif
