#include "savings/logged_use.h"

#include "base/int128.h"
#include "base/memory.h"
#include "io/values/fraction.h"
#include "schedule/events.h"

#include <inttypes.h>
#include <stdlib.h>

bool bt_add_logged_run(bt_logged_runs *runs, bt_row row, int64_t cores) {
  if (!BT_RESERVE(runs->cores, runs->room, runs->rows.count + 1))
    return false;
  runs->cores[runs->rows.count] = cores;
  return bt_rows_add(&runs->rows, row);
}

/* A job that was suspended lent its cores to others, so it is not counted. */
static bool notice_overloads(const bt_logged_runs *runs, const bt_instance *log,
                             const bt_nodes *nodes, const bt_instance *pool, bt_savings *savings) {
  bt_sorted_schedule sorted;
  bool ok = bt_sort_schedule(runs->rows.rows, runs->rows.count, log->count, NULL, &sorted);
  bt_int128 load = 0;
  int64_t count = 0;
  const bt_row *first = NULL;
  for (int64_t at = 0; ok && at < 2 * sorted.usable; at++) {
    const int32_t event = sorted.hints.by_machine[at];
    const int64_t r = bt_event_row(event);
    const bt_row *const row = &runs->rows.rows[r];
    if (row->end - row->start > log->jobs[row->job].processing)
      continue;
    load += event < 0 ? -runs->cores[r] : runs->cores[r];
    if (event >= 0 && load > pool->capacity && count++ == 0)
      first = row;
  }
  bt_sorted_schedule_free(&sorted);
  if (ok && first)
    ok = bt_savings_notice(
        savings,
        "The log contradicts the size of the nodes: in %" PRId64
        " case%s a node of %s cores held more, as %s did when job %s began. Check whether the log "
        "counts threads, or nodes are oversubscribed; the saving is then understated.",
        count, count == 1 ? "" : "s", bt_node_cores(pool).text,
        bt_name(&nodes->names, first->machine), bt_name(&log->ids, first->job));
  return ok;
}

bool bt_measure_logged_use(const bt_logged_runs *runs, const bt_instance *log,
                           const bt_nodes *nodes, bt_pool *pool, bt_savings *savings) {
  bt_node_use *const use = &pool->use[BT_AS_LOGGED];
  if (!bt_find_machines_on(&runs->rows, log->count, NULL, &use->on))
    return false;
  for (const bt_machines_step *step = use->on.steps;
       step && step + 1 < use->on.steps + use->on.count; step++) {
    int64_t time = 0;
    if (__builtin_mul_overflow(step[1].time - step->time, step->machines, &time) ||
        __builtin_add_overflow(use->node_time, time, &use->node_time))
      use->node_time = INT64_MAX;
    use->peak_nodes = bt_max(use->peak_nodes, step->machines);
  }
  return notice_overloads(runs, log, nodes, &pool->instance, savings);
}

void bt_logged_runs_free(bt_logged_runs *runs) {
  bt_rows_free(&runs->rows);
  free(runs->cores);
}
