#include "cli/command.h"

#include <stddef.h>

/* Each is defined in commands/. */
extern const bt_command bt_solve_command;
extern const bt_command bt_savings_command;
extern const bt_command bt_verify_command;
extern const bt_command bt_bound_command;
extern const bt_command bt_explain_command;
extern const bt_command bt_exact_command;
extern const bt_command bt_audit_command;
extern const bt_command bt_compare_command;
extern const bt_command bt_worst_case_command;
extern const bt_command bt_generate_command;
extern const bt_command bt_convert_command;
extern const bt_command bt_stream_command;
extern const bt_command bt_report_command;

const bt_command *const bt_commands[] = {&bt_solve_command,      &bt_savings_command,
                                         &bt_verify_command,     &bt_bound_command,
                                         &bt_explain_command,    &bt_exact_command,
                                         &bt_audit_command,      &bt_compare_command,
                                         &bt_worst_case_command, &bt_generate_command,
                                         &bt_convert_command,    &bt_stream_command,
                                         &bt_report_command,     NULL};
