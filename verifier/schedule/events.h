/* The starts and ends of rows, and the check that someone else has sorted them. */
#ifndef BT_VERIFIER_SCHEDULE_EVENTS_H
#define BT_VERIFIER_SCHEDULE_EVENTS_H

#include "model.h"
#include "schedule/events.acsl"

#include <stdbool.h>

/*@ terminates \true;
    assigns \nothing;
    ensures row: \result == event_row(event);
*/
static inline int32_t bt_event_row(int32_t event) {
  return event < 0 ? -1 - event : event;
}

/*@ requires readable: \valid_read(rows + event_row(event)) &&
      \initialized(rows + event_row(event));
    terminates \true;
    assigns \nothing;
    ensures time: \result == event_time(rows, event);
*/
static inline int64_t bt_event_time(const bt_row *rows, int32_t event) {
  /* Reading both avoids a branch, which would keep the processor from fetching rows ahead. */
  const bt_row *const row = rows + bt_event_row(event);
  const int64_t start = row->start;
  const int64_t end = row->end;
  return event < 0 ? end : start;
}

/*@ requires readable: \valid_read(rows + event_row(event)) &&
      \initialized(rows + event_row(event));
    terminates \true;
    assigns \nothing;
    ensures group: \result == event_group(rows, by_job, event);
*/
static inline int64_t bt_event_group(const bt_row *rows, bool by_job, int32_t event) {
  return by_job ? rows[bt_event_row(event)].job : rows[bt_event_row(event)].machine;
}

/*@ requires rows: BT_READABLE(rows, m);
    requires range: -m <= first <= 0 && m <= BT_MAX_ROWS;
    requires order: BT_READABLE(order, m - first);
    terminates \true;
    assigns \nothing;
    ensures exact: \result <==> is_sorted(rows, by_job, order, first, m);
*/
bool bt_events_are_sorted(const bt_row *rows, bool by_job, const int32_t *order, int64_t first,
                          int64_t m);

#endif
