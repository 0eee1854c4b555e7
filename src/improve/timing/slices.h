/* A schedule in the making. Each cell of time is divided into slices, and within a slice the same
   jobs share the same bins. A job may for now get more or less than its processing time. */
#ifndef BT_IMPROVE_TIMING_SLICES_H
#define BT_IMPROVE_TIMING_SLICES_H

#include "base/instance.h"
#include "improve/packing/packed_segments.h"
#include "improve/timing/timeline.h"

enum { BT_MAX_CELL_WIDTH = INT16_MAX };

typedef struct {
  int16_t bin; /* BT_NO_BIN if the job does not run. */
  bool alone;  /* In its bin. Only settling keeps this. */
} bt_place;

typedef struct bt_slice {
  struct bt_slice *next; /* In its cell, in time order. */
  int64_t length;
  int64_t room;           /* The most in any bin, or -1 with no bin. Only settling keeps this. */
  int64_t whole_machines; /* Of the jobs that run. */
  int32_t bin_count;
  bt_place places[]; /* For each entry of the cell. */
} bt_slice;

typedef struct {
  const bt_job *jobs; /* Each has work, and at most BT_MAX_CELL_WIDTH windows share a slot. */
  int64_t n, capacity;
  const bt_search *search; /* Of these jobs. */
  bt_cuts cuts;
  bt_timeline cells;
  bt_slice **first; /* For each cell. */
  int64_t *owed;    /* For each job, its processing time less the time that it gets. */
} bt_slices;

/* One slice a cell, with the jobs that `runs` has in the middle of it, packed by First Fit.
   False means out of memory. Free the slices either way. */
bool bt_slices_create(bt_slices *slices, const bt_search *search, const bt_rows *runs);
void bt_slices_free(bt_slices *slices);

static inline bool bt_slice_runs(const bt_slice *slice, int32_t entry) {
  return slice->places[entry].bin != BT_NO_BIN;
}

/* How far so many machines are above the limit. */
static inline int64_t bt_slices_excess(const bt_slices *slices, int64_t machines) {
  return slices->search->limit == 0 ? 0 : bt_max(0, machines - slices->search->limit);
}

static inline int64_t bt_slice_machines(const bt_slice *slice) {
  return slice->bin_count + slice->whole_machines;
}

/* Moves the last `length` slots of a slice to a copy that follows it. NULL means out of memory. */
bt_slice *bt_slice_split(bt_slice *slice, int32_t width, int64_t length);

/* Joins `slice` with any other of its cell that runs the same jobs, keeping the better packing, and
   frees the slices that have no length. */
void bt_slices_join(bt_slices *slices, int64_t cell, bt_slice *slice);

/* Orders the slices of each cell so that few jobs stop and start. False means out of memory. */
bool bt_slices_arrange(bt_slices *slices, int64_t *work);

/* Appends when each job runs. False means out of memory. */
bool bt_slices_to_runs(const bt_slices *slices, bt_rows *runs);

#endif
