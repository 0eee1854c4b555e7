#include "paper/timetable.h"

#include "base/memory.h"

#include <inttypes.h>
#include <stdlib.h>

bt_slot_interval bt_horizon_of(const bt_job *jobs, int64_t n) {
  bt_slot_interval horizon = {INT64_MAX, INT64_MIN};
  for (int64_t j = 0; j < n; j++)
    if (jobs[j].processing > 0)
      horizon = (bt_slot_interval){bt_min(horizon.start, jobs[j].arrival),
                                   bt_max(horizon.end, jobs[j].deadline)};
  return horizon.start < horizon.end ? horizon : (bt_slot_interval){0, 0};
}

bt_status bt_timetable_new(const bt_job *jobs, int64_t n, int64_t huge_above, bt_timetable *table,
                           bt_error *error) {
  *table = (bt_timetable){jobs, n, huge_above, .horizon = bt_horizon_of(jobs, n)};
  const int64_t length = table->horizon.end - table->horizon.start;
  if (length > BT_LITERAL_SLOTS)
    return bt_fail(error, BT_BAD_INPUT,
                   "the horizon is %" PRId64 " slots, and the limit of the slot-by-slot algorithms "
                   "is %d; plain 'busytime solve' takes any horizon",
                   length, BT_LITERAL_SLOTS);
  if (n > BT_LITERAL_JOBS)
    return bt_fail(error, BT_BAD_INPUT,
                   "there are %" PRId64 " jobs, and the limit of the slot-by-slot algorithms is "
                   "%d; plain 'busytime solve' takes more",
                   n, BT_LITERAL_JOBS);
  table->remaining = BT_NEW(int64_t, n);
  table->units = BT_NEW(int64_t, n);
  table->slots = BT_NEW(bt_timeslot, length);
  table->scheduled = BT_NEW(bool, (length * n));
  if (!table->remaining || !table->units || !table->slots || !table->scheduled)
    return bt_fail_memory(error);
  for (int64_t j = 0; j < n; j++)
    table->remaining[j] = jobs[j].processing;
  return BT_OK;
}

void bt_timetable_free(bt_timetable *table) {
  free(table->remaining);
  free(table->units);
  free(table->slots);
  free(table->scheduled);
  *table = (bt_timetable){0};
}

bt_timeslot *bt_timeslot_at(const bt_timetable *table, int64_t t) {
  return &table->slots[t - table->horizon.start];
}

bool bt_is_scheduled(const bt_timetable *table, int64_t j, int64_t t) {
  return table->scheduled[(t - table->horizon.start) * table->n + j];
}

void bt_schedule_in(bt_timetable *table, int64_t j, int64_t t) {
  table->scheduled[(t - table->horizon.start) * table->n + j] = true;
  table->remaining[j]--;
}

static bool can_cover(const bt_timetable *table, const int64_t *units, int64_t j, int64_t t) {
  return units[j] > 0 && bt_is_huge_job(table, j) && table->jobs[j].arrival <= t &&
         t < table->jobs[j].deadline;
}

int64_t bt_earliest_deadline(const bt_timetable *table, const int64_t *units, int64_t t) {
  int64_t best = BT_NO_SUCH_JOB;
  for (int64_t j = 0; j < table->n; j++)
    if (can_cover(table, units, j, t) &&
        (best == BT_NO_SUCH_JOB || table->jobs[j].deadline < table->jobs[best].deadline))
      best = j;
  return best;
}

int64_t bt_latest_arrival(const bt_timetable *table, const int64_t *units, int64_t t) {
  int64_t best = BT_NO_SUCH_JOB;
  for (int64_t j = 0; j < table->n; j++)
    if (can_cover(table, units, j, t) &&
        (best == BT_NO_SUCH_JOB || table->jobs[j].arrival > table->jobs[best].arrival))
      best = j;
  return best;
}

int64_t bt_count_slots(const bt_timetable *table, bt_slot_kind kind) {
  int64_t count = 0;
  for (int64_t t = table->horizon.start; t < table->horizon.end; t++)
    count += bt_timeslot_at(table, t)->kind == kind;
  return count;
}

int64_t bt_huge_processing(const bt_timetable *table) {
  int64_t h = 0;
  for (int64_t j = 0; j < table->n; j++)
    h += bt_is_huge_job(table, j) ? table->jobs[j].processing : 0;
  return h;
}

int64_t bt_huge_tiny_cost(const bt_timetable *table) {
  return bt_huge_processing(table) + bt_count_slots(table, BT_TINY_ONLY_SLOT);
}
