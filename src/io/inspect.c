#include "io/inspect.h"

#include "io/formats/formats.h"

#include <sys/stat.h>

static bt_status open_as_table(const char *path, const bt_read_options *options, bool is_schedule,
                               bt_error *error) {
  bt_input input;
  bt_table table = {0};
  bt_status status =
      bt_input_open(&input, (bt_location){.path = path}, options, is_schedule, NULL, NULL, error);
  if (status == BT_OK)
    status = bt_table_open(&table, &input, error);
  bt_input_close(&input);
  bt_table_close(&table);
  return status;
}

static bt_status list_instances(const char *path, const bt_read_options *options, bt_names *names,
                                bt_error *error) {
  bt_job_source source = {.packing.listed = names};
  bt_format format = BT_FORMAT_DETECT;
  bt_status status =
      bt_input_open(&source.input, (bt_location){.path = path}, options, false, NULL, NULL, error);
  if (status == BT_OK)
    status = bt_detect_format(&source.input, &format, error);
  if (status == BT_OK && format == BT_FORMAT_BPP && !source.input.options.instance)
    status = bt_bpp_format.open(&source, error);
  bt_input_close(&source.input);
  if (status != BT_OK || names->count < 2)
    bt_names_free(names);
  return status;
}

bt_status bt_inspect_file(const char *path, const bt_read_options *options, bt_contents *contents,
                          bt_error *error) {
  *contents = (bt_contents){0};
  struct stat file;
  if (strcmp(path, "-") == 0 || stat(path, &file) != 0 || !S_ISREG(file.st_mode))
    return BT_OK;
  bt_error cause;
  bt_status status = open_as_table(path, options, true, &cause);
  if (status == BT_OK) {
    /* A log may name each job's node, too. */
    status = open_as_table(path, options, false, &cause);
    contents->is_schedule = status == BT_BAD_INPUT;
  } else if (status == BT_BAD_INPUT) {
    status = list_instances(path, options, &contents->instances, &cause);
  }
  if (status != BT_EXHAUSTED)
    return BT_OK;
  *error = cause;
  return status;
}
