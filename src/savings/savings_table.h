/* The table of `savings`, as cells of text, for the terminal and the page alike. */
#ifndef BT_SAVINGS_SAVINGS_TABLE_H
#define BT_SAVINGS_SAVINGS_TABLE_H

#include "savings/savings_result.h"

enum { BT_TABLE_ROWS = 2 + BT_SCHEDULE_KINDS, BT_TABLE_COLUMNS = 7, BT_CELL_SIZE = 40 };

/* The first row is the head, and the last the bound. */
typedef struct {
  char cells[BT_TABLE_ROWS][BT_TABLE_COLUMNS][BT_CELL_SIZE];
  int columns;
} bt_savings_table;

/* `price` is that of a node-hour, or negative for no columns of money. */
bt_savings_table bt_table_of_savings(const bt_savings *savings, double price);

#endif
