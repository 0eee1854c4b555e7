#include "verdict/schedule_verdict.h"

#include "schedule/no_moves.h"
#include "schedule/schedule.h"

#define WITHOUT_FIGURES(verdict) ((bt_schedule_figures){verdict, 0, 0})

bt_schedule_figures bt_decide_schedule(const bt_evidence *e) {
  const bt_schedule_hints *const hints = &e->hints;
  const int64_t m = e->m, limit = e->constraints.machines;
  if (m < 0 || m > BT_MAX_ROWS || hints->period_count < 0 || hints->period_count > BT_MAX_ROWS)
    return WITHOUT_FIGURES(BT_UNDECIDED);
  const int64_t busy = 0 + bt_check_schedule(e->jobs, e->n, e->capacity, e->rows, m, hints->by_job,
                                             hints->by_machine);
  if (busy < 0)
    return WITHOUT_FIGURES(busy == BT_SCHEDULE_VIOLATION ? BT_INFEASIBLE : BT_UNDECIDED);
  if (e->constraints.no_moves && !bt_never_moves(e->rows, m, hints->by_job))
    return WITHOUT_FIGURES(BT_INFEASIBLE);
  const int64_t peak =
      0 + bt_find_peak(e->constraints.whole_machines, e->rows, m, hints->by_machine, hints->sizes,
                       hints->periods, hints->period_count,
                       hints->by_time) /*@ ghost (e->jobs, e->n, e->capacity) */;
  if (peak == BT_PEAK_UNKNOWN)
    return WITHOUT_FIGURES(BT_UNDECIDED);
  if (limit != 0 && peak > limit)
    return WITHOUT_FIGURES(BT_INFEASIBLE);
  return (bt_schedule_figures){BT_FEASIBLE, busy, peak};
}
