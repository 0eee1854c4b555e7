/* The pipeline's bound step alone: what `solve --improve` certifies, without a schedule. */
#ifndef BT_PIPELINE_STRONG_BOUND_H
#define BT_PIPELINE_STRONG_BOUND_H

#include "pipeline/request.h"

/* Both bounds are the certificate checker's, with the whole machines of wide jobs added. */
typedef struct {
  int64_t plain; /* That of `solve`. */
  int64_t lower_bound;
  bt_certificate certificate;
} bt_strong_bound;

/* Uses the request's seed and seconds, and ends early at a bound of `enough`. If interrupted, it
   gives the best so far. Free the certificate whatever the status. */
bt_status bt_find_strong_bound(const bt_instance *instance, const bt_request *request,
                               int64_t enough, const bt_monitor *monitor, bt_strong_bound *bound,
                               bt_error *error);

#endif
