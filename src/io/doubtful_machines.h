/* Names of machines that a spreadsheet or pandas may have split or made up. */
#ifndef BT_IO_DOUBTFUL_MACHINES_H
#define BT_IO_DOUBTFUL_MACHINES_H

#include "base/names.h"
#include "io/text/text.h"

/* Gives notice of the first two names that differ only in how they are written, as 1 and 1.0 do,
   and of the first that stands for a missing value. False means out of memory. */
bool bt_notice_doubtful_machines(const bt_text *text, const bt_names *machines);

#endif
