/* The account of the rows that a reader of jobs left out. */
#ifndef BT_IO_SKIPPED_ROWS_H
#define BT_IO_SKIPPED_ROWS_H

#include "base/file_facts.h"
#include "io/input.h"

typedef struct {
  int64_t count[BT_FAULT_COUNT], first_line[BT_FAULT_COUNT];
  bt_error first_error; /* Of a row that --skip-invalid dropped, or empty. */
} bt_skipped_rows;

/* Gives notice of them, by reason. It fails if they leave nothing that the user can have meant. */
bt_status bt_report_skipped_rows(const bt_skipped_rows *skipped, const bt_file_facts *facts,
                                 const bt_input *input, int64_t kept, bool has_capacity,
                                 bt_error *error);

/* Gives notice of `count` rows that were skipped for one reason. */
void bt_notice_skipped(const bt_monitor *monitor, const char *name, int64_t count,
                       const char *reason, int64_t first_line);

/* Of the work, from 0 to 1, and as "12.5%" or "under 0.1%". */
double bt_skipped_share(const bt_file_facts *facts);
bt_fraction_text bt_show_skipped_share(const bt_file_facts *facts);

#endif
