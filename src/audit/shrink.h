/* Makes an instance as small as it can be while it keeps some property. */
#ifndef BT_AUDIT_SHRINK_H
#define BT_AUDIT_SHRINK_H

#include "base/error.h"
#include "base/instance.h"
#include "base/monitor.h"

typedef struct {
  /* The last instance for which this sets `holds` is the result. */
  bt_status (*test)(void *context, const bt_instance *trial, bool *holds, bt_error *error);
  void *context;
  /* Keep a job, and processing in each. A program that fails on an instance without work would
     else turn any other fault into that one. */
  bool keep_work;
  double seconds;
  const bt_monitor *monitor;
} bt_shrink_options;

typedef struct {
  bt_instance instance; /* Its jobs keep their names, and lose their whole machines. */
  /* The property goes away if any job is dropped, any window is narrowed by a slot, or any
     processing time or height is lowered by 1. False if time ran out first. */
  bool minimal;
} bt_shrunk;

/* `shrunk` starts zeroed, and the caller frees its instance whatever the status. */
bt_status bt_shrink(const bt_instance *instance, const bt_shrink_options *options,
                    bt_shrunk *shrunk, bt_error *error);

#endif
