/* The event-driven sweep, less the batch test. */
#ifndef BT_CORE_SWEEP_H
#define BT_CORE_SWEEP_H

#include "core/heaps.h"
#include "core/moment.h"
#include "core/orders.h"
#include "core/timing.h"

enum { BT_BY_FINISH, BT_BY_LAXITY, BT_BY_START, BT_BY_DEADLINE };

typedef struct {
  bt_orders orders;
  bt_event *events;
  int32_t room;
  int32_t eager;
} bt_sweep;

typedef struct {
  uint64_t now;
  uint64_t clock;
 uint64_t next_arrival;
  uint64_t open_until;
  uint64_t forced_until;
  int32_t count;
  int32_t arrived;
  int32_t picked;
  int32_t open;
} bt_progress;

bt_progress bt_sweep_to_test(bt_sweep sweep, bt_heaps heaps, bt_progress at, uint64_t batch_start);

#endif
