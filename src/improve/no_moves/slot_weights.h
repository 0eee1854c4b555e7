/* Extra weights on single slots where too many machines stay on. Without them, an excess of a few
   slots among long jobs would never be worth the moves that remove it. */
#ifndef BT_IMPROVE_NO_MOVES_SLOT_WEIGHTS_H
#define BT_IMPROVE_NO_MOVES_SLOT_WEIGHTS_H

#include <stdbool.h>
#include <stdint.h>

typedef struct {
  int64_t slot;
  double weight;
} bt_slot_weight;

/* A zeroed list is empty. */
typedef struct {
  bt_slot_weight *slots; /* In order of time. */
  int64_t count, room;
} bt_slot_weights;

/* The index of the first slot at or after `time`. */
int64_t bt_slot_weights_find(const bt_slot_weights *weights, int64_t time);

double bt_slot_weights_sum(const bt_slot_weights *weights, int64_t start, int64_t end);

/* Raises the weight of a slot in [start, end), or gives one its `first`. False means out of
   memory. */
bool bt_slot_weights_raise(bt_slot_weights *weights, int64_t start, int64_t end, double first);

#endif
