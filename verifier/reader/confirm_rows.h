/* Confirms that rows, as unproved code has stored them, are those that the file denotes. */
#ifndef BT_READER_CONFIRM_ROWS_H
#define BT_READER_CONFIRM_ROWS_H

#include "reader/confirm_jobs.h"

/* In `ids`, the names of unknown jobs follow those of the n jobs. */
/*@ requires text: BT_READS_TEXT;
    requires rows: 0 <= m && BT_READABLE(rows, m);
    BT_NAMES_CONTRACT(ids);
    BT_NAMES_CONTRACT(machines);
    requires ids: are_distinct(ids) && names_jobs(ids, jobs_text, jobs_size, n);
    assigns \nothing;
    ensures rows_parsed: \result ==> denotes_rows(text, size, jobs_text, jobs_size, n, rows, m);
*/
bool bt_confirm_rows(const uint8_t *text, int64_t size, const bt_row *rows, int64_t m,
                     const bt_name_list *ids, const bt_name_list *machines)
    /*@ ghost (const uint8_t *jobs_text, int64_t jobs_size, int64_t n) */;

#endif
