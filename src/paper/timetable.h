/* Which job runs in which timeslot, and why each timeslot is open. Timeslot t is [t, t + 1]. */
#ifndef BT_PAPER_TIMETABLE_H
#define BT_PAPER_TIMETABLE_H

#include "base/error.h"
#include "model.h"

#include <stdbool.h>

/* The time taken grows with jobs times the square of the horizon. */
enum { BT_LITERAL_SLOTS = 2000, BT_LITERAL_JOBS = 10000 };

enum { BT_NO_SUCH_JOB = -1 };

typedef struct {
  int64_t start, end;
} bt_slot_interval;

/* Section 4. The last two are the critical timeslots. */
typedef enum { BT_CLOSED_SLOT, BT_BATCH_SLOT, BT_COVERED_SLOT, BT_TINY_ONLY_SLOT } bt_slot_kind;

typedef struct {
  bt_slot_kind kind;
  int64_t critical_job; /* Of a critical timeslot: a tiny job at its starting deadline. */
} bt_timeslot;

typedef struct {
  const bt_job *jobs;
  int64_t n;
  int64_t huge_above;       /* The height of the tallest tiny job. */
  bt_slot_interval horizon; /* From the first arrival to the last deadline. */
  int64_t *remaining;       /* Each job's processing not yet scheduled: a huge job's unit jobs. */
  int64_t *units;           /* Scratch, one for each job. */
  bt_timeslot *slots;
  bool *scheduled;
} bt_timetable;

/* Of the jobs that have work. */
bt_slot_interval bt_horizon_of(const bt_job *jobs, int64_t n);

/* An empty timetable for a valid instance. Free it whatever the status. */
bt_status bt_timetable_new(const bt_job *jobs, int64_t n, int64_t huge_above, bt_timetable *table,
                           bt_error *error);
void bt_timetable_free(bt_timetable *table);

bt_timeslot *bt_timeslot_at(const bt_timetable *table, int64_t t);
bool bt_is_scheduled(const bt_timetable *table, int64_t j, int64_t t);
void bt_schedule_in(bt_timetable *table, int64_t j, int64_t t);

static inline bool bt_is_huge_job(const bt_timetable *table, int64_t j) {
  return table->jobs[j].height > table->huge_above;
}

/* Among the huge jobs with `units` left whose window holds timeslot t: the choice of EDF, and that
   of reverse EDF. Both are BT_NO_SUCH_JOB if there is none. */
int64_t bt_earliest_deadline(const bt_timetable *table, const int64_t *units, int64_t t);
int64_t bt_latest_arrival(const bt_timetable *table, const int64_t *units, int64_t t);

int64_t bt_count_slots(const bt_timetable *table, bt_slot_kind kind);
/* h, the processing of the huge jobs. */
int64_t bt_huge_processing(const bt_timetable *table);
/* Section 4: h plus the tiny-only-slots. */
int64_t bt_huge_tiny_cost(const bt_timetable *table);

#endif
