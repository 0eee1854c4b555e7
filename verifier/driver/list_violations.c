#include "driver/list_violations.h"

#include "driver/sort_events.h"
#include "schedule/events.h"

#include <stdlib.h>

/* A sum of heights or lengths, which in a broken schedule can pass 64 bits. */
typedef struct {
  uint64_t low;
  uint64_t carries;
} wide_sum;

static void add(wide_sum *sum, uint64_t amount) {
  sum->low += amount;
  sum->carries += sum->low < amount;
}

static void subtract(wide_sum *sum, uint64_t amount) {
  sum->carries -= sum->low < amount;
  sum->low -= amount;
}

static int64_t saturated(wide_sum sum) {
  return sum.carries || sum.low > INT64_MAX ? INT64_MAX : (int64_t)sum.low;
}

static bt_violation about_row(const bt_listing *listing, bt_violation_kind kind, int64_t r) {
  const bt_row *const row = &listing->rows[r];
  return (bt_violation){.kind = kind,
                        .job = row->job,
                        .machine = row->machine,
                        .row = r,
                        .time = row->start,
                        .until = row->end,
                        .other_row = BT_VIOLATION_NONE,
                        .other_machine = BT_VIOLATION_NONE};
}

static void record(const bt_listing *listing, bt_violation violation) {
  bt_schedule_report *const report = listing->report;
  report->violation_count++;
  report->count_by_kind[violation.kind]++;
  if (report->listed >= report->max_violations)
    return;
  if (violation.kind != BT_VIOLATION_UNKNOWN_JOB) {
    violation.arrival = listing->jobs[violation.job].arrival;
    violation.deadline = listing->jobs[violation.job].deadline;
  }
  report->violations[report->listed++] = violation;
}

int64_t bt_list_faults_of_rows(const bt_listing *listing, int32_t *usable) {
  int64_t count = 0;
  for (int32_t r = 0; r < listing->m; r++) {
    const bt_row *const row = &listing->rows[r];
    if (row->job < 0 || row->job >= listing->n) {
      record(listing, about_row(listing, BT_VIOLATION_UNKNOWN_JOB, r));
    } else if (row->machine < 0 || row->machine >= BT_MAX_MACHINES) {
      record(listing, about_row(listing, BT_VIOLATION_UNKNOWN_MACHINE, r));
    } else if (row->end <= row->start) {
      record(listing, about_row(listing, BT_VIOLATION_EMPTY_RUN, r));
    } else {
      usable[count++] = r;
      if (row->start < listing->jobs[row->job].arrival ||
          row->end > listing->jobs[row->job].deadline)
        record(listing, about_row(listing, BT_VIOLATION_WINDOW, r));
    }
  }
  return count;
}

static void record_overlap(const bt_listing *listing, int64_t row, int64_t other_row) {
  const bt_row *const other = &listing->rows[other_row];
  bt_violation overlap = about_row(listing, BT_VIOLATION_OVERLAP, row);
  overlap.until = other->end < overlap.until ? other->end : overlap.until;
  overlap.other_row = other_row;
  overlap.other_machine = other->machine;
  record(listing, overlap);
}

/* `starts` holds this job's rows, at least one. */
static void list_faults_of_job(const bt_listing *listing, const int32_t *starts, int64_t count) {
  const bt_row *const rows = listing->rows;
  wide_sum received = {0, 0};
  int32_t ends_last = starts[0];
  for (int64_t i = 0; i < count; i++) {
    const bt_row *const row = &rows[starts[i]];
    add(&received, (uint64_t)row->end - (uint64_t)row->start);
    if (i == 0)
      continue;
    listing->report->migrations += row->machine != rows[starts[i - 1]].machine;
    listing->report->preemptions += row->start > rows[ends_last].end;
    if (row->start < rows[ends_last].end)
      record_overlap(listing, starts[i], ends_last);
    if (row->end > rows[ends_last].end)
      ends_last = starts[i];
  }
  const int64_t processing = listing->jobs[rows[ends_last].job].processing;
  if (saturated(received) == processing)
    return;
  bt_violation wrong = about_row(listing, BT_VIOLATION_PROCESSING, ends_last);
  wrong.time = rows[starts[0]].start;
  wrong.amount = saturated(received);
  wrong.limit = processing;
  record(listing, wrong);
}

void bt_list_faults_of_jobs(const bt_listing *listing, const int32_t *starts, int64_t count) {
  int64_t at = 0;
  for (int64_t job = 0; job < listing->n; job++) {
    const int64_t begin = at;
    while (at < count && listing->rows[starts[at]].job == job)
      at++;
    if (at > begin)
      list_faults_of_job(listing, starts + begin, at - begin);
    else if (listing->jobs[job].processing > 0)
      record(listing, (bt_violation){.kind = BT_VIOLATION_PROCESSING,
                                     .job = job,
                                     .machine = BT_VIOLATION_NONE,
                                     .row = BT_VIOLATION_NONE,
                                     .time = listing->jobs[job].arrival,
                                     .until = listing->jobs[job].deadline,
                                     .other_row = BT_VIOLATION_NONE,
                                     .other_machine = BT_VIOLATION_NONE,
                                     .limit = listing->jobs[job].processing});
  }
}

/* The times at which machines are switched on and off. */
typedef struct {
  int64_t *on;
  int64_t *off;
  int64_t count;
} switches;

typedef struct {
  wide_sum load;
  int64_t tenants;
  bool is_on;
  bool is_overloaded;
  int64_t tipping_row; /* The last row to take the load from within the capacity to above it. */
  bt_violation overload;
} machine_state;

static void apply_event(const bt_listing *listing, machine_state *state, int32_t event) {
  const uint64_t height = (uint64_t)listing->jobs[listing->rows[bt_event_row(event)].job].height;
  if (event < 0) {
    subtract(&state->load, height);
    state->tenants--;
    return;
  }
  if (saturated(state->load) <= listing->capacity)
    state->tipping_row = event;
  add(&state->load, height);
  state->tenants++;
}

/* Judges a machine once all its events at `time` are applied. */
static void settle(const bt_listing *listing, machine_state *state, int64_t time, switches *power) {
  const bool is_on = state->tenants > 0;
  if (is_on && !state->is_on)
    power->on[power->count] = time;
  if (!is_on && state->is_on)
    power->off[power->count++] = time;
  state->is_on = is_on;

  const bool is_overloaded = saturated(state->load) > listing->capacity;
  if (is_overloaded && !state->is_overloaded) {
    state->overload = about_row(listing, BT_VIOLATION_CAPACITY, state->tipping_row);
    state->overload.amount = saturated(state->load);
    state->overload.limit = listing->capacity;
  }
  if (!is_overloaded && state->is_overloaded) {
    state->overload.until = time;
    record(listing, state->overload);
  }
  state->is_overloaded = is_overloaded;
}

static void sweep_machines(const bt_listing *listing, const int32_t *events, int64_t count,
                           switches *power) {
  const bt_row *const rows = listing->rows;
  enum { JOB_LEAD = 16, ROW_LEAD = 32 };
  machine_state state = {.tenants = 0};
  for (int64_t at = 0; at < count; at++) {
    /* A machine's rows lie far apart in memory, and so do their jobs. */
    if (at + ROW_LEAD < count) {
      __builtin_prefetch(&rows[bt_event_row(events[at + ROW_LEAD])].job);
      __builtin_prefetch(&rows[bt_event_row(events[at + ROW_LEAD])].end);
      __builtin_prefetch(&listing->jobs[rows[bt_event_row(events[at + JOB_LEAD])].job].height);
    }
    const int64_t time = bt_event_time(rows, events[at]);
    apply_event(listing, &state, events[at]);
    if (at + 1 == count || bt_event_time(rows, events[at + 1]) != time ||
        bt_event_group(rows, false, events[at + 1]) != bt_event_group(rows, false, events[at]))
      settle(listing, &state, time, power);
  }
}

static int64_t most_on_at_once(switches sorted) {
  int64_t peak = 0;
  int64_t off = 0;
  for (int64_t on = 0; on < sorted.count; on++) {
    while (sorted.off[off] <= sorted.on[on])
      off++;
    peak = on + 1 - off > peak ? on + 1 - off : peak;
  }
  return peak;
}

bool bt_list_faults_of_machines(const bt_listing *listing, const int32_t *events, int64_t count) {
  int64_t *const times = calloc((size_t)count + 1, sizeof *times);
  if (!times)
    return false;
  switches power = {times, times + count / 2, 0};
  sweep_machines(listing, events, count, &power);
  const bool sorted = bt_sort_times(power.on, power.count) && bt_sort_times(power.off, power.count);
  if (sorted)
    listing->report->peak_machines = most_on_at_once(power);
  free(times);
  return sorted;
}
