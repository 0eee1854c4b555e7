/* Finds the fields of jobs or of a schedule among the names in a header. */
#ifndef BT_IO_TABLE_COLUMNS_H
#define BT_IO_TABLE_COLUMNS_H

#include "io/input.h"
#include "io/text/cells.h"

typedef enum { BT_TABLE_OF_JOBS, BT_TABLE_OF_SACCT, BT_TABLE_OF_RUNS } bt_table_kind;

enum { BT_NO_COLUMN = -1 };

typedef struct {
  bt_table_kind kind;
  int64_t place[BT_FIELD_COUNT];     /* BT_NO_COLUMN for a field that is absent or not needed. */
  int64_t second[BT_FIELD_COUNT];    /* A second column with as good a name. */
  int64_t step_column, state_column; /* JobID and State, whatever sacct's fields come from. */
  int64_t node_column;
  bool is_guess[BT_FIELD_COUNT]; /* Its name, such as "weight", could mean something else. */
  int recognised;                /* How many fields a name matched. */
  bt_field missing;              /* BT_FIELD_COUNT if the columns are enough. */
} bt_columns;

/* The place that "#3" stands for, or BT_NO_COLUMN for any other text. */
int64_t bt_column_number(const char *name);

/* With `named` false, the cells are data, and only columns given by number count. */
bt_columns bt_match_columns(const bt_input *input, const bt_cells *header, bool named);

/* Fails if a field is missing, or has two columns. */
bt_status bt_check_columns(const bt_input *input, const bt_columns *columns, const bt_cells *header,
                           bt_error *error);

/* Gives notice of names that were guessed at, and of a column of capacities, which is not read. */
void bt_notice_columns(const bt_input *input, const bt_columns *columns, const bt_cells *header);

#endif
