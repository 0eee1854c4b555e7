/* Decides a schedule under its constraints. */
#ifndef BT_VERDICT_SCHEDULE_VERDICT_H
#define BT_VERDICT_SCHEDULE_VERDICT_H

#include "verdict/verdict.h"

typedef struct bt_schedule_figures {
  bt_schedule_verdict verdict;
  int64_t busy_time; /* Without whole machines. */
  int64_t peak_machines;
} bt_schedule_figures;

/*@ predicate has_right_hints(bt_evidence *e) =
      0 <= e->m <= BT_MAX_ROWS && 0 <= e->hints.period_count <= BT_MAX_ROWS &&
      is_sorted(e->rows, 1, e->hints.by_job, 0, e->m) &&
      is_sorted(e->rows, 0, e->hints.by_machine, -e->m, e->m) &&
      show_peak(BT_WHOLE(e), e->rows, e->m, e->hints.by_machine, e->hints.sizes, e->hints.periods,
                e->hints.period_count, e->hints.by_time);
*/

/*@ BT_EVIDENCE_CONTRACT;
    requires is_instance(e->jobs, e->n, e->capacity) && e->has_schedule != 0;
    assigns \nothing;
    ensures constraints_sound: \result.verdict == BT_FEASIBLE ==> is_allowed(e) &&
      \result.busy_time == busy_time(e->rows, e->m) &&
      is_peak(BT_WHOLE(e), e->rows, e->m, \result.peak_machines);
    ensures constraints_complete: \result.verdict == BT_INFEASIBLE ==> !is_allowed(e);
    ensures constraints_decided: has_right_hints(e) ==>
      \result.verdict == BT_FEASIBLE || \result.verdict == BT_INFEASIBLE;
*/
bt_schedule_figures bt_decide_schedule(const bt_evidence *e);

#endif
