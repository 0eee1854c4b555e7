#include "improve/allowance.h"

#include "improve/constants.h"

#include <math.h>

enum { PROGRESS_STEPS = 1000 };

bt_allowance bt_allowance_for(int64_t entries, double deadline, const bt_monitor *monitor) {
  const double wanted = BT_LEAST_WORK + BT_WORK_PER_ENTRY * (double)entries;
  if (deadline == 0)
    return (bt_allowance){.monitor = monitor, .work = (int64_t)fmin(wanted, BT_MOST_WORK)};
  return (bt_allowance){.monitor = monitor,
                        .work = (int64_t)fmin(BT_DEADLINE_WORK_FACTOR * wanted, BT_ENDLESS_WORK),
                        .start = bt_seconds(),
                        .deadline = deadline};
}

void bt_allowance_end_early(bt_allowance *allowance, double seconds) {
  if (allowance->deadline != 0 && seconds > 0)
    allowance->deadline -= seconds;
}

bt_allowance bt_allowance_part(bt_allowance *whole, double share, double most) {
  const double work = fmin(most, share * (double)(whole->work - whole->spent));
  bt_allowance part = {.whole = whole, .monitor = whole->monitor, .work = (int64_t)work};
  if (whole->deadline != 0) {
    part.start = bt_seconds();
    part.deadline = part.start + share * fmax(0, whole->deadline - part.start);
  }
  return part;
}

const bt_allowance *bt_allowance_root(const bt_allowance *allowance) {
  while (allowance->whole)
    allowance = allowance->whole;
  return allowance;
}

void bt_spend(bt_allowance *allowance, int64_t work) {
  for (; allowance; allowance = allowance->whole)
    allowance->spent += work;
}

double bt_allowance_left(const bt_allowance *allowance) {
  const double work = (double)(allowance->work - allowance->spent);
  if (allowance->deadline == 0)
    return fmax(0, work);
  const bt_allowance *root = bt_allowance_root(allowance);
  /* A hundredth of a second at the nominal pace steadies the estimate at first. */
  const double now = bt_seconds();
  const double pace = ((double)root->spent + 1e7) / (now - root->start + 1e-2);
  return fmax(0, fmin(work, pace * (allowance->deadline - now)));
}

static double share_gone(const bt_allowance *allowance, double now) {
  if (allowance->spent >= allowance->work ||
      (allowance->deadline != 0 && now >= allowance->deadline))
    return 1;
  const double of_work = (double)allowance->spent / (double)allowance->work;
  if (allowance->deadline == 0)
    return of_work;
  return fmax(of_work, (now - allowance->start) / (allowance->deadline - allowance->start));
}

double bt_allowance_used(const bt_allowance *allowance) {
  if (bt_interrupted(allowance->monitor))
    return 1;
  const double now = allowance->deadline == 0 ? 0 : bt_seconds();
  for (const bt_allowance *level = allowance; level; level = level->whole)
    if (level->stage)
      bt_progress(level->monitor, level->stage, (int64_t)(share_gone(level, now) * PROGRESS_STEPS),
                  PROGRESS_STEPS);
  return share_gone(allowance, now);
}
