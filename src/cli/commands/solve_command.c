#include "cli/console.h"
#include "cli/input_options.h"
#include "cli/solve_summary.h"
#include "io/formats/certificate_file.h"
#include "io/write.h"

#include <string.h>

typedef struct {
  const bt_arguments *arguments;
  bt_request request;
  bt_output schedule, certificate;
  bt_instance instance;
  bt_result result;
} solve_run;

static bt_status read_settings(solve_run *run, bt_error *error) {
  const bt_arguments *const arguments = run->arguments;
  const bt_status status = bt_option_request(arguments, &run->request, error);
  run->request.rows = bt_option_given(arguments, "output") ? BT_KEEP_ROWS : BT_COUNT_MOVES_IF_QUICK;
  if (status == BT_OK && !bt_request_searches(&run->request) &&
      (bt_option_given(arguments, "time-limit") || bt_option_given(arguments, "seed")))
    bt_notice(&bt_console, "--time-limit and --seed have no effect without --improve, --no-moves "
                           "or --machines");
  return status;
}

/* Before the work, so that a wrong path is reported at once. */
static bt_status open_outputs(solve_run *run, bt_error *error) {
  const char *const schedule = bt_option_text(run->arguments, "output");
  const char *const certificate = bt_option_text(run->arguments, "certificate");
  const char *const paths[] = {run->arguments->operands[0], schedule, certificate};
  bt_status status = bt_check_outputs(paths, 1, 3, error);
  if (status == BT_OK && schedule)
    status = bt_console_open(&run->schedule, schedule, error);
  if (status == BT_OK && certificate)
    status = bt_console_open(&run->certificate, certificate, error);
  return status;
}

static void notice_one_machine(const bt_file_facts *file) {
  if (strcmp(file->format, bt_format_names[BT_FORMAT_SWF]) == 0 &&
      file->capacity_source == BT_CAPACITY_FROM_FILE)
    bt_notice(&bt_console,
              "the capacity is MaxProcs, so one machine here is the whole cluster; to "
              "count nodes, give a node's --capacity with --wide, or run 'busytime savings'");
}

static bt_status solve(solve_run *run, bt_error *error) {
  notice_one_machine(&run->instance.file);
  if (bt_request_searches(&run->request))
    bt_console_defer_interrupt();
  bt_status status =
      bt_run_pipeline(&run->instance, &run->request, &bt_console, &run->result, error);
  if (status == BT_OK && bt_interrupted(&bt_console))
    bt_notice(&bt_console, "interrupted: this is the best schedule found so far");
  if (status == BT_OK && run->schedule.stream)
    status = bt_write_schedule(&run->schedule, &run->instance.ids, &run->result.rows, error);
  if (status == BT_OK && run->certificate.stream)
    status = bt_write_certificate(&run->certificate, &run->result.solution.certificate, error);
  return status;
}

static bt_status run_solve(const bt_arguments *arguments, bt_error *error) {
  solve_run run = {.arguments = arguments};
  bt_status status = read_settings(&run, error);
  if (status == BT_OK)
    status = open_outputs(&run, error);
  if (status == BT_OK)
    status = bt_load_jobs(arguments, arguments->operands[0], &run.instance, error);
  if (status == BT_OK)
    status = solve(&run, error);
  /* Neither file is replaced until both are safely written, and the summary too. */
  if (status == BT_OK && run.schedule.stream)
    status = bt_output_flush(&run.schedule, error);
  if (status == BT_OK && run.certificate.stream)
    status = bt_output_flush(&run.certificate, error);
  const bt_output summary =
      bt_console_summary(run.schedule.stream == stdout || run.certificate.stream == stdout);
  const bool json = bt_option_given(arguments, "json");
  if (status == BT_OK)
    status = bt_print_solve_summary(summary.stream, &run.instance, &run.request, &run.result, json,
                                    error);
  else if (run.result.exceeds_machines && json)
    status = bt_print_least_peak(summary.stream, &run.instance, &run.request, &run.result, error);
  if (status == BT_OK)
    status = bt_output_flush(&summary, error);
  status = bt_console_close(&run.schedule, status, error);
  status = bt_console_close(&run.certificate, status, error);
  bt_result_free(&run.result);
  bt_instance_free(&run.instance);
  return status;
}

static const bt_option options[] = {
    {"algorithm", 0, BT_ALGORITHM_CHOICES,
     "When jobs run: by the paper's G (the default), by its online variant, in the least span, "
     "at arrival, or as the log shows."},
    {"literal", 0, NULL,
     "Run the paper's algorithms as written, slot by slot. For short horizons."},
    {"output", 'o', "SCHEDULE", "Write the schedule as CSV."},
    {"certificate", 0, "FILE", "Write a certificate of the lower bound."},
    {"improve", 0, NULL, "Search for a cheaper schedule and a higher lower bound."},
    {"no-moves", 0, NULL, "Search for a schedule with no preemption and no migration."},
    {"machines", 0, "M", "Search for a schedule with at most M machines on in any slot."},
    {"spare", 0, "PERCENT",
     "Allow this much more busy time than FFD's, for fewer moves and more speed."},
    {"time-limit", 0, "SECONDS",
     "Let a search use this long. Without it, a fixed amount of work is done."},
    {"seed", 0, "N", "The seed of a search. Default: 1."},
    {"count-moves", 0, NULL,
     "Count migrations and preemptions also where that is slow, as -o and --improve do."},
    {"json", 0, NULL, "Print one JSON object in place of the summary."},
    {NULL, 0, NULL, NULL},
};

const bt_command bt_solve_command = {
    .name = "solve",
    .summary = "find a schedule, and a checked lower bound on every schedule",
    .operands = "JOBS",
    .description = "Schedules the jobs so that machines are on for little time, and says how far "
                   "from the optimum the answer can be. Equal input gives byte-equal output.\n"
                   "When an output goes to '-', the summary goes to standard error.\n",
    .example = "busytime solve jobs.csv -o schedule.csv --certificate bound.cert\n"
               "busytime solve log.swf.gz --slack 1 --improve --time-limit 10\n",
    .least_operands = 1,
    .most_operands = 1,
    .options = options,
    .input_options = bt_input_options,
    .run = run_solve,
};
