#include "schedule/events.h"

/*@ requires a: \valid_read(rows + event_row(a)) && \initialized(rows + event_row(a));
    requires b: \valid_read(rows + event_row(b)) && \initialized(rows + event_row(b));
    assigns \nothing;
    ensures exact: \result <==> precedes(rows, by_job, a, b);
*/
static bool precedes(const bt_row *rows, bool by_job, int32_t a, int32_t b) {
  if (bt_event_group(rows, by_job, a) != bt_event_group(rows, by_job, b))
    return bt_event_group(rows, by_job, a) < bt_event_group(rows, by_job, b);
  if (bt_event_time(rows, a) != bt_event_time(rows, b))
    return bt_event_time(rows, a) < bt_event_time(rows, b);
  return a < b;
}

bool bt_events_are_sorted(const bt_row *rows, bool by_job, const int32_t *order, int64_t first,
                          int64_t m) {
  /*@ loop invariant range: 0 <= at <= m - first;
      loop invariant sorted: rises(rows, by_job, order, first, m, at);
      loop assigns at;
      loop variant m - first - at;
  */
  for (int64_t at = 0; at < m - first; at++) {
    if (order[at] < first || order[at] >= m)
      return false;
    if (at > 0 && !precedes(rows, by_job, order[at - 1], order[at]))
      return false;
  }
  return true;
}
