#include "cli/input_options.h"

#include "cli/console.h"
#include "io/read_jobs.h"

#include <string.h>

/* Each list of choices is in the order of its enum in io/options.h. */
const bt_option bt_input_options[] = {
    {"capacity", 0, "C", "A machine's capacity. Default: the file's own, else 1."},
    {"model", 0, "general|huge-tiny",
     "In huge-tiny, one huge job and any number of others share a machine."},
    {"format", 0, "csv|swf|sacct|bpp|tbpp",
     "Default: from the content and name. gzip is read as is."},
    {"column", 0, "FIELD=NAME",
     "The column of id, arrival, deadline, processing, height, start or end: its name, or #3 for "
     "the third. Repeatable."},
    {"instance", 0, "NAME", "One instance of an OR-Library file."},
    {"slack", 0, "X", "Add floor(X * processing) to each deadline."},
    {"skip-invalid", 0, NULL, "Drop rows that cannot be jobs, and count them by reason."},
    {"renumber", 0, NULL, "Ignore the file's ids, and number its rows from 1."},
    {"time-scale", 0, "N", "Multiply every time by N: 1000 turns seconds into milliseconds."},
    {"round-times", 0, NULL,
     "Round fractions of a time unit: arrivals and starts down, the rest up."},
    {"decimal", 0, "point|comma", "The decimal mark, where 1,250 or 1.250 is ambiguous."},
    {"date-order", 0, "dmy|mdy", "Whether 03/04/2026 has the day or the month first."},
    {"clock", 0, "hh:mm|mm:ss", "What 8:30 means."},
    {"encoding", 0, "NAME", "The file's code page. Default: UTF-8 or UTF-16, else Windows-1252."},
    {NULL, 0, NULL, NULL}};

static bt_status set_column(const char *setting, bt_read_options *options, bt_error *error) {
  const size_t length = strcspn(setting, "=");
  for (int field = 0; field < BT_FIELD_MACHINE; field++) {
    const char *const name = bt_field_names[field];
    if (strlen(name) == length && strncasecmp(name, setting, length) == 0 && setting[length] &&
        setting[length + 1]) {
      options->columns[field] = setting + length + 1;
      return BT_OK;
    }
  }
  return bt_fail(error, BT_BAD_INPUT,
                 "--column is '%s'; give FIELD=NAME, where FIELD is id, arrival, deadline, "
                 "processing, height, start or end",
                 setting);
}

bt_status bt_input_settings(const bt_arguments *arguments, bt_read_options *options,
                            bt_error *error) {
  *options = (bt_read_options){
      .capacity = bt_option_text(arguments, "capacity"),
      .slack = bt_option_text(arguments, "slack"),
      .huge_tiny = bt_option_choice(arguments, "model", 0) == 1,
      .format = (bt_format)(bt_option_choice(arguments, "format", -1) + 1),
      .instance = bt_option_text(arguments, "instance"),
      .skip_invalid = bt_option_given(arguments, "skip-invalid"),
      .renumber = bt_option_given(arguments, "renumber"),
      .encoding = bt_option_text(arguments, "encoding"),
      .decimal = (bt_decimal_mark)(bt_option_choice(arguments, "decimal", -1) + 1),
      .date_order = (bt_date_order)(bt_option_choice(arguments, "date-order", -1) + 1),
      .clock = (bt_short_clock)(bt_option_choice(arguments, "clock", -1) + 1),
      .round_times = bt_option_given(arguments, "round-times")};
  bt_status status =
      bt_option_integer(arguments, "time-scale", 1, BT_TIME_LIMIT - 1, &options->time_scale, error);
  for (int i = 0; i < arguments->setting_count && status == BT_OK; i++)
    if (strcmp(arguments->settings[i].option->name, "column") == 0)
      status = set_column(arguments->settings[i].value, options, error);
  return status;
}

bt_status bt_load_jobs(const bt_arguments *arguments, const char *path, bt_instance *instance,
                       bt_error *error) {
  *instance = (bt_instance){0};
  bt_read_options options;
  const bt_status status = bt_input_settings(arguments, &options, error);
  return status == BT_OK ? bt_read_jobs(path, &options, &bt_console, instance, error) : status;
}

bt_status bt_load_schedule(const bt_arguments *arguments, const char *path,
                           const bt_instance *instance, bt_schedule_file *schedule,
                           bt_error *error) {
  *schedule = (bt_schedule_file){0};
  bt_read_options options;
  const bt_status status = bt_input_settings(arguments, &options, error);
  return status == BT_OK ? bt_read_schedule(path, instance, &options, &bt_console, schedule, error)
                         : status;
}
