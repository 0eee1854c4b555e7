#include "driver/list_violations.h"

#include "schedule/events.h"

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

static void list_faults_of_rows(const bt_listing *listing) {
  for (int32_t r = 0; r < listing->m; r++) {
    const bt_row *const row = &listing->rows[r];
    if (row->job < 0 || row->job >= listing->n) {
      record(listing, about_row(listing, BT_VIOLATION_UNKNOWN_JOB, r));
    } else if (row->machine < 0 || row->machine >= BT_MAX_MACHINES) {
      record(listing, about_row(listing, BT_VIOLATION_UNKNOWN_MACHINE, r));
    } else if (row->end <= row->start) {
      record(listing, about_row(listing, BT_VIOLATION_EMPTY_RUN, r));
    } else if (row->start < listing->jobs[row->job].arrival ||
               row->end > listing->jobs[row->job].deadline) {
      record(listing, about_row(listing, BT_VIOLATION_WINDOW, r));
    }
  }
}

static void record_pair(const bt_listing *listing, bt_violation_kind kind, int64_t row,
                        int64_t other_row, int64_t time, int64_t until) {
  bt_violation violation = about_row(listing, kind, row);
  violation.time = time;
  violation.until = until;
  violation.other_row = other_row;
  violation.other_machine = listing->rows[other_row].machine;
  record(listing, violation);
}

static void list_faults_of_step(const bt_listing *listing, int32_t r, int32_t previous,
                                int32_t ends_last) {
  const bt_row *const row = &listing->rows[r];
  const int64_t last_end = listing->rows[ends_last].end;
  const bool migrates = row->machine != listing->rows[previous].machine;
  const bool pauses = row->start > last_end;
  listing->report->migrations += migrates;
  listing->report->preemptions += pauses;
  if (row->start < last_end)
    record_pair(listing, BT_VIOLATION_OVERLAP, r, ends_last, row->start,
                last_end < row->end ? last_end : row->end);
  if (pauses && listing->constraints->no_moves)
    record_pair(listing, BT_VIOLATION_PREEMPTION, r, ends_last, last_end, row->start);
  if (migrates && listing->constraints->no_moves)
    record_pair(listing, BT_VIOLATION_MIGRATION, r, previous, row->start, row->end);
}

/* `starts` holds this job's rows, at least one. */
static void list_faults_of_job(const bt_listing *listing, const int32_t *starts, int64_t count) {
  const bt_row *const rows = listing->rows;
  wide_sum received = {0, 0};
  int32_t ends_last = starts[0];
  for (int64_t i = 0; i < count; i++) {
    const bt_row *const row = &rows[starts[i]];
    add(&received, (uint64_t)row->end - (uint64_t)row->start);
    if (i > 0)
      list_faults_of_step(listing, starts[i], starts[i - 1], ends_last);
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

static void list_faults_of_jobs(const bt_listing *listing, const int32_t *starts, int64_t count) {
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

/* Rows that load machines: the schedule's own, or the periods of schedule_hints.h. */
typedef struct {
  bt_violation_kind kind;
  const bt_job *jobs;
  const bt_row *rows;
  const int32_t *events;
  int64_t count;
  int64_t limit;
  const int32_t *first_rows; /* NULL for the schedule's own. */
} loads;

static bool ends_time(const loads *of, int64_t at) {
  return at + 1 == of->count ||
         bt_event_time(of->rows, of->events[at + 1]) != bt_event_time(of->rows, of->events[at]) ||
         bt_event_group(of->rows, false, of->events[at + 1]) !=
             bt_event_group(of->rows, false, of->events[at]);
}

/* Returns the greatest load. */
static int64_t list_overloads(const bt_listing *listing, const loads *of) {
  wide_sum load = {0, 0};
  int64_t greatest = 0;
  int32_t first_over = 0; /* The last row to take the load from within the limit to above it. */
  bool was_over = false;
  bt_violation overload = {.kind = of->kind};
  for (int64_t at = 0; at < of->count; at++) {
    const int32_t event = of->events[at];
    if (event >= 0 && saturated(load) <= of->limit)
      first_over = of->first_rows ? of->first_rows[event] : event;
    (event < 0 ? subtract : add)(&load,
                                 (uint64_t)of->jobs[of->rows[bt_event_row(event)].job].height);
    if (!ends_time(of, at))
      continue;
    greatest = saturated(load) > greatest ? saturated(load) : greatest;
    const bool is_over = saturated(load) > of->limit;
    if (is_over && !was_over) {
      overload = about_row(listing, of->kind, first_over);
      overload.amount = saturated(load);
      overload.limit = of->limit;
    } else if (was_over && !is_over) {
      overload.until = bt_event_time(of->rows, event);
      record(listing, overload);
    }
    was_over = is_over;
  }
  return greatest;
}

void bt_list_violations(const bt_listing *listing, const bt_sorted_schedule *sorted) {
  const bt_schedule_hints *const hints = &sorted->hints;
  const int64_t machines = listing->constraints->machines;
  list_faults_of_rows(listing);
  list_faults_of_jobs(listing, hints->by_job, sorted->usable);
  if (!listing->report->feasible)
    list_overloads(listing,
                   &(loads){BT_VIOLATION_CAPACITY, listing->jobs, listing->rows, hints->by_machine,
                            2 * sorted->usable, listing->capacity, NULL});
  listing->report->peak_machines =
      list_overloads(listing, &(loads){BT_VIOLATION_MACHINES, hints->sizes, hints->periods,
                                       hints->by_time, 2 * sorted->load_count,
                                       machines > 0 ? machines : INT64_MAX, sorted->first_rows});
}
