#include "cli/console.h"
#include "cli/input_options.h"
#include "cli/savings_summary.h"
#include "io/text/source.h"
#include "report/savings_page.h"
#include "savings/pool_files.h"
#include "savings/savings.h"

#include <stdlib.h>
#include <string.h>

static bt_status read_price(const char *text, double *price, bt_error *error) {
  char *end = NULL;
  *price = text ? strtod(text, &end) : -1;
  if (text && (end == text || text[strspn(text, "0123456789.")] || *end || *price > 1e12))
    return bt_fail(error, BT_BAD_INPUT, "--price is '%s'; give a number, such as 0.40", text);
  return BT_OK;
}

static bt_status run_savings(const bt_arguments *arguments, bt_error *error) {
  const char *const log = arguments->operands[0], *const nodes = bt_option_text(arguments, "nodes");
  const char *const paths[] = {log, nodes, bt_option_text(arguments, "output")};
  const char *const folder = bt_option_text(arguments, "schedules");
  bt_request request;
  bt_read_options options;
  bt_savings savings = {0};
  bt_output page = {0};
  double price = -1;
  bt_status status = bt_option_request(arguments, &request, error);
  if (status == BT_OK)
    status = bt_input_settings(arguments, &options, error);
  if (status == BT_OK)
    status = read_price(bt_option_text(arguments, "price"), &price, error);
  if (status == BT_OK)
    status = bt_check_outputs(paths, 2, 3, error);
  if (status == BT_OK && folder)
    status = bt_make_folder(folder, error);
  if (status == BT_OK && paths[2])
    status = bt_console_open(&page, paths[2], error);
  bt_console_defer_interrupt();
  if (status == BT_OK)
    status = bt_find_savings(log, nodes, options, &request, &bt_console, &savings, error);
  if (status == BT_OK && folder)
    status = bt_write_pool_files(&savings, folder, paths, 3, error);
  bt_console_clear();
  if (status == BT_OK && page.stream)
    status = bt_write_savings_page(page.stream, bt_source_name(log), &savings, price, error);
  FILE *const summary = bt_console_summary(page.stream == stdout).stream;
  status = bt_console_close(&page, status, error);
  if (status == BT_OK && bt_option_given(arguments, "json"))
    status = bt_print_json(summary, bt_savings_as_json(&savings, price, folder), error);
  else if (status == BT_OK)
    bt_print_savings(summary, &savings, price, folder);
  bt_savings_free(&savings);
  return status;
}

static const bt_option options[] = {
    {"nodes", 0, "FILE",
     "Each node's name and cores, as sinfo -Nh -o '%N %c' prints them. For nodes of one size, "
     "--capacity will do."},
    {"price", 0, "P", "The price of a node-hour, for columns of money."},
    {"time-limit", 0, "SECONDS",
     "Let the searches use this long. Without it, a fixed amount of work is done."},
    {"seed", 0, "N", "The seed of the searches. Default: 1."},
    {"output", 'o', "PAGE.html", "Write the table and charts as one page."},
    {"schedules", 0, "FOLDER",
     "Save each pool's jobs, schedules and certificate, for busytime-verify."},
    {"json", 0, NULL, "Print one JSON object in place of the table."},
    {NULL, 0, NULL, NULL},
};

const bt_command bt_savings_command = {
    .name = "savings",
    .summary = "say how many node-hours a cluster's log could have saved",
    .operands = "LOG",
    .description =
        "Compares the time that nodes were on with the best schedules found, without and with "
        "moves, and with a bound that no schedule beats. Jobs stay on nodes of the size that they "
        "had, and none ends later than it did, unless --slack allows.\n",
    .example = "sacct -aXP -S 2026-01-01 -o JobID,Submit,Start,End,Suspended,NCPUS,NodeList > log\n"
               "sinfo -Nh -o '%N %c' > nodes\n"
               "busytime savings log --nodes nodes --price 0.40 -o savings.html\n",
    .least_operands = 1,
    .most_operands = 1,
    .options = options,
    .input_options = bt_input_options,
    .run = run_savings,
};
