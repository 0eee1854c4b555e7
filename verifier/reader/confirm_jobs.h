/* Confirms that jobs, as unproved code has stored them, are those that the file denotes. */
#ifndef BT_READER_CONFIRM_JOBS_H
#define BT_READER_CONFIRM_JOBS_H

#include "reader/csv_lines.h"
#include "reader/name_list.h"

/*@ predicate names_jobs(bt_name_list *ids, BT_TEXT, integer n) =
      n <= ids->count && \forall integer j; 0 <= j < n ==> listed_name(ids, j) == job_name(text, size, j);

    // On the scale, a machine holds `room`. The option, if it has any text, overrides the file.
    predicate is_room(BT_TEXT, uint8_t *option, integer option_size, integer scale, integer room) =
      0 < scale && 0 < room && \exists integer numerator, denominator;
        (option_size > 0 ? spells_ratio(option, 0, option_size, numerator, denominator)
                         : states_capacity(text, size, numerator, denominator)) &&
        0 < denominator && room * denominator == numerator * scale;
*/

/* The capacity on that scale, or a negative number. */
/*@ requires text: BT_READS_TEXT;
    requires option: 0 <= option_size && BT_READABLE(option, option_size);
    assigns \nothing;
    ensures \result < 0 || is_room(text, size, option, option_size, scale, \result);
*/
int64_t bt_scaled_capacity(const uint8_t *text, int64_t size, const uint8_t *option,
                           int64_t option_size, int64_t scale);

/*@ requires text: BT_READS_TEXT;
    requires jobs: 0 <= n && BT_READABLE(jobs, n) && 0 < scale && 0 < room;
    requires whole: whole != \null ==> BT_READABLE(whole, n);
    BT_NAMES_CONTRACT(ids);
    assigns \nothing;
    ensures jobs_parsed: \result ==> denotes_jobs(text, size, scale, room, huge_tiny != 0, jobs, whole, n);
    ensures ids: \result ==> are_distinct(ids) && names_jobs(ids, text, size, n);
*/
bool bt_confirm_jobs(const uint8_t *text, int64_t size, int64_t scale, int64_t room, bool huge_tiny,
                     const bt_job *jobs, const int64_t *whole, int64_t n, const bt_name_list *ids);

#endif
