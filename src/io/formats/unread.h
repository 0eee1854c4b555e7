/* Other schedulers' logs, which are not read, but are named with a way to bring them in. */
#ifndef BT_IO_FORMATS_UNREAD_H
#define BT_IO_FORMATS_UNREAD_H

#include "io/text/substring.h"

/* NULL unless the line, one of a file's first, shows such a log. */
const char *bt_advice_on_line(bt_substring line);

#endif
