/* FFD (Sections 1 and 3), and its use on the jobs of each timeslot (Section 5). */
#include "paper/paper.h"

#include "base/memory.h"

#include <stdlib.h>

static int taller_first(const void *left, const void *right) {
  const bt_paper_item *const a = left, *const b = right;
  if (a->height != b->height)
    return a->height > b->height ? -1 : 1;
  return (a->job > b->job) - (a->job < b->job);
}

int64_t bt_first_fit_decreasing(bt_paper_item *items, int64_t count, int64_t capacity,
                                int64_t *loads) {
  qsort(items, (size_t)count, sizeof *items, taller_first);
  int64_t bins = 0;
  for (bt_paper_item *item = items; item < items + count; item++) {
    item->bin = 0;
    while (item->bin < bins && loads[item->bin] + item->height > capacity)
      item->bin++;
    if (item->bin == bins)
      loads[bins++] = 0;
    loads[item->bin] += item->height;
  }
  return bins;
}

/* A job that stays in its bin lengthens its last row, whose number is one less than last[job]. */
static bool add_slot(bt_rows *rows, int64_t *last, const bt_paper_item *item, int64_t t) {
  bt_row *const row = last[item->job] ? &rows->rows[last[item->job] - 1] : NULL;
  if (row && row->end == t && row->machine == item->bin) {
    row->end++;
    return true;
  }
  last[item->job] = rows->count + 1;
  return bt_rows_add(rows, (bt_row){item->job, item->bin, t, t + 1});
}

bool bt_pack_timetable(const bt_timetable *table, int64_t capacity, bt_rows *rows) {
  bt_paper_item *const items = BT_NEW(bt_paper_item, table->n);
  int64_t *const loads = BT_NEW(int64_t, table->n);
  int64_t *const last = BT_NEW(int64_t, table->n);
  bool ok = items && loads && last;
  for (int64_t t = table->horizon.start; ok && t < table->horizon.end; t++) {
    int64_t count = 0;
    for (int64_t j = 0; j < table->n; j++)
      if (bt_is_scheduled(table, j, t))
        items[count++] = (bt_paper_item){.job = j, .height = table->jobs[j].height};
    bt_first_fit_decreasing(items, count, capacity, loads);
    for (int64_t i = 0; ok && i < count; i++)
      ok = add_slot(rows, last, &items[i], t);
  }
  free(items);
  free(loads);
  free(last);
  return ok;
}
