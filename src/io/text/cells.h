/* Splits a row of a table into cells, by RFC 4180 with any delimiter. */
#ifndef BT_IO_TEXT_CELLS_H
#define BT_IO_TEXT_CELLS_H

#include "io/text/text.h"

enum { BT_DELIMITER_SIZE = 32 };

typedef struct {
  char delimiter;                         /* A space stands for any run of blanks. */
  bool literal_quotes;                    /* As sacct writes them. */
  char long_delimiter[BT_DELIMITER_SIZE]; /* If not empty, it is the delimiter. */
} bt_dialect;

/* A zeroed row is ready for use. Its cells are valid until the text's next line. */
typedef struct {
  bt_substring *cells; /* Blanks outside quotes are trimmed. */
  int64_t count, room;
  bool has_quotes;
  bool malformed; /* Text follows a closing quote, or a quote is left open. */
  char *unquoted;
  int64_t unquoted_room;
} bt_cells;

/* The delimiter is not empty, and is shorter than BT_DELIMITER_SIZE. */
bt_dialect bt_dialect_of(bt_substring delimiter);

/* False means out of memory. */
bool bt_cells_add(bt_cells *row, bt_substring cell);

/* A quoted cell may go on in the following lines of `text`, unless that is NULL. */
bt_status bt_split(bt_cells *row, bt_substring line, bt_dialect dialect, bt_text *text,
                   bt_error *error);
/* A shortcut for the usual row. It takes the text's next line only if that has been read already,
   is not empty, has `width` cells, and is ASCII with no blank, quote or '#'. */
bool bt_split_plain_line(bt_cells *row, bt_text *text, char delimiter, int64_t width);

void bt_cells_free(bt_cells *row);

#endif
