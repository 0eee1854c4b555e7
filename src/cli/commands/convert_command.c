#include "cli/console.h"
#include "cli/input_options.h"
#include "io/write.h"

static bt_status run(const bt_arguments *arguments, bt_error *error) {
  const char *const path = bt_option_text(arguments, "output");
  const char *const paths[] = {arguments->operands[0], path};
  bt_instance instance = {0};
  bt_output output = {0};
  bt_status status = bt_check_outputs(paths, 1, 2, error);
  if (status == BT_OK)
    status = bt_load_jobs(arguments, paths[0], &instance, error);
  bt_console_clear();
  if (status == BT_OK)
    status = bt_console_open(&output, path ? path : "-", error);
  if (status == BT_OK)
    status = bt_write_jobs(&output, &instance, error);
  bt_instance_free(&instance);
  return bt_console_close(&output, status, error);
}

static const bt_option options[] = {
    {"output", 'o', "FILE", "Write here instead of to standard output."}, {NULL, 0, NULL, NULL}};

const bt_command bt_convert_command = {
    .name = "convert",
    .summary = "write any file of jobs as the plain jobs CSV",
    .operands = "JOBS",
    .description =
        "Reads a log, a spreadsheet's export or a benchmark file, and writes exactly the instance "
        "that the other commands would see, with the input options applied. Times become "
        "integers, and heights and the capacity are multiplied by their common denominator.\n"
        "The result needs no option but --wide, as heights are written in full, and "
        "busytime-verify reads it.\n",
    .example = "busytime convert cluster.swf.gz --slack 1 -o jobs.csv\n"
               "sacct -aP -o JobID,Submit,Start,End,AllocCPUS | busytime convert - --capacity 96\n",
    .least_operands = 1,
    .most_operands = 1,
    .options = options,
    .input_options = bt_input_options,
    .run = run};
