#include "cli/command.h"

#include <stddef.h>

/* Each is defined in the file of its name. */
extern const bt_command bt_generate_command;
extern const bt_command bt_convert_command;

const bt_command *const bt_commands[] = {
    &bt_convert_command,
    &bt_generate_command,
    NULL,
};
