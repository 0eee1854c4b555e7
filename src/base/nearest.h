/* The name that a user most likely meant by a slip of the keyboard. */
#ifndef BT_BASE_NEAREST_H
#define BT_BASE_NEAREST_H

#include <stddef.h>

/* Start from {typed, length}, and offer each known name. */
typedef struct {
  const char *typed;
  size_t length;
  const char *name; /* The best so far, or NULL if none is near. */
  size_t slips;
} bt_nearest;

void bt_offer_name(bt_nearest *nearest, const char *name);

#endif
