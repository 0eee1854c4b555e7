#include "cli/console.h"
#include "cli/input_options.h"
#include "cli/solve_summary.h"
#include "improve/improve.h"
#include "io/formats/certificate_file.h"
#include "io/write.h"

/* Placing jobs on machines costs more than the rest of a solve, so beyond this many jobs it is
   done only on request. */
enum { MOST_JOBS_PLACED_UNASKED = 100000 };

typedef struct {
  const bt_arguments *arguments;
  bt_improve_options improve;
  bt_output schedule, certificate;
  bt_instance instance;
  bt_rows improved_rows;
  bt_solve_outcome outcome;
} solve_run;

static bt_status read_settings(solve_run *run, bt_error *error) {
  const bt_arguments *const arguments = run->arguments;
  run->outcome.rule = (bt_algorithm)bt_option_choice(arguments, "algorithm", BT_OFFLINE);
  run->outcome.improved = bt_option_given(arguments, "improve");
  if (run->outcome.improved && run->outcome.rule != BT_OFFLINE)
    return bt_fail(error, BT_BAD_INPUT,
                   "--improve starts from the better of offline and asap; leave out --algorithm");
  int64_t seed = 1;
  double seconds = -1;
  bt_status status = bt_option_integer(arguments, "seed", 0, INT64_MAX, &seed, error);
  if (status == BT_OK)
    status = bt_option_seconds(arguments, "time-limit", &seconds, error);
  run->improve = (bt_improve_options){(uint64_t)seed, seconds < 0 ? 0 : bt_seconds() + seconds};
  if (status == BT_OK && !run->outcome.improved &&
      (seconds >= 0 || bt_option_given(arguments, "seed")))
    bt_notice(&bt_console, "--time-limit and --seed have no effect without --improve");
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

static bt_status place_jobs(solve_run *run, bt_error *error) {
  const bt_instance *const instance = &run->instance;
  if (!run->schedule.stream && instance->count > MOST_JOBS_PLACED_UNASKED &&
      !bt_option_given(run->arguments, "count-moves"))
    return BT_OK;
  bt_schedule_writer writer = {&run->schedule, &instance->ids};
  const bt_layout_options options = {.on_row = run->schedule.stream ? bt_write_row : NULL,
                                     .context = &writer};
  bt_layout_totals totals;
  const bt_status status =
      bt_lay_out(instance->jobs, instance->capacity, &run->outcome.solution.timing, &options,
                 &bt_console, &totals, error);
  if (status != BT_OK)
    return status;
  if (totals.busy_time != run->outcome.solution.busy_time)
    return bt_fail(error, BT_REJECTED, "internal error: the rows do not cost what was computed");
  run->outcome.solution.migrations = totals.migrations;
  run->outcome.solution.preemptions = totals.preemptions;
  run->outcome.moves_counted = true;
  return BT_OK;
}

static bt_status improve(solve_run *run, bt_error *error) {
  const bt_instance *const instance = &run->instance;
  const bt_rows *const rows = &run->improved_rows;
  run->outcome.offline_time = run->outcome.solution.busy_time;
  bt_console_defer_interrupt();
  bt_status status = bt_improve(instance->jobs, instance->count, instance->capacity, &run->improve,
                                &bt_console, &run->outcome.solution, &run->improved_rows, error);
  if (status == BT_OK && bt_interrupted(&bt_console))
    bt_notice(&bt_console, "interrupted: this is the best schedule found so far");
  run->outcome.moves_counted = true;
  bt_schedule_writer writer = {&run->schedule, &instance->ids};
  for (int64_t r = 0; status == BT_OK && run->schedule.stream && r < rows->count; r++)
    status = bt_write_row(&writer, rows->rows[r], error);
  return status;
}

static bt_status solve(solve_run *run, bt_error *error) {
  const bt_instance *const instance = &run->instance;
  bt_status status = bt_solve(instance->jobs, instance->count, instance->capacity,
                              run->outcome.rule, &bt_console, &run->outcome.solution, error);
  if (status == BT_OK && run->schedule.stream)
    status = bt_write_schedule_header(&run->schedule, error);
  if (status == BT_OK)
    status = run->outcome.improved ? improve(run, error) : place_jobs(run, error);
  if (status == BT_OK && run->certificate.stream)
    status = bt_write_certificate(&run->certificate, &run->outcome.solution.certificate, error);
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
  if (status == BT_OK)
    status = bt_print_solve_summary(summary.stream, &run.instance, &run.outcome,
                                    bt_option_given(arguments, "json"), error);
  if (status == BT_OK)
    status = bt_output_flush(&summary, error);
  status = bt_console_close(&run.schedule, status, error);
  status = bt_console_close(&run.certificate, status, error);
  bt_solution_free(&run.outcome.solution);
  bt_rows_free(&run.improved_rows);
  bt_instance_free(&run.instance);
  return status;
}

static const bt_option options[] = {
    {"algorithm", 0, "offline|online|span|asap",
     "When jobs run: by the paper's G (the default), by its online variant, in the least span, "
     "or at arrival."},
    {"output", 'o', "SCHEDULE", "Write the schedule as CSV."},
    {"certificate", 0, "FILE", "Write a certificate of the lower bound."},
    {"improve", 0, NULL, "Search for a cheaper schedule and a higher lower bound."},
    {"time-limit", 0, "SECONDS",
     "Let --improve use this long. Without it, a fixed amount of work is done."},
    {"seed", 0, "N", "The seed of --improve. Default: 1."},
    {"count-moves", 0, NULL,
     "Count migrations and preemptions also beyond 100000 jobs, as -o and --improve do."},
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
