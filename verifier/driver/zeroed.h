/* Allocation for the verifier. */
#ifndef BT_VERIFIER_DRIVER_ZEROED_H
#define BT_VERIFIER_DRIVER_ZEROED_H

#include <stdint.h>
#include <stdlib.h>

/* Room for one more than `count`, so that NULL means only that memory ran out. */
static inline void *bt_try_zeroed(int64_t count, size_t size) {
  return calloc((size_t)++count, size);
}

#endif
