/* Time cut into cells at arrivals and deadlines, with the jobs whose windows meet each cell. */
#ifndef BT_IMPROVE_TIMING_TIMELINE_H
#define BT_IMPROVE_TIMING_TIMELINE_H

#include "model.h"

#include <stdbool.h>

/* Every arrival and deadline of a job that has work. */
typedef struct {
  int64_t *times;           /* Strictly rising. */
  int32_t *opened, *closed; /* The windows that open, and that close, at or before each time. */
  int64_t count;
} bt_cuts;

/* False means out of memory. Free the cuts either way. */
bool bt_cuts_find(const bt_job *jobs, int64_t n, bt_cuts *cuts);
void bt_cuts_free(bt_cuts *cuts);

/* The windows that meet the time between two cuts. */
static inline int64_t bt_cuts_windows(const bt_cuts *cuts, int64_t from, int64_t to) {
  return cuts->opened[to - 1] - cuts->closed[from];
}

/* The entries that cells between all the cuts would have. */
int64_t bt_cuts_entries(const bt_cuts *cuts);

/* Joins the shortest cells, until there are at most `most` entries or one cell is left. */
void bt_cuts_thin(bt_cuts *cuts, int64_t most);

typedef struct {
  int64_t count;
  const int64_t *times; /* Cell c is [times[c], times[c + 1]). These belong to the cuts. */
  int64_t *first;       /* Its entries are those from first[c] up to first[c + 1]. */
  int32_t *entries;     /* Jobs that have work, in the order of `tallest`. */
  int32_t *tallest;     /* All n jobs, tallest first. */
  int64_t widest;       /* The most entries in a cell. */
} bt_timeline;

/* False means out of memory. Free the cells either way. */
bool bt_timeline_build(const bt_job *jobs, int64_t n, const bt_cuts *cuts, bt_timeline *cells);
void bt_timeline_free(bt_timeline *cells);

/* The cell that holds slot t. */
int64_t bt_cell_at(const bt_timeline *cells, int64_t t);

/* A job's place among the entries of a cell that its window meets. */
int32_t bt_cell_find(const bt_timeline *cells, const bt_job *jobs, int64_t cell, int64_t job);

static inline int64_t bt_cell_length(const bt_timeline *cells, int64_t cell) {
  return cells->times[cell + 1] - cells->times[cell];
}

static inline int32_t bt_cell_width(const bt_timeline *cells, int64_t cell) {
  return (int32_t)(cells->first[cell + 1] - cells->first[cell]);
}

static inline const int32_t *bt_cell_jobs(const bt_timeline *cells, int64_t cell) {
  return &cells->entries[cells->first[cell]];
}

static inline int64_t bt_job_slack(const bt_job *job) {
  return job->deadline - job->arrival - job->processing;
}

/* Whether some job with work could run at another time. */
bool bt_has_slack(const bt_job *jobs, int64_t n);

#endif
