/* Saves what busytime-verify needs to confirm the figures of `savings`. */
#ifndef BT_SAVINGS_POOL_FILES_H
#define BT_SAVINGS_POOL_FILES_H

#include "base/path.h"
#include "savings/savings_result.h"

#include <stdio.h>

typedef enum {
  BT_POOL_JOBS,
  BT_POOL_WITHOUT_MOVES,
  BT_POOL_WITH_MOVES,
  BT_POOL_CERTIFICATE,
  BT_POOL_FILES
} bt_pool_file;

typedef struct {
  char text[PATH_MAX];
} bt_pool_path;

/* Pools are numbered from 0 here, and from 1 in the name. */
bt_pool_path bt_path_of_pool_file(const char *folder, int64_t pool, bt_pool_file file);

/* Makes the folder, unless it is there. */
bt_status bt_make_folder(const char *folder, bt_error *error);

/* Refuses to replace one of the `kept` files, any of which may be NULL. */
bt_status bt_write_pool_files(const bt_savings *savings, const char *folder,
                              const char *const *kept, int kept_count, bt_error *error);

#endif
