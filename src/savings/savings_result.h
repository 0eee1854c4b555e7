/* What a cluster's log shows, and what other schedules of its jobs would have cost. Times are in
   the log's unit, which `file` describes, and include the whole nodes of wide jobs. */
#ifndef BT_SAVINGS_SAVINGS_RESULT_H
#define BT_SAVINGS_SAVINGS_RESULT_H

#include "base/instance.h"
#include "driver/verify.h"

typedef enum { BT_AS_LOGGED, BT_WITHOUT_MOVES, BT_WITH_MOVES, BT_SCHEDULE_KINDS } bt_schedule_kind;

/* "as logged", "without moves" and "with moves". */
extern const char *const bt_schedule_kind_names[BT_SCHEDULE_KINDS];

/* So many nodes are on from `time` until the next step. */
typedef struct {
  int64_t time, nodes;
} bt_nodes_step;

typedef struct {
  int64_t node_time, peak_nodes;
  int64_t migrations, preemptions; /* The moves. Both are 0 as logged. */
  bt_nodes_step *steps;            /* Times rise strictly, and the last step has 0 nodes. */
  int64_t step_count, step_room;
} bt_node_use;

/* The nodes of one size. */
typedef struct {
  int64_t cores; /* Of a node, in the units of the instance's heights. */
  int64_t nodes; /* 0 if not known; the schedules then have no limit. */
  bt_node_use use[BT_SCHEDULE_KINDS];
  int64_t lower_bound;
  /* What busytime-verify needs to confirm the figures. There are no rows as logged. */
  bt_instance instance;
  bt_rows rows[BT_SCHEDULE_KINDS];
  bt_certificate certificate;
} bt_pool;

typedef enum {
  BT_NOTICE_ASSUMPTION,
  BT_NOTICE_ESTIMATED_BASELINE,
  BT_NOTICE_ASSUMED_NODES, /* The size or number of nodes is not from a list of them. */
  BT_NOTICE_NOTHING_TO_SAVE,
  BT_NOTICE_TOO_MANY_NODES,
  BT_NOTICE_CONTRADICTION, /* Between the log and the nodes given. */
  BT_NOTICE_LATER_ENDS,    /* --slack lets jobs end later than they did. */
  BT_NOTICE_LEFT_OUT,
  BT_NOTICE_INTERRUPTED,
  BT_NOTICE_KINDS
} bt_savings_notice_kind;

enum { BT_NOTICE_SIZE = 1024 };

typedef struct {
  bt_savings_notice_kind kind;
  char text[BT_NOTICE_SIZE]; /* Whole sentences in UTF-8. They may quote the user's names. */
} bt_savings_notice;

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
  bt_savings_notice *notices; /* The assumptions come last. */
  int64_t notice_count, notice_room;
} bt_savings;

void bt_savings_free(bt_savings *savings);

/* A log whose unit is not known is taken to be in seconds. */
double bt_node_hours(const bt_savings *savings, int64_t node_time);
/* Of the logged time: 0.25 for a quarter less, and negative for more. */
double bt_share_saved(int64_t logged_time, int64_t node_time);

#endif
