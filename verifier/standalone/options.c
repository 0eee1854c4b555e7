#include "standalone/options.h"

#include "standalone/system.h"

#include <getopt.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define SEE_HELP "; see `busytime-verify --help`"

enum { VIOLATIONS_IN_TEXT = 100, VIOLATIONS_IN_JSON = 1000 };
enum { OPERAND = 1, HELP = 'h', CERTIFICATE = 256, CAPACITY, MODEL, MAX_VIOLATIONS, JSON, VERSION };

static const struct option known_options[] = {
    {"certificate", required_argument, NULL, CERTIFICATE},
    {"capacity", required_argument, NULL, CAPACITY},
    {"model", required_argument, NULL, MODEL},
    {"max-violations", required_argument, NULL, MAX_VIOLATIONS},
    {"json", no_argument, NULL, JSON},
    {"help", no_argument, NULL, HELP},
    {"version", no_argument, NULL, VERSION},
    {NULL, 0, NULL, 0},
};

static const char help[] =
    "Usage: busytime-verify JOBS [SCHEDULE] [--certificate FILE] [OPTION...]\n"
    "\n"
    "Checks a schedule, a certificate of a lower bound, or both, with no code from\n"
    "the solver. Given only JOBS, prints the instance that it read. It reads only\n"
    "the plain forms; `busytime convert` makes one from any other file of jobs.\n"
    "One of the files may be -, for standard input.\n"
    "\n"
    "Options:\n"
    "  --certificate FILE  Check a certificate of a lower bound.\n"
    "  --capacity C        A machine's capacity. Default: the file's own, else 1.\n"
    "  --model MODEL       general (the default) or huge-tiny.\n"
    "  --max-violations N  List at most this many. Default: 100, or 1000 with --json.\n"
    "  --json              Print one JSON object in place of the summary.\n"
    "  -h, --help          Print this help.\n"
    "  --version           Print the version.\n"
    "\n"
    "Exit codes: 0 checked; 1 infeasible schedule or rejected certificate;\n"
    "2 bad usage or unreadable input; 3 out of memory, or output not written.\n"
    "\n"
    "Example:\n"
    "  busytime solve jobs.csv -o schedule.csv --certificate bound.cert\n"
    "  busytime-verify jobs.csv schedule.csv --certificate bound.cert\n";

static _Noreturn void answer(const char *text) {
  (void)fputs(text, stdout);
  bt_close_output();
  exit(BT_EXIT_CHECKED);
}

static void add_operand(bt_verify_options *options, const char *word) {
  if (options->schedule)
    bt_quit(BT_EXIT_UNREADABLE, "'%s' is one file too many" SEE_HELP, word);
  *(options->jobs ? &options->schedule : &options->jobs) = word;
}

static void set_value(bt_verify_options *options, int option, const char *value) {
  const uint8_t *const bytes = (const uint8_t *)value;
  const int64_t length = (int64_t)strlen(value);
  if (option == CERTIFICATE) {
    if (options->certificate)
      bt_quit(BT_EXIT_UNREADABLE, "--certificate is given twice; check one at a time");
    options->certificate = value;
  } else if (option == CAPACITY) {
    options->has_capacity = true;
    if (!bt_scan_ratio(bytes, 0, length, &options->capacity) || options->capacity.numerator == 0)
      bt_quit(BT_EXIT_UNREADABLE, "--capacity is '%s'; give a number above 0, like 3, 0.25 or 1/3",
              value);
  } else if (option == MODEL) {
    options->huge_tiny = strcmp(value, "huge-tiny") == 0;
    if (!options->huge_tiny && strcmp(value, "general") != 0)
      bt_quit(BT_EXIT_UNREADABLE, "--model is '%s'; give general or huge-tiny", value);
  } else {
    options->max_violations = bt_scan_natural(bytes, 0, length);
    if (options->max_violations < 0)
      bt_quit(BT_EXIT_UNREADABLE, "--max-violations is '%s'; give a whole number", value);
  }
}

static int is_standard_input(const char *path) {
  return path && strcmp(path, "-") == 0;
}

static void take_option(bt_verify_options *options, int option, const char *word) {
  switch (option) {
  case OPERAND:
    add_operand(options, optarg);
    break;
  case JSON:
    options->json = true;
    break;
  case HELP:
    answer(help);
  case VERSION:
    answer("busytime-verify " BT_VERSION "\n");
  case ':':
    bt_quit(BT_EXIT_UNREADABLE, "%s needs a value" SEE_HELP, word);
  case '?':
    bt_quit(BT_EXIT_UNREADABLE,
            "unknown option '%s'" SEE_HELP ". Options for reading a log go to `busytime convert`",
            word);
  default:
    set_value(options, option, optarg);
  }
}

bt_verify_options bt_parse_verify_options(int count, char **words) {
  bt_verify_options options = {.max_violations = -1};
  for (;;) {
    const int at = optind;
    const int option = getopt_long(count, words, "-:h", known_options, NULL);
    if (option == -1)
      break;
    take_option(&options, option, words[at]);
  }
  for (int at = optind; at < count; at++)
    add_operand(&options, words[at]);
  if (!options.jobs)
    bt_quit(BT_EXIT_UNREADABLE, "give a file of jobs" SEE_HELP);
  const int from_standard_input = is_standard_input(options.jobs) +
                                  is_standard_input(options.schedule) +
                                  is_standard_input(options.certificate);
  if (from_standard_input > 1)
    bt_quit(BT_EXIT_UNREADABLE, "only one file can come from standard input");
  if (options.max_violations < 0)
    options.max_violations = options.json ? VIOLATIONS_IN_JSON : VIOLATIONS_IN_TEXT;
  return options;
}
