/* SplitMix64: a seed gives the same numbers on every platform. */
#ifndef BT_BASE_RANDOM_H
#define BT_BASE_RANDOM_H

#include <stdint.h>

typedef struct {
  uint64_t state; /* Any value serves as a seed. */
} bt_random;

static inline uint64_t bt_random_next(bt_random *random) {
  uint64_t bits = random->state += 0x9e3779b97f4a7c15U;
  bits = (bits ^ (bits >> 30)) * 0xbf58476d1ce4e5b9U;
  bits = (bits ^ (bits >> 27)) * 0x94d049bb133111ebU;
  return bits ^ (bits >> 31);
}

/* From low to high, both included. */
static inline int64_t bt_random_between(bt_random *random, int64_t low, int64_t high) {
  const uint64_t size = (uint64_t)high - (uint64_t)low + 1;
  const uint64_t bits = bt_random_next(random);
  return (int64_t)((uint64_t)low + (size ? bits % size : bits));
}

/* From 0 up to 1, which is not included. */
static inline double bt_random_share(bt_random *random) {
  return (double)(bt_random_next(random) >> 11) * 0x1p-53;
}

#endif
