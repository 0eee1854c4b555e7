#include "events.h"

/*@ requires rows: are_readable_rows(rows, m);
    requires events: -m <= a < m && -m <= b < m;
    assigns \nothing;
    ensures exact: \result <==> precedes(rows, by_job, a, b);
*/
static bool precedes(const bt_row *rows, bool by_job, int32_t a,
                     int32_t b) /*@ ghost (int64_t m) */ {
  const int64_t group_a = bt_event_group(rows, by_job, a);
  const int64_t group_b = bt_event_group(rows, by_job, b);
  const int64_t time_a = bt_event_time(rows, a);
  const int64_t time_b = bt_event_time(rows, b);
  if (group_a != group_b)
    return group_a < group_b;
  return time_a < time_b || (time_a == time_b && a < b);
}

bool bt_events_are_sorted(const bt_row *rows, bool by_job, const int32_t *order, int64_t first,
                          int64_t m) {
  /*@ loop invariant range: 0 <= at <= m - first;
      loop invariant events: \forall integer p; 0 <= p < at ==> first <= order[p] < m;
      loop invariant sorted: \forall integer p, q; 0 <= p < q < at ==>
        precedes(rows, by_job, order[p], order[q]);
      loop assigns at;
      loop variant m - first - at;
  */
  for (int64_t at = 0; at < m - first; at++) {
    if (order[at] < first || order[at] >= m)
      return false;
    if (at > 0 && !precedes(rows, by_job, order[at - 1], order[at]) /*@ ghost (m) */)
      return false;
  }
  return true;
}
