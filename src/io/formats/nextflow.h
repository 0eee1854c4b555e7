/* What the rows of a Nextflow trace say of its tasks, with trace.raw or without. */
#ifndef BT_IO_FORMATS_NEXTFLOW_H
#define BT_IO_FORMATS_NEXTFLOW_H

#include "io/formats/formats.h"

void bt_start_nextflow(bt_job_source *source);
/* Completes a raw job from the table's row. */
bt_status bt_read_nextflow_job(bt_job_source *source, bt_raw_job *raw, bt_error *error);

#endif
