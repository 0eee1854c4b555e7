/* A delimited table of jobs or runs: its header, whatever stands above that, and its rows. */
#ifndef BT_IO_TABLE_TABLE_H
#define BT_IO_TABLE_TABLE_H

#include "io/table/columns.h"

enum { BT_CAPACITY_TEXT_SIZE = 96 };

/* The capacity as a file states it. A line of 0 means that it does not. */
typedef struct {
  char text[BT_CAPACITY_TEXT_SIZE];
  int64_t line;
} bt_stated_capacity;

typedef struct {
  bt_input *input;
  bt_dialect dialect;
  bt_columns columns;
  int64_t width, named_width, needed_width; /* Up to the last cell, name, and column in use. */
  bt_stated_capacity capacity;
  bt_cells row; /* It has no cells after the last row. */
  int64_t row_count;
  bool is_previewing, told_of_short_rows, told_of_hash;
} bt_table;

/* Reads up to the first row. Free table->row whatever the status. */
bt_status bt_table_open(bt_table *table, bt_input *input, bt_error *error);

/* Passes over comments and empty rows. A row that it accepts has every column in use. */
bt_status bt_table_next(bt_table *table, bt_error *error);

static inline bool bt_table_has(const bt_table *table, bt_field field) {
  return table->columns.place[field] != BT_NO_COLUMN;
}

static inline bt_substring bt_table_cell(const bt_table *table, bt_field field) {
  return table->row.cells[table->columns.place[field]];
}

/* The name in a cell, without the apostrophe that escapes it. */
bt_status bt_table_name(const bt_table *table, bt_field field, bt_substring *name, bt_error *error);

/* Takes note of the capacity, if the line states one. */
bt_status bt_table_note_capacity(bt_table *table, bt_substring line, bt_error *error);
bt_status bt_state_capacity(const bt_input *input, bt_substring text, bt_stated_capacity *capacity,
                            bt_error *error);

#endif
