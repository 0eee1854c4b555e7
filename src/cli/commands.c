#include "cli/command.h"

#include <stddef.h>

/* Each is defined in the file of its name. */
extern const bt_command bt_solve_command;
extern const bt_command bt_verify_command;
extern const bt_command bt_exact_command;
extern const bt_command bt_audit_command;
extern const bt_command bt_generate_command;
extern const bt_command bt_convert_command;
extern const bt_command bt_stream_command;
extern const bt_command bt_report_command;

const bt_command *const bt_commands[] = {
    &bt_solve_command,  &bt_verify_command,   &bt_exact_command,
    &bt_audit_command,  &bt_generate_command, &bt_convert_command,
    &bt_stream_command, &bt_report_command,   NULL,
};
