/* --max-gap: is a busy time close enough to a checked lower bound? */
#ifndef BT_VERIFY_MAX_GAP_H
#define BT_VERIFY_MAX_GAP_H

#include "pipeline/request.h"

typedef struct {
  int64_t lower_bound;
  bool is_within;
  bt_error reason; /* Why not. */
} bt_gap_result;

/* The request must have a max_gap, and `lower_bound` must be a checker's. */
void bt_check_gap(const bt_request *request, int64_t busy_time, int64_t lower_bound,
                  bt_gap_result *result);

/* The same against the strong bound, for a busy time that the checker gave. */
bt_status bt_find_and_check_gap(const bt_instance *instance, const bt_request *request,
                                int64_t busy_time, const bt_monitor *monitor, bt_gap_result *result,
                                bt_error *error);

#endif
