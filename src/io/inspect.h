/* Tells what a file holds, for commands that are given whole folders. */
#ifndef BT_IO_INSPECT_H
#define BT_IO_INSPECT_H

#include "base/names.h"
#include "io/read_options.h"

typedef struct {
  bool is_schedule;
  /* The values for `instance` in the read options, if the file holds several and none is chosen.
     Release them with bt_names_free. */
  bt_names instances;
} bt_contents;

/* Fails only when memory runs out. A file that cannot be read, or can be read only once, has
   zeroed contents, and bt_read_jobs will say what is wrong with it. The options may be NULL. */
bt_status bt_inspect_file(const char *path, const bt_read_options *options, bt_contents *contents,
                          bt_error *error);

#endif
