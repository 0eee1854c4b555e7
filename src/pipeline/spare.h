/* `--spare`: fewer moves and more speed, for a little more busy time than FFD's. */
#ifndef BT_PIPELINE_SPARE_H
#define BT_PIPELINE_SPARE_H

#include "pipeline/pipeline.h"

/* Gives the result its bounds, timing and rows, which are not yet checked. */
bt_status bt_solve_with_spare(const bt_instance *instance, const bt_request *request,
                              const bt_monitor *monitor, bt_result *result, bt_error *error);

/* Gives a notice that names --spare, if FFD in every segment is going to take long. */
void bt_notice_long_run(const bt_instance *instance, const bt_request *request,
                        const bt_monitor *monitor);

extern const char bt_long_run_notice[];

#endif
