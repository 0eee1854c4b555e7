#include "support/oracles.h"

#include "paper/paper.h"

#include <stdlib.h>

bt_literal_timing bt_literal_greedy(const bt_job *jobs, int64_t n, int64_t capacity, bool online) {
  bt_timetable table;
  bt_error error;
  if (bt_timetable_new(jobs, n, capacity / 2, &table, &error) != BT_OK)
    abort();
  (online ? bt_paper_g_hat : bt_paper_g)(&table);
  bt_literal_timing timing = {0, bt_huge_tiny_cost(&table)};
  for (int64_t t = table.horizon.start; t < table.horizon.end; t++)
    if (bt_timeslot_at(&table, t)->kind != BT_CLOSED_SLOT)
      timing.open |= bt_slots_between(t, t + 1);
  bt_timetable_free(&table);
  return timing;
}
