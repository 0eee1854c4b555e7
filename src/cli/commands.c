#include "cli/command.h"

#include <stddef.h>

/* Each is defined in commands/. */
extern const bt_command bt_solve_command __attribute__((weak));
extern const bt_command bt_savings_command __attribute__((weak));
extern const bt_command bt_verify_command __attribute__((weak));
extern const bt_command bt_bound_command __attribute__((weak));
extern const bt_command bt_explain_command __attribute__((weak));
extern const bt_command bt_exact_command __attribute__((weak));
extern const bt_command bt_audit_command __attribute__((weak));
extern const bt_command bt_compare_command __attribute__((weak));
extern const bt_command bt_worst_case_command __attribute__((weak));
extern const bt_command bt_generate_command __attribute__((weak));
extern const bt_command bt_convert_command __attribute__((weak));
extern const bt_command bt_stream_command __attribute__((weak));
extern const bt_command bt_report_command __attribute__((weak));

const bt_command *bt_commands[] = {&bt_solve_command,      &bt_savings_command,
                                   &bt_verify_command,     &bt_bound_command,
                                   &bt_explain_command,    &bt_exact_command,
                                   &bt_audit_command,      &bt_compare_command,
                                   &bt_worst_case_command, &bt_generate_command,
                                   &bt_convert_command,    &bt_stream_command,
                                   &bt_report_command,     NULL};

__attribute__((constructor)) static void drop_absent_commands(void) {
  size_t kept = 0;
  for (size_t i = 0; i + 1 < sizeof bt_commands / sizeof *bt_commands; i++)
    if (bt_commands[i])
      bt_commands[kept++] = bt_commands[i];
  bt_commands[kept] = NULL;
}
