/* The paper's algorithms as it writes them: slot by slot, and with no data structure. They are
   here to be read beside the paper. src/core opens the same slots, fast and proved.

   Section 4   G and Ĝ         g.c, g_hat.c, and what both do in a timeslot: timeslot.c
   Section 4   Algorithm 𝒜     algorithm_a.c, and the bound that it gives: lower_bound.c
   Section 5   FFD             first_fit_decreasing.c
   Appendix D  LeftmostBatch   leftmost_batch.c
   Appendix D  ScheduleBatch   schedule_batch.c */
#ifndef BT_PAPER_PAPER_H
#define BT_PAPER_PAPER_H

#include "base/instance.h"
#include "paper/timetable.h"

/* Each fills a new timetable. */
void bt_paper_g(bt_timetable *table);
void bt_paper_g_hat(bt_timetable *table);

/* The three steps of both algorithms, on the huge jobs that arrive by `known_until`. */
void bt_paper_timeslot(bt_timetable *table, int64_t t, int64_t known_until);

/* The interval of the leftmost batch from t on, which is empty if there is no huge work left. */
bt_slot_interval bt_leftmost_batch(bt_timetable *table, int64_t t, int64_t known_until);
void bt_schedule_batch(bt_timetable *table, bt_slot_interval batch, int64_t known_until);

typedef struct {
  bt_slot_interval slots;
  int64_t job; /* The critical tiny job attached to it. */
} bt_l_interval;

/* Writes the L-intervals of a filled timetable, from right to left, and gives their number.
   `intervals` has room for one a slot. */
int64_t bt_algorithm_a(const bt_timetable *table, bt_l_interval *intervals);

/* p_E(j): the slots of E that must be open for job j. */
int64_t bt_slots_needed(const bt_job *job, bt_slot_interval e);

/* Every schedule has at least needed - maxcoverage tiny-only-slots. */
typedef struct {
  int64_t needed, maxcoverage;
} bt_tiny_only_bound;

bt_tiny_only_bound bt_bound_tiny_only_slots(bt_timetable *table, const bt_l_interval *intervals,
                                            int64_t count);

typedef struct {
  int64_t job, height;
  int64_t bin; /* From 0. */
} bt_paper_item;

/* Sorts the items, tallest first, sets each one's bin, and gives the number of bins. `loads` is
   scratch, with room for one bin an item. */
int64_t bt_first_fit_decreasing(bt_paper_item *items, int64_t count, int64_t capacity,
                                int64_t *loads);

/* FFD in each slot of a filled timetable, with bin k on machine k. False means out of memory. */
bool bt_pack_timetable(const bt_timetable *table, int64_t capacity, bt_rows *rows);

#endif
