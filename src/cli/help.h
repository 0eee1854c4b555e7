/* What the command tables say, for a terminal, for man and for bash. */
#ifndef BT_CLI_HELP_H
#define BT_CLI_HELP_H

#include "cli/command.h"

/* A NULL command means the program as a whole. */
void bt_print_help(const bt_command *command);
void bt_print_manual_page(const bt_command *command);
void bt_print_completion(void);

#endif
