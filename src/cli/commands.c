#include "cli/command.h"

#include <stddef.h>

/* Each is defined in the file of its name. */

const bt_command *const bt_commands[] = {
    NULL,
};
