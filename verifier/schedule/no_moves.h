/* Decides whether each job runs in one stretch, on one machine. */
#ifndef BT_VERIFIER_SCHEDULE_NO_MOVES_H
#define BT_VERIFIER_SCHEDULE_NO_MOVES_H

#include "constraints.acsl"
#include "schedule/events.acsl"

/*@ requires rows: are_in_range(rows, m);
    requires one_copy: \forall integer j, t; copies(rows, m, j, t) <= 1;
    requires readable: BT_READABLE(rows, m) && BT_READABLE(order, m);
    requires sorted: is_sorted(rows, 1, order, 0, m);
    terminates \true;
    assigns \nothing;
    ensures no_moves_exact: \result <==> never_moves(rows, m);
*/
bool bt_never_moves(const bt_row *rows, int64_t m, const int32_t *order);

#endif
