/* What a cluster's log shows, and what other schedules of its jobs would have cost. Times are in
   the log's unit, which `file` describes, and include the whole nodes of wide jobs. */
#ifndef BT_SAVINGS_SAVINGS_RESULT_H
#define BT_SAVINGS_SAVINGS_RESULT_H

#include "base/error.h"
#include "base/instance.h"
#include "driver/verify.h"
#include "io/values/fraction.h"
#include "place/machines_on.h"

typedef enum { BT_AS_LOGGED, BT_WITHOUT_MOVES, BT_WITH_MOVES, BT_SCHEDULE_KINDS } bt_schedule_kind;

/* "as logged", "without moves" and "with moves". */
extern const char *const bt_schedule_kind_names[BT_SCHEDULE_KINDS];

typedef struct {
  int64_t node_time, peak_nodes;
  int64_t migrations, preemptions; /* The moves. Both are 0 as logged. */
  int64_t peak_bound; /* What every schedule of this kind needs, in a pool of known size. */
  bt_machines_on on;
} bt_node_use;

/* The nodes of one size. */
typedef struct {
  int64_t nodes; /* 0 if not known; the schedules then have no limit. */
  bt_node_use use[BT_SCHEDULE_KINDS];
  int64_t lower_bound;
  /* What busytime-verify needs to confirm the figures. There are no rows as logged. */
  bt_instance instance; /* Its capacity is a node's cores. */
  bt_rows rows[BT_SCHEDULE_KINDS];
  bt_certificate certificate;
} bt_pool;

/* A zeroed result is empty. */
typedef struct {
  int64_t jobs;
  bt_file_facts file;
  bool logged_is_measured; /* Else the log names no nodes, and FFD packs the logged timing. */
  /* Sums over the pools. Pools may peak at different times, so a peak can exceed every step. */
  bt_node_use use[BT_SCHEDULE_KINDS];
  int64_t lower_bound;
  int64_t nodes;  /* 0 if not known. */
  bt_pool *pools; /* Largest nodes first. */
  int64_t pool_count;
  bt_error *notices; /* What a reader must know of these figures, in whole sentences. */
  int64_t notice_count, notice_room;
} bt_savings;

/* What every figure assumes. */
extern const char *const bt_savings_assumptions[4];

/* False means out of memory. */
bool bt_savings_notice(bt_savings *savings, const char *format, ...)
    __attribute__((format(printf, 2, 3)));

void bt_savings_free(bt_savings *savings);

/* The cores of one node of a pool, in the unit of the log. */
bt_fraction_text bt_node_cores(const bt_instance *pool);

/* A log whose unit is not known is taken to be in seconds. */
double bt_node_hours(const bt_savings *savings, int64_t node_time);
/* Of the logged time: 0.25 for a quarter less, and negative for more. */
double bt_share_saved(int64_t logged_time, int64_t node_time);

#endif
