/* Algorithm G (Section 4), which is optimal in the huge-tiny case. Its set Y holds every
   unscheduled huge job, even one that has yet to arrive. */
#include "paper/paper.h"

void bt_paper_g(bt_timetable *table) {
  for (int64_t t = table->horizon.start; t < table->horizon.end; t++)
    bt_paper_timeslot(table, t, table->horizon.end);
}
