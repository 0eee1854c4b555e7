/* The records of sacct --json, in the columns of sacct -P. */
#ifndef BT_IO_TABLE_SACCT_JSON_H
#define BT_IO_TABLE_SACCT_JSON_H

#include <jansson.h>
#include <stdbool.h>

/* Both take a record whose numbers are strings. */
bool bt_is_sacct_record(const json_t *record);
/* NULL means out of memory. */
json_t *bt_flat_sacct_record(const json_t *record);

#endif
