/* A number with commas between its thousands. */
#ifndef BT_BASE_GROUPED_H
#define BT_BASE_GROUPED_H

#include <stdint.h>

typedef struct {
  char text[32];
} bt_digits;

bt_digits bt_grouped(int64_t number);

#endif
