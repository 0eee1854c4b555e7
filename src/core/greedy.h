/* The paper's greedy algorithms. */
#ifndef BT_CORE_GREEDY_H
#define BT_CORE_GREEDY_H

#include "core/batch.h"

enum { BT_OUT_OF_ROOM = -1, BT_BAD_ORDERS = -2 };

int64_t bt_greedy(bt_sweep sweep, bt_heaps heaps, bt_batches batches, int64_t huge_above, bool foresight);

#endif
