/* Delimiters other than the usual few, as sacct --delimiter allows. In each dialect here, a
   delimiter of 0 means none. */
#ifndef BT_IO_TABLE_DELIMITER_H
#define BT_IO_TABLE_DELIMITER_H

#include "io/text/cells.h"

/* From the value of --delimiter, which may be NULL. */
bt_status bt_given_delimiter(const char *text, bt_dialect *dialect, bt_error *error);

/* That of a header which is nothing but words with the same unusual marks between them. */
bt_dialect bt_unusual_delimiter(bt_substring header);

/* The likeliest for a row of so many cells. There always is one. */
bt_dialect bt_delimiter_of_row(bt_substring line, int64_t cells);

/* Whether one more follows so many cells, as sacct -p writes. */
bool bt_has_closing_delimiter(bt_substring line, bt_dialect dialect, int64_t cells);

#endif
