/* The paper's reverse EDF: from right to left, each slot goes to the huge job that arrives last. */
#ifndef BT_CORE_REVERSE_EDF_H
#define BT_CORE_REVERSE_EDF_H

#include "core/heaps.h"
#include "core/moment.h"
#include "core/orders.h"

typedef struct {
  int64_t start;
  int64_t end;
  int32_t owner;
  int32_t gap;
} bt_piece;

int32_t bt_reverse_edf(bt_orders orders, bt_heaps heaps, uint64_t *left, bt_piece *pieces);

#endif
