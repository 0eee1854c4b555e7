#include "base/memory.h"
#include "cli/command.h"

#include <errno.h>
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

static const bt_option *find_in(const bt_option *table, const char *name, size_t length,
                                char letter) {
  for (const bt_option *option = table; option && option->name; option++)
    if (letter ? option->letter == letter
               : strlen(option->name) == length && strncmp(option->name, name, length) == 0)
      return option;
  return NULL;
}

/* Finds the option of "--name", "--name=value", "-x" or "-xvalue", and any attached value. */
static bt_setting split_option(const bt_command *command, const char *word) {
  const bool is_long = word[1] == '-';
  const char *const name = word + 2;
  const size_t length = strcspn(name, "=");
  const char letter = (char)(is_long ? 0 : word[1]);
  bt_setting setting = {find_in(command->options, name, length, letter), NULL};
  if (!setting.option)
    setting.option = find_in(command->input_options, name, length, letter);
  if (is_long && name[length] == '=')
    setting.value = name + length + 1;
  else if (!is_long && *name)
    setting.value = name;
  return setting;
}

static int place_among(const char *choices, const char *value) {
  for (int place = 0;; place++) {
    const size_t length = strcspn(choices, "|");
    if (strlen(value) == length && strncmp(choices, value, length) == 0)
      return place;
    if (!choices[length])
      return -1;
    choices += length + 1;
  }
}

static bt_status take_option(bt_arguments *arguments, int count, char *const *words, int *at,
                             bt_error *error) {
  const char *const word = words[*at];
  bt_setting setting = split_option(arguments->command, word);
  const bt_option *const option = setting.option;
  if (!option)
    return bt_fail(error, BT_BAD_INPUT, "unknown option '%s'; see 'busytime %s --help'", word,
                   arguments->command->name);
  if (!option->value && setting.value)
    return bt_fail(error, BT_BAD_INPUT, "--%s takes no value", option->name);
  if (!option->value)
    setting.value = "";
  else if (!setting.value && *at + 1 < count && strncmp(words[*at + 1], "--", 2) != 0)
    setting.value = words[++*at];
  if (!setting.value)
    return bt_fail(error, BT_BAD_INPUT, "--%s needs a value: %s", option->name, option->value);
  if (option->value && strchr(option->value, '|') && place_among(option->value, setting.value) < 0)
    return bt_fail(error, BT_BAD_INPUT, "--%s is '%s'; choose one of %s", option->name,
                   setting.value, option->value);
  arguments->settings[arguments->setting_count++] = setting;
  return BT_OK;
}

bt_status bt_parse_arguments(const bt_command *command, int count, char *const *words,
                             bt_arguments *arguments, bt_error *error) {
  *arguments = (bt_arguments){.command = command,
                              .operands = BT_NEW(const char *, count),
                              .settings = BT_NEW(bt_setting, count)};
  if (!arguments->operands || !arguments->settings)
    return bt_fail_memory(error);
  bool only_operands = false;
  for (int at = 0; at < count; at++) {
    const char *const word = words[at];
    bt_status status = BT_OK;
    if (only_operands || word[0] != '-' || !word[1])
      arguments->operands[arguments->operand_count++] = word;
    else if (strcmp(word, "--") == 0)
      only_operands = true;
    else
      status = take_option(arguments, count, words, &at, error);
    if (status != BT_OK)
      return status;
  }
  if (arguments->operand_count > command->most_operands)
    return bt_fail(error, BT_BAD_INPUT, "unexpected operand '%s'; usage: busytime %s %s",
                   arguments->operands[command->most_operands], command->name, command->operands);
  if (arguments->operand_count < command->least_operands)
    return bt_fail(error, BT_BAD_INPUT, "missing operand; usage: busytime %s %s", command->name,
                   command->operands);
  return BT_OK;
}

void bt_arguments_free(bt_arguments *arguments) {
  free(arguments->operands);
  free(arguments->settings);
  *arguments = (bt_arguments){0};
}

static const bt_setting *last_setting(const bt_arguments *arguments, const char *name) {
  for (int i = arguments->setting_count - 1; i >= 0; i--)
    if (strcmp(arguments->settings[i].option->name, name) == 0)
      return &arguments->settings[i];
  return NULL;
}

const char *bt_option_text(const bt_arguments *arguments, const char *name) {
  const bt_setting *const setting = last_setting(arguments, name);
  return setting ? setting->value : NULL;
}

bool bt_option_given(const bt_arguments *arguments, const char *name) {
  return last_setting(arguments, name) != NULL;
}

int bt_option_choice(const bt_arguments *arguments, const char *name, int fallback) {
  const bt_setting *const setting = last_setting(arguments, name);
  return setting ? place_among(setting->option->value, setting->value) : fallback;
}

bt_status bt_option_integer(const bt_arguments *arguments, const char *name, int64_t least,
                            int64_t most, int64_t *value, bt_error *error) {
  const char *const text = bt_option_text(arguments, name);
  if (!text)
    return BT_OK;
  char *end = NULL;
  errno = 0;
  const int64_t number = strtoll(text, &end, 10);
  if (errno || end == text || *end || number < least || number > most)
    return bt_fail(error, BT_BAD_INPUT,
                   "--%s is '%s'; give a whole number from %" PRId64 " to %" PRId64, name, text,
                   least, most);
  *value = number;
  return BT_OK;
}

bt_status bt_option_seconds(const bt_arguments *arguments, const char *name, double *value,
                            bt_error *error) {
  const char *const text = bt_option_text(arguments, name);
  if (!text)
    return BT_OK;
  char *end = NULL;
  const double seconds = strtod(text, &end);
  if (end == text || *end || !(seconds >= 0 && seconds <= 1e9))
    return bt_fail(error, BT_BAD_INPUT, "--%s is '%s'; give seconds, such as 10 or 0.5", name,
                   text);
  *value = seconds;
  return BT_OK;
}
