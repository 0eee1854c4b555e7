/* What is wrong or doubtful in a header. */
#ifndef BT_IO_TABLE_COLUMN_MESSAGES_H
#define BT_IO_TABLE_COLUMN_MESSAGES_H

#include "io/table/columns.h"

/* Fails if a field is missing, or has two columns. */
bt_status bt_check_columns(const bt_input *input, const bt_columns *columns, const bt_cells *header,
                           bt_error *error);

/* Gives notice of names that were guessed at or seem misspelt, and of a column of capacities, which is not read. */
void bt_notice_columns(const bt_input *input, const bt_columns *columns, const bt_cells *header);

#endif
