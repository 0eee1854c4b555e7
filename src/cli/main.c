#include "base/nearest.h"
#include "busytime.h"
#include "cli/command.h"
#include "cli/console.h"
#include "cli/help.h"

#include <errno.h>
#include <string.h>

static const bt_command *find_command(const char *name) {
  for (const bt_command *const *each = bt_commands; *each; each++)
    if (strcmp((*each)->name, name) == 0)
      return *each;
  return NULL;
}

static bt_status refuse_command(const char *word, bt_error *error) {
  bt_nearest nearest = {.typed = word, .length = strlen(word)};
  for (const bt_command *const *each = bt_commands; *each; each++)
    bt_offer_name(&nearest, (*each)->name);
  bt_offer_name(&nearest, word[0] == '-' ? "--help" : "help");
  bt_offer_name(&nearest, "--version");
  if (nearest.name)
    return bt_fail(error, BT_BAD_INPUT, "unknown command '%s'; did you mean '%s'?", word,
                   nearest.name);
  return bt_fail(error, BT_BAD_INPUT, "%s '%s'; 'busytime --help' lists them",
                 word[0] == '-' ? "a command must come before" : "unknown command", word);
}

static bool has_word(int count, char *const *words, const char *word) {
  for (int i = 0; i < count && strcmp(words[i], "--") != 0; i++)
    if (strcmp(words[i], word) == 0)
      return true;
  return false;
}

static bt_status run_command(const bt_command *command, int count, char *const *words,
                             bt_error *error) {
  bt_arguments arguments;
  bt_status status = bt_parse_arguments(command, count, words, &arguments, error);
  if (status == BT_OK)
    status = command->run(&arguments, error);
  bt_arguments_free(&arguments);
  return status;
}

static bt_status dispatch(int count, char *const *words, bt_error *error) {
  if (count == 0)
    return bt_fail(error, BT_BAD_INPUT, "no command given; 'busytime --help' lists them");
  const bool help_first = strcmp(words[0], "help") == 0;
  const bt_command *const command = find_command(words[help_first && count > 1 ? 1 : 0]);
  const bool is_known = command || help_first || words[0][0] == '-';
  if (is_known && has_word(count, words, "--version"))
    puts("busytime " BUSYTIME_VERSION);
  else if (strcmp(words[0], "--bash-completion") == 0)
    bt_print_completion();
  else if (is_known && has_word(count, words, "--manual-page"))
    bt_print_manual_page(command);
  else if (help_first ||
           (is_known && (has_word(count, words, "--help") || has_word(count, words, "-h"))))
    bt_print_help(command);
  else if (command)
    return run_command(command, count, words, error);
  else
    return refuse_command(words[0], error);
  return BT_OK;
}

int main(int argc, char **argv) {
  bt_console_start();
  bt_error error = {""};
  bt_status status = dispatch(argc - 1, argv + 1, &error);
  bt_console_clear();
  /* A verdict that did not reach the user must not look like one that did. */
  if ((fflush(stdout) != 0 || ferror(stdout)) && (status == BT_OK || status == BT_REJECTED)) {
    bt_fail_system(&error, "standard output", "write", errno ? errno : EIO);
    status = BT_EXHAUSTED;
  }
  if (status != BT_OK && error.message[0])
    fprintf(stderr, "%s\n", error.message);
  return (int)status;
}
