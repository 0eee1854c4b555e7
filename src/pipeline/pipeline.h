/* The one way from an instance to a checked answer: time, cost, bound, place, check. The command
   line and the library are its callers. */
#ifndef BT_PIPELINE_PIPELINE_H
#define BT_PIPELINE_PIPELINE_H

#include "pipeline/request.h"

typedef struct {
  /* Its busy times, bounds and peak include the whole machines of wide jobs. */
  bt_solution solution;
  bool has_certificate; /* Of the lower bound, which otherwise rests on GLPK. */
  int64_t first_time;   /* The busy time that a search started from, or 0. */
  bool moves_counted;
  bool has_rows; /* The proved checker has accepted them, under the request's constraints. */
  bt_rows rows;
  bt_exact_outcome exact_outcome;

  /* With BT_REJECTED: the search found no schedule within the request's machines. The solution and
     the rows are then those of the least peak found, and no schedule has a peak below `peak_bound`. */
  bool exceeds_machines;
  int64_t peak_bound;
} bt_result;

/* The instance must be valid. Free the result whatever the status. */
bt_status bt_run_pipeline(const bt_instance *instance, const bt_request *request,
                          const bt_monitor *monitor, bt_result *result, bt_error *error);

/* The last two steps, for a result that has no rows yet. */
bt_status bt_place_and_check(const bt_instance *instance, const bt_request *request,
                             const bt_monitor *monitor, bt_result *result, bt_error *error);

void bt_result_free(bt_result *result);

#endif
