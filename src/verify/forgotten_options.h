/* A schedule or certificate is about the jobs as they were read, so reading them with other options
   makes a good one fail. */
#ifndef BT_VERIFY_FORGOTTEN_OPTIONS_H
#define BT_VERIFY_FORGOTTEN_OPTIONS_H

#include "verify/verification.h"

/* Gives a notice where a --slack or --capacity that `options` lack would explain the failure. */
void bt_suggest_forgotten_options(const bt_verification *verification,
                                  const bt_read_options *options, const bt_monitor *monitor);

#endif
