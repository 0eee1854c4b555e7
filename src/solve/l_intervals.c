/* One pass from right to left finds the blocks, the active chains and the L-intervals. The same
   pass finds the slots that huge jobs sharing a slot can reach, which are then cut out. */
#include "solve/l_intervals.h"

#include "base/memory.h"

#include <stdlib.h>

enum { NO_JOB = -1 };

typedef struct {
  int64_t start, end;
} interval;

static const interval nowhere = {INT64_MAX, INT64_MIN};

typedef struct {
  interval *items;
  int64_t count, room;
} interval_stack;

typedef struct {
  int64_t start;
  int64_t job;
} covered_segment;

typedef struct {
  const bt_job *jobs;
  int64_t tallest_tiny;

  /* The huge jobs that are present. With only one, the XOR of their numbers is its number.
     Jobs share a slot only when they have no laxity left, and so run on to their deadlines. */
  int64_t huge_count, huge_xor;
  interval newly_seen; /* Spans the windows of such jobs met since the last open segment. */
  int64_t carried;     /* The one that ran alone in that segment, while it is still present. */

  /* The earliest to arrive of the tiny jobs that run from here to their deadline. */
  int64_t critical;

  int64_t block_end;         /* INT64_MIN outside a block. */
  int64_t block_arrival;     /* The earliest among the block's jobs so far. */
  int64_t chain_start;       /* Covered slots from here on are deceptive. */
  bt_named_interval current; /* The L-interval being crossed, unless its job is NO_JOB. */
  bt_named_interval *found;
  int64_t found_count, found_room;

  interval_stack reached;
  covered_segment *unreached; /* Adjacent segments to the right, each with one huge job. */
  int64_t unreached_count, unreached_room;
} backward_pass;

static interval window_of(const bt_job *job) {
  return (interval){job->arrival, job->deadline};
}

static interval spanning(interval a, interval b) {
  return (interval){bt_min(a.start, b.start), bt_max(a.end, b.end)};
}

/* The alternating search. Windows are intervals, so what it reaches from one slot is too. */
static bool reach(backward_pass *pass, interval window) {
  interval_stack *const reached = &pass->reached;
  while (pass->unreached_count && pass->unreached[pass->unreached_count - 1].start < window.end)
    window = spanning(window, window_of(&pass->jobs[pass->unreached[--pass->unreached_count].job]));
  while (reached->count && reached->items[reached->count - 1].start <= window.end)
    window = spanning(window, reached->items[--reached->count]);
  if (!BT_RESERVE(reached->items, reached->room, reached->count + 1))
    return false;
  reached->items[reached->count++] = window;
  return true;
}

static bool search_from(backward_pass *pass, interval segment, interval windows) {
  const interval_stack *const reached = &pass->reached;
  if (pass->huge_count == 0) {
    pass->unreached_count = 0;
    return true;
  }
  if (pass->huge_count > 1 ||
      (reached->count && reached->items[reached->count - 1].start < segment.end))
    return reach(pass, windows);
  if (!BT_RESERVE(pass->unreached, pass->unreached_room, pass->unreached_count + 1))
    return false;
  pass->unreached[pass->unreached_count++] = (covered_segment){segment.start, pass->huge_xor};
  return true;
}

/* A block is a longest interval whose every slot runs a huge job that is due within it. */
static void follow_block(backward_pass *pass, interval segment, interval windows) {
  const bool continues = pass->huge_count > 1 || windows.end <= pass->block_end;
  if (pass->huge_count == 0 || !(continues || windows.end == segment.end)) {
    pass->block_end = INT64_MIN;
    return;
  }
  if (pass->block_end == INT64_MIN) {
    pass->block_end = segment.end;
    pass->block_arrival = INT64_MAX;
  }
  pass->block_arrival = bt_min(pass->block_arrival, windows.start);
}

static bool follow_intervals(backward_pass *pass, interval segment, interval windows) {
  const bool in_block = pass->block_end != INT64_MIN;
  if (pass->current.job == NO_JOB) {
    if (in_block || pass->chain_start < segment.end || pass->critical == NO_JOB) {
      pass->chain_start = bt_min(pass->chain_start, windows.start);
      return true;
    }
    pass->current = (bt_named_interval){
        .start = pass->jobs[pass->critical].arrival, .end = segment.end, .job = pass->critical};
    if (!BT_RESERVE(pass->found, pass->found_room, pass->found_count + 1))
      return false;
    pass->found[pass->found_count++] = pass->current;
  }
  if (in_block && segment.start <= pass->current.start) {
    pass->found[pass->found_count - 1].start = pass->block_end;
    pass->chain_start = bt_min(pass->chain_start, pass->block_arrival);
  }
  return true;
}

static bool cross_open(backward_pass *pass, interval segment) {
  interval windows = pass->huge_count ? spanning(segment, pass->newly_seen) : nowhere;
  if (pass->huge_count == 1)
    windows = window_of(&pass->jobs[pass->huge_xor]);
  else if (pass->carried != NO_JOB)
    windows = spanning(windows, window_of(&pass->jobs[pass->carried]));
  pass->newly_seen = nowhere;
  pass->carried = pass->huge_count == 1 ? pass->huge_xor : NO_JOB;
  if (pass->current.start >= segment.end)
    pass->current.job = NO_JOB;
  follow_block(pass, segment, windows);
  return follow_intervals(pass, segment, windows) && search_from(pass, segment, windows);
}

static void cross_closed(backward_pass *pass) {
  pass->critical = NO_JOB;
  pass->block_end = INT64_MIN;
  pass->unreached_count = 0;
}

static void cross_job_event(backward_pass *pass, const bt_event *event) {
  const bt_job *const job = &pass->jobs[event->job];
  const bool appears = event->kind == BT_LEAVE;
  const bool runs_to_deadline = appears && event->time == job->deadline;
  if (job->height > pass->tallest_tiny) {
    pass->huge_count += appears ? 1 : -1;
    pass->huge_xor ^= event->job;
    if (runs_to_deadline)
      pass->newly_seen = spanning(pass->newly_seen, window_of(job));
    else if (pass->carried == event->job)
      pass->carried = NO_JOB;
  } else if (runs_to_deadline &&
             (pass->critical == NO_JOB || job->arrival < pass->jobs[pass->critical].arrival)) {
    pass->critical = event->job;
  }
}

static int64_t gate_before(const bt_event *events, int64_t k) {
  do
    k--;
  while (k >= 0 && events[k].kind != BT_OPEN && events[k].kind != BT_CLOSE);
  return k;
}

static bool walk_backward(backward_pass *pass, const bt_timing *timing) {
  const bt_event *const events = timing->events;
  int64_t gate = gate_before(events, timing->count);
  for (int64_t k = timing->count - 1; k > 0; k--) {
    if (k == gate)
      gate = gate_before(events, k);
    else
      cross_job_event(pass, &events[k]);
    const interval segment = {events[k - 1].time, events[k].time};
    if (segment.start == segment.end)
      continue;
    if (gate < 0 || events[gate].kind == BT_CLOSE)
      cross_closed(pass);
    else if (!cross_open(pass, segment))
      return false;
  }
  return true;
}

static bool add_interval(bt_certificate *certificate, bt_named_interval named) {
  if (named.start >= named.end)
    return true;
  if (!BT_RESERVE(certificate->intervals, certificate->interval_room,
                  certificate->interval_count + 1))
    return false;
  certificate->intervals[certificate->interval_count++] = named;
  return true;
}

/* Both lists run from right to left, so their ends are the earliest. */
static bool cut_out_reached(const backward_pass *pass, bt_certificate *certificate) {
  int64_t next = pass->reached.count - 1;
  for (int64_t i = pass->found_count - 1; i >= 0; i--) {
    bt_named_interval rest = pass->found[i];
    for (; next >= 0 && pass->reached.items[next].start < rest.end; next--) {
      const interval cut = pass->reached.items[next];
      bt_named_interval before = rest;
      before.end = cut.start;
      if (!add_interval(certificate, before))
        return false;
      rest.start = bt_max(rest.start, cut.end);
      if (cut.end >= rest.end)
        break;
    }
    if (!add_interval(certificate, rest))
      return false;
  }
  return true;
}

bool bt_name_slots(const bt_job *jobs, int64_t tallest_tiny, const bt_timing *timing,
                   bt_certificate *certificate) {
  backward_pass pass = {.jobs = jobs,
                        .tallest_tiny = tallest_tiny,
                        .newly_seen = nowhere,
                        .carried = NO_JOB,
                        .critical = NO_JOB,
                        .block_end = INT64_MIN,
                        .chain_start = INT64_MAX,
                        .current = {.job = NO_JOB}};
  const bool done = walk_backward(&pass, timing) && cut_out_reached(&pass, certificate);
  free(pass.found);
  free(pass.reached.items);
  free(pass.unreached);
  return done;
}
