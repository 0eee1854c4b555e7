/* What a log shows of a pool: a node is on while it has a job. */
#ifndef BT_SAVINGS_LOGGED_USE_H
#define BT_SAVINGS_LOGGED_USE_H

#include "savings/nodes.h"
#include "savings/savings_result.h"

/* A zeroed one is empty. */
typedef struct {
  bt_rows rows;   /* Of the log's jobs, on nodes. */
  int64_t *cores; /* For each row, the least that the job had on that node. */
  int64_t room;
} bt_logged_runs;

/* In both, false means out of memory. */
bool bt_add_logged_run(bt_logged_runs *runs, bt_row row, int64_t cores);

/* Sets the pool's use as logged, and gives a notice if a node held more cores than it has. */
bool bt_measure_logged_use(const bt_logged_runs *runs, const bt_instance *log,
                           const bt_nodes *nodes, bt_pool *pool, bt_savings *savings);

void bt_logged_runs_free(bt_logged_runs *runs);

#endif
