/* The rows of sacct, which quotes nothing: free text may hold the delimiter or a line break, and
   without -P the columns have fixed widths. Files that were joined repeat the header. */
#ifndef BT_IO_TABLE_SACCT_ROWS_H
#define BT_IO_TABLE_SACCT_ROWS_H

#include "io/table/table.h"

/* Completes the shape, while the table's row is its header. */
void bt_note_sacct_header(bt_table *table);

/* As bt_split into the table's row, which is left with no cells if the line is no row. */
bt_status bt_split_sacct_row(bt_table *table, bt_substring line, bt_error *error);

#endif
