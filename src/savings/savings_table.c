#include "savings/savings_table.h"

#include "base/grouped.h"

#include <math.h>
#include <stdio.h>

enum { NAME, HOURS, SHARE, PEAK, MOVES, COST, SAVED };

static void put(char *cell, const char *text) {
  (void)snprintf(cell, BT_CELL_SIZE, "%s", text);
}

/* Small amounts keep their decimals. */
static void put_amount(char *cell, double amount, double largest, int places) {
  if (largest < 1000 || fabs(amount) > 1e18)
    (void)snprintf(cell, BT_CELL_SIZE, fabs(amount) > 1e18 ? "%.*e" : "%.*f", places, amount);
  else
    put(cell, bt_grouped(llround(amount)).text);
}

bt_savings_table bt_table_of_savings(const bt_savings *savings, double price) {
  bt_savings_table table = {
      .cells = {{"", "node-hours", "saved", "peak nodes", "moves", "cost", "money saved"}},
      .columns = price < 0 ? COST : BT_TABLE_COLUMNS};
  const int64_t logged = savings->use[BT_AS_LOGGED].node_time;
  const double logged_hours = bt_node_hours(savings, logged);
  for (int kind = 0; kind <= BT_SCHEDULE_KINDS; kind++) {
    char(*const cells)[BT_CELL_SIZE] = table.cells[kind + 1];
    const bt_node_use *const use = kind < BT_SCHEDULE_KINDS ? &savings->use[kind] : NULL;
    const int64_t time = use ? use->node_time : savings->lower_bound;
    const double hours = bt_node_hours(savings, time);
    const bool is_estimate = kind == BT_AS_LOGGED && !savings->logged_is_measured;
    put(cells[NAME], is_estimate ? "as logged (estimate)"
                     : use       ? bt_schedule_kind_names[kind]
                                 : "lower bound");
    put_amount(cells[HOURS], hours, logged_hours, logged_hours < 10 ? 3 : 1);
    put_amount(cells[COST], hours * price, logged_hours * price, 2);
    if (use)
      put(cells[PEAK], bt_grouped(use->peak_nodes).text);
    if (kind == BT_AS_LOGGED)
      continue;
    (void)snprintf(cells[SHARE], BT_CELL_SIZE, "%.1f%%", 100 * bt_share_saved(logged, time));
    put_amount(cells[SAVED], (logged_hours - hours) * price, logged_hours * price, 2);
    if (use)
      put(cells[MOVES], bt_grouped(use->migrations + use->preemptions).text);
  }
  return table;
}
