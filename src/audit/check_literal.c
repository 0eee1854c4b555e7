#include "audit/check_literal.h"

#include "base/memory.h"
#include "paper/paper.h"
#include "solve/check_rows.h"

#include <inttypes.h>

/* Jobs times slots times the larger of the two: well under a second. */
static const int64_t most_steps = 200000000;

static bool is_small(const bt_job *jobs, int64_t n) {
  int64_t start = INT64_MAX;
  int64_t end = INT64_MIN;
  for (int64_t j = 0; j < n; j++)
    if (jobs[j].processing > 0) {
      start = bt_min(start, jobs[j].arrival);
      end = bt_max(end, jobs[j].deadline);
    }
  const int64_t slots = start < end ? end - start : 0;
  return slots <= BT_LITERAL_SLOTS && n <= BT_LITERAL_JOBS &&
         n * slots * bt_max(n, slots) <= most_steps;
}

static bool runs_a_job(const bt_timetable *table, int64_t t) {
  for (int64_t j = 0; j < table->n; j++)
    if (bt_is_scheduled(table, j, t))
      return true;
  return false;
}

static void compare_timings(const bt_timetable *literal, const bt_timetable *of_rows,
                            const bt_fast_schedule *fast, bt_finding *findings) {
  for (int64_t t = literal->horizon.start; t < literal->horizon.end; t++) {
    const bool open = runs_a_job(of_rows, t);
    if (open != (bt_timeslot_at(literal, t)->kind != BT_CLOSED_SLOT))
      bt_find_violation(findings, BT_CLAIM_LITERAL,
                        "%s %s slot %" PRId64 ", and the literal version does not", fast->name,
                        open ? "opens" : "closes", t);
  }
  if (fast->huge_tiny_time != bt_huge_tiny_cost(literal))
    bt_find_violation(findings, BT_CLAIM_LITERAL,
                      "%s has a huge-tiny cost of %" PRId64 ", and the literal version %" PRId64,
                      fast->name, fast->huge_tiny_time, bt_huge_tiny_cost(literal));
}

/* Ties between huge jobs may give the two timings different jobs in a slot, so the literal FFD
   packs the fast timing. */
static bt_status compare_packings(const bt_timetable *of_rows, int64_t capacity,
                                  const bt_fast_schedule *fast, bt_finding *findings,
                                  bt_error *error) {
  bt_rows rows = {0};
  bt_schedule_report report = {0};
  const bt_status status =
      bt_pack_timetable(of_rows, capacity, &rows)
          ? bt_check_rows(of_rows->jobs, of_rows->n, capacity, &rows, &report, error)
          : bt_fail_memory(error);
  bt_rows_free(&rows);
  if (status == BT_OK && (!report.feasible || report.busy_time != fast->busy_time))
    bt_find_violation(findings, BT_CLAIM_LITERAL,
                      "%s costs %" PRId64 ", and the literal FFD %" PRId64 " on the same timing",
                      fast->name, fast->busy_time, report.busy_time);
  return status;
}

bt_status bt_check_literal(const bt_job *jobs, int64_t n, int64_t capacity,
                           const bt_fast_schedule *fast, bt_finding *findings, bt_error *error) {
  if (!is_small(jobs, n))
    return BT_OK;
  bt_timetable literal = {0};
  bt_timetable of_rows = {0};
  bt_status status = bt_timetable_new(jobs, n, capacity / 2, &literal, error);
  if (status == BT_OK)
    status = bt_timetable_new(jobs, n, capacity / 2, &of_rows, error);
  if (status == BT_OK) {
    (fast->algorithm == BT_ONLINE ? bt_paper_g_hat : bt_paper_g)(&literal);
    for (int64_t r = 0; r < fast->rows->count; r++)
      for (int64_t t = fast->rows->rows[r].start; t < fast->rows->rows[r].end; t++)
        bt_schedule_in(&of_rows, fast->rows->rows[r].job, t);
    bt_find(findings, BT_CLAIM_LITERAL, BT_FINDING_HOLDS);
    compare_timings(&literal, &of_rows, fast, findings);
    status = compare_packings(&of_rows, capacity, fast, findings, error);
  }
  bt_timetable_free(&literal);
  bt_timetable_free(&of_rows);
  return status;
}
