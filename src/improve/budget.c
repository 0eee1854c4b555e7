#include "improve/budget.h"

#include "improve/constants.h"

#include <math.h>

enum { PROGRESS_STEPS = 1000 };

bt_budget bt_budget_for(int64_t entries, double deadline, const bt_monitor *monitor) {
  const double wanted = BT_LEAST_WORK + BT_WORK_PER_ENTRY * (double)entries;
  if (deadline == 0)
    return (bt_budget){.monitor = monitor, .work = (int64_t)fmin(wanted, BT_MOST_WORK)};
  return (bt_budget){.monitor = monitor,
                     .work = (int64_t)fmin(BT_DEADLINE_WORK_FACTOR * wanted, BT_ENDLESS_WORK),
                     .start = bt_seconds(),
                     .deadline = deadline};
}

void bt_budget_end_early(bt_budget *budget, double seconds) {
  if (budget->deadline != 0 && seconds > 0)
    budget->deadline -= seconds;
}

bt_budget bt_budget_part(bt_budget *whole, double share, double most) {
  const double work = fmin(most, share * (double)(whole->work - whole->spent));
  bt_budget part = {.whole = whole, .monitor = whole->monitor, .work = (int64_t)work};
  if (whole->deadline != 0) {
    part.start = bt_seconds();
    part.deadline = part.start + share * fmax(0, whole->deadline - part.start);
  }
  return part;
}

const bt_budget *bt_budget_root(const bt_budget *budget) {
  while (budget->whole)
    budget = budget->whole;
  return budget;
}

void bt_spend(bt_budget *budget, int64_t work) {
  for (; budget; budget = budget->whole)
    budget->spent += work;
}

double bt_budget_left(const bt_budget *budget) {
  const double work = (double)(budget->work - budget->spent);
  if (budget->deadline == 0)
    return fmax(0, work);
  const bt_budget *root = bt_budget_root(budget);
  /* A hundredth of a second at the nominal pace steadies the estimate at first. */
  const double now = bt_seconds();
  const double pace = ((double)root->spent + 1e7) / (now - root->start + 1e-2);
  return fmax(0, fmin(work, pace * (budget->deadline - now)));
}

static double share_gone(const bt_budget *budget, double now) {
  if (budget->spent >= budget->work || (budget->deadline != 0 && now >= budget->deadline))
    return 1;
  const double of_work = (double)budget->spent / (double)budget->work;
  if (budget->deadline == 0)
    return of_work;
  return fmax(of_work, (now - budget->start) / (budget->deadline - budget->start));
}

double bt_budget_used(const bt_budget *budget) {
  if (bt_interrupted(budget->monitor))
    return 1;
  const double now = budget->deadline == 0 ? 0 : bt_seconds();
  for (const bt_budget *level = budget; level; level = level->whole)
    if (level->stage)
      bt_progress(level->monitor, level->stage, (int64_t)(share_gone(level, now) * PROGRESS_STEPS),
                  PROGRESS_STEPS);
  return share_gone(budget, now);
}
