/* What a user asks of the pipeline. The command line and the library fill it by the same names. */
#ifndef BT_PIPELINE_REQUEST_H
#define BT_PIPELINE_REQUEST_H

#include "constraints.h"
#include "exact.h"
#include "solve/solve.h"

/* In the order of bt_algorithm, and then the log's own timing. */
#define BT_ALGORITHM_CHOICES "offline|online|span|asap|logged"

/* What to do about rows where the method itself does not need them. */
typedef enum { BT_NO_ROWS, BT_COUNT_MOVES_IF_QUICK, BT_KEEP_ROWS } bt_rows_wanted;

typedef struct {
  bt_algorithm algorithm;
  bool logged;  /* The log's own timing, in place of the algorithm's. */
  bool literal; /* By src/paper, slot by slot. */
  bool improve;
  bool exact;
  bt_exact_options glpk; /* Its `seconds` hold where the request has none. */

  bool no_moves;
  int64_t machines; /* 0 for no limit. */
  bool has_spare;
  int64_t spare; /* Millionths of FFD's busy time. */
  bool has_max_gap;
  int64_t max_gap; /* For verifying: millionths of the lower bound. */

  uint64_t seed;
  double seconds; /* Below 0, a search does a fixed amount of work. */
  double started; /* When the seconds began, on the clock of bt_seconds(). */

  bt_rows_wanted rows;
  bool count_moves; /* Also where that takes longer than the rest. */
} bt_request;

/* G and FFD, with the clock started now. */
bt_request bt_default_request(void);

bool bt_is_request_option(const char *name);
/* `name` is the command line's, without the dashes. A flag takes "", "true" or "false". */
bt_status bt_set_request_option(bt_request *request, const char *name, const char *value,
                                bt_error *error);
/* Refuses options that contradict each other. */
bt_status bt_check_request(const bt_request *request, bt_error *error);

/* With the seconds that are left now. */
bt_exact_options bt_glpk_options(const bt_request *request);

static inline bool bt_request_is_constrained(const bt_request *request) {
  return request->no_moves || request->machines > 0;
}

static inline bt_constraints bt_constraints_of(const bt_instance *instance,
                                               const bt_request *request) {
  return (bt_constraints){request->no_moves, request->machines, instance->whole_machines};
}

/* A search uses the seed and the seconds, and stops early with its best if interrupted. */
static inline bool bt_request_searches(const bt_request *request) {
  return request->improve || request->exact || bt_request_is_constrained(request);
}

/* On the clock of bt_seconds(), or 0 for none. */
static inline double bt_request_deadline(const bt_request *request) {
  return request->seconds < 0 ? 0 : request->started + request->seconds;
}

#endif
