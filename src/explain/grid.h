/* An explanation as text: a grid of jobs by slots, and the reasons under it. */
#ifndef BT_EXPLAIN_GRID_H
#define BT_EXPLAIN_GRID_H

#include "explain/explanation.h"

#include <stdio.h>

enum { BT_USUAL_COLUMNS = 80 };

/* The grid is cut into parts that fit so many columns. */
void bt_print_explanation(FILE *stream, const bt_explanation *explanation, int columns);

#endif
