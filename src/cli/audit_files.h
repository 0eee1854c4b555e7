/* The files that an audit's operands stand for. */
#ifndef BT_CLI_AUDIT_FILES_H
#define BT_CLI_AUDIT_FILES_H

#include "base/names.h"
#include "cli/command.h"

/* A folder stands for the data files in it and below it, in byte order on every system, so that
   shards agree. Free the list whatever the status. */
bt_status bt_list_audit_files(const bt_arguments *arguments, bt_names *paths, bt_error *error);

#endif
