/* JSON records as the rows of a table, whose header is the keys of the first. */
#ifndef BT_IO_TABLE_JSON_ROWS_H
#define BT_IO_TABLE_JSON_ROWS_H

#include "io/table/table.h"
#include "io/text/json_records.h"

/* As bt_table_open and bt_table_next. */
bt_status bt_open_json_rows(bt_table *table, bt_error *error);
bt_status bt_next_json_row(bt_table *table, bt_error *error);

/* NULL is allowed. */
void bt_json_rows_free(bt_json_rows *rows);

#endif
