/* The starts and ends of rows, and the check that someone else has sorted them. */
#ifndef BT_VERIFIER_EVENTS_H
#define BT_VERIFIER_EVENTS_H

#include "events.acsl"
#include "model.h"

#include <stdbool.h>

/*@ terminates \true;
    assigns \nothing;
    ensures row: \result == event_row(event);
*/
static inline int32_t bt_event_row(int32_t event) {
  return event < 0 ? -1 - event : event;
}

/*@ requires readable: \valid_read(rows + event_row(event)) && \initialized(rows + event_row(event));
    terminates \true;
    assigns \nothing;
    ensures time: \result == event_time(rows, event);
*/
static inline int64_t bt_event_time(const bt_row *rows, int32_t event) {
  return event < 0 ? rows[bt_event_row(event)].end : rows[event].start;
}

/*@ requires readable: \valid_read(rows + event_row(event)) && \initialized(rows + event_row(event));
    terminates \true;
    assigns \nothing;
    ensures group: \result == event_group(rows, by_job, event);
*/
static inline int64_t bt_event_group(const bt_row *rows, bool by_job, int32_t event) {
  return by_job ? rows[bt_event_row(event)].job : rows[bt_event_row(event)].machine;
}

/*@ requires rows: are_readable_rows(rows, m);
    requires first: -m <= first <= 0;
    requires order: is_readable_order(order, m - first);
    terminates \true;
    assigns \nothing;
    ensures exact: \result <==> is_sorted(rows, by_job, order, first, m);
*/
bool bt_events_are_sorted(const bt_row *rows, bool by_job, const int32_t *order, int64_t first,
                          int64_t m);

#endif
