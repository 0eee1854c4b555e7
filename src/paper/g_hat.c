/* Algorithm Ĝ (Section 4), which is online and 3/2-competitive in the huge-tiny case. Its set Ŷ
   holds only the unscheduled huge jobs that have arrived. */
#include "paper/paper.h"

void bt_paper_g_hat(bt_timetable *table) {
  for (int64_t t = table->horizon.start; t < table->horizon.end; t++)
    bt_paper_timeslot(table, t, t);
}
