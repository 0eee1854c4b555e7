/* What the rows of Slurm's sacct say of jobs. */
#ifndef BT_IO_FORMATS_SACCT_H
#define BT_IO_FORMATS_SACCT_H

#include "io/formats/formats.h"

/* As in 12.batch, 12_3.0 or 12.0+1, but not the 12.server of other schedulers. `job` gets the part
   before the point. */
typedef enum { BT_NO_STEP, BT_NUMBERED_STEP, BT_NAMED_STEP } bt_step_kind;
bt_step_kind bt_step_kind_of(bt_substring id, bt_substring *job);

void bt_start_sacct(bt_job_source *source);
/* Completes a raw job from the table's row. */
bt_status bt_read_sacct_job(bt_job_source *source, bt_raw_job *raw, bt_error *error);

#endif
