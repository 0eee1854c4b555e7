/* Slow and literal versions of the paper's algorithms, and the small instances they can take. */
#ifndef BT_TESTS_ORACLES_H
#define BT_TESTS_ORACLES_H

#include "base/random.h"
#include "model.h"

#include <stdbool.h>

/* An oracle takes at most this many jobs, with windows inside [0, BT_ORACLE_SLOTS). */
enum { BT_ORACLE_JOBS = 24, BT_ORACLE_SLOTS = 64 };

/* Bit t stands for slot t. */
typedef uint64_t bt_slots;

/* The slots from start up to, but not including, end. */
bt_slots bt_slots_between(int64_t start, int64_t end);

/* Fills `jobs` with 1 to most_jobs jobs inside [0, horizon), and gives their number. The share of
   huge jobs and the tightness of the windows vary from one instance to the next. A few jobs have
   no processing or no height. */
int64_t bt_small_instance(bt_random *random, int64_t most_jobs, int64_t horizon, int64_t capacity,
                          bt_job *jobs);

typedef struct {
  bt_slots open;
  int64_t huge_tiny_time;
} bt_literal_timing;

/* The paper's G, or Ĝ if `online`: slot by slot, with unit jobs and batches. */
bt_literal_timing bt_literal_greedy(const bt_job *jobs, int64_t n, int64_t capacity, bool online);

/* The least busy time, over every schedule. The time it takes grows with the product of all
   (processing + 1), so about 7 jobs in 10 slots is quick. It takes at most 12 jobs, and gives -1
   if memory runs out. */
int64_t bt_brute_force_optimum(const bt_job *jobs, int64_t n, int64_t capacity);

#endif
