#include "cli/console.h"
#include "cli/input_options.h"
#include "io/formats/certificate_file.h"
#include "io/write.h"
#include "pipeline/pipeline.h"
#include "pipeline/strong_bound.h"

#include <inttypes.h>

static const struct {
  const char *word, *text;
} outcomes[BT_EXACT_OUTCOMES] = {
    [BT_EXACT_CERTIFIED] = {"certified", "checked certificates"},
    [BT_EXACT_SEARCHED] = {"searched", "GLPK"},
    [BT_EXACT_OUT_OF_TIME] = {"time_limit", "the time ran out; raise --time-limit"},
    [BT_EXACT_INTERRUPTED] = {"interrupted", "interrupted"},
    [BT_EXACT_TOO_LARGE] = {"model_size", "the model is too large; raise --max-variables, or try "
                                          "'busytime solve --improve'"},
    [BT_EXACT_LONG_TIMES] = {"long_times", "busy time is too large for GLPK to count in single "
                                           "slots; a coarser time unit would help"},
    [BT_EXACT_OUT_OF_MEMORY] = {"memory", "out of memory; --max-memory limits GLPK's share"},
    [BT_EXACT_GLPK_FAILED] = {"glpk_failed", "GLPK ran into numerical trouble"},
};

typedef struct {
  const bt_arguments *arguments;
  bt_request request;
  bt_output schedule, model, certificate;
  bool model_written;
  bt_instance instance;
  bt_result result;
} exact_run;

static bool is_optimal(const exact_run *run) {
  return run->result.solution.busy_time == run->result.solution.lower_bound;
}

static bt_status open_outputs(exact_run *run, bt_error *error) {
  const char *const schedule = bt_option_text(run->arguments, "output");
  const char *const model = bt_option_text(run->arguments, "write-lp");
  const char *const paths[] = {run->arguments->operands[0], schedule, model,
                               bt_option_text(run->arguments, "certificate")};
  bt_status status = bt_check_outputs(paths, 1, 4, error);
  if (status == BT_OK && paths[3])
    status = bt_console_open(&run->certificate, paths[3], error);
  if (status == BT_OK && schedule)
    status = bt_console_open(&run->schedule, schedule, error);
  if (status == BT_OK && model)
    status = bt_console_open(&run->model, model, error);
  return status;
}

static bt_status write_model(exact_run *run, bt_error *error) {
  const bt_instance *const instance = &run->instance;
  const bt_exact_options options = bt_glpk_options(&run->request);
  const bt_status status =
      bt_exact_write_model(instance->jobs, instance->count, instance->capacity, &options,
                           &bt_console, &run->model, &run->model_written, error);
  return status == BT_OK && run->model_written ? bt_output_flush(&run->model, error) : status;
}

static bt_status write_certificate(const exact_run *run, bt_error *error) {
  const int64_t found = run->result.solution.lower_bound;
  bt_strong_bound bound;
  bt_status status =
      bt_find_strong_bound(&run->instance, &run->request, found, &bt_console, &bound, error);
  if (status == BT_OK)
    status = bt_write_certificate(&run->certificate, &bound.certificate, error);
  bt_certificate_free(&bound.certificate);
  if (status == BT_OK && bound.lower_bound < found) {
    bt_error notice;
    bt_describe(&notice, run->certificate.name, 0,
                "the certificate shows only %" PRId64
                "; none was found that carries the bound of %" PRId64,
                bound.lower_bound, found);
    bt_notice(&bt_console, notice.message);
  }
  return status == BT_OK ? bt_output_flush(&run->certificate, error) : status;
}

static bt_status solve(exact_run *run, bt_error *error) {
  bt_console_defer_interrupt();
  bt_status status = run->model.stream ? write_model(run, error) : BT_OK;
  if (status == BT_OK)
    status = bt_run_pipeline(&run->instance, &run->request, &bt_console, &run->result, error);
  if (status == BT_OK && run->certificate.stream)
    status = write_certificate(run, error);
  if (status != BT_OK || !run->schedule.stream)
    return status;
  status = bt_write_schedule(&run->schedule, &run->instance.ids, &run->result.rows, error);
  return status == BT_OK ? bt_output_flush(&run->schedule, error) : status;
}

static void print_text(FILE *stream, const exact_run *run) {
  const bt_solution *const result = &run->result.solution;
  bt_console_clear();
  fprintf(stream, "jobs           %" PRId64 "\n", run->instance.count);
  fprintf(stream, "busy time      %" PRId64 " (verified)\n", result->busy_time);
  fprintf(stream, "lower bound    %" PRId64 "\n", result->lower_bound);
  bt_print_gap(stream, result->busy_time, result->lower_bound);
  if (is_optimal(run))
    fprintf(stream, "rests on       %s\n", outcomes[run->result.exact_outcome].text);
  fprintf(stream, "peak machines  %" PRId64 "\n", result->peak_machines);
}

static json_t *as_json(const exact_run *run) {
  json_t *object = json_object();
  bt_json_integer(&object, "jobs", run->instance.count);
  bt_json_integer(&object, "busy_time", run->result.solution.busy_time);
  bt_json_integer(&object, "peak_machines", run->result.solution.peak_machines);
  bt_json_integer(&object, "lower_bound", run->result.solution.lower_bound);
  bt_json_set(&object, "optimal", json_boolean(is_optimal(run)));
  bt_json_set(&object, "outcome", json_string(outcomes[run->result.exact_outcome].word));
  return object;
}

static bt_status print_summary(const exact_run *run, bt_error *error) {
  const bt_output summary =
      bt_console_summary(run->schedule.stream == stdout || run->model.stream == stdout ||
                         run->certificate.stream == stdout);
  bt_status status = BT_OK;
  if (bt_option_given(run->arguments, "json"))
    status = bt_print_json(summary.stream, as_json(run), error);
  else
    print_text(summary.stream, run);
  return status == BT_OK ? bt_output_flush(&summary, error) : status;
}

/* The exit code, once the best answer is safely out. */
static bt_status report_shortfall(const exact_run *run, bt_error *error) {
  const char *const model = bt_option_text(run->arguments, "write-lp");
  if (!is_optimal(run))
    bt_describe(error, NULL, 0, "stopped with a gap: %s", outcomes[run->result.exact_outcome].text);
  if (!model || run->model_written)
    return is_optimal(run) ? BT_OK : BT_EXHAUSTED;
  if (!is_optimal(run))
    bt_notice(&bt_console, error->message);
  bt_describe(error, model, 0,
              "not written: the model needs a higher --max-variables or "
              "--time-limit");
  return BT_EXHAUSTED;
}

static bt_status run_exact(const bt_arguments *arguments, bt_error *error) {
  exact_run run = {.arguments = arguments};
  bt_status status = bt_option_request(arguments, &run.request, error);
  run.request.exact = true;
  if (status == BT_OK)
    status = open_outputs(&run, error);
  if (status == BT_OK)
    status = bt_load_jobs(arguments, arguments->operands[0], &run.instance, error);
  if (status == BT_OK)
    status = solve(&run, error);
  if (status == BT_OK)
    status = print_summary(&run, error);
  status = bt_console_close(&run.schedule, status, error);
  status = bt_console_close(&run.certificate, status, error);
  if (run.model_written)
    status = bt_console_close(&run.model, status, error);
  else
    bt_console_close(&run.model, BT_EXHAUSTED, error);
  if (status == BT_OK)
    status = report_shortfall(&run, error);
  bt_result_free(&run.result);
  bt_instance_free(&run.instance);
  return status;
}

static const bt_option options[] = {
    {"time-limit", 0, "SECONDS", "Stop after this long, reading included. Default: 60."},
    {"output", 'o', "SCHEDULE", "Write the best schedule as CSV."},
    {"certificate", 0, "FILE",
     "Write the best certificate found. A notice says if it is below the bound."},
    {"write-lp", 0, "FILE", "Write the integer program, in CPLEX LP format."},
    {"max-variables", 0, "COUNT", "The largest model to build. Default: 200000."},
    {"max-memory", 0, "MEGABYTES", "The most memory that GLPK may take. Default: 2048."},
    {"unaided", 0, NULL, "Use neither the paper's algorithms nor certificates, as the audit does."},
    {"json", 0, NULL, "Print one JSON object in place of the summary."},
    {NULL, 0, NULL, NULL},
};

const bt_command bt_exact_command = {
    .name = "exact",
    .summary = "find the true optimum with GLPK",
    .operands = "JOBS",
    .description =
        "Finds the least busy time by integer programming. The schedule is verified before it is "
        "reported. That none is cheaper rests on GLPK, unless a certificate meets it.\n"
        "Exit code 0 means that the optimum was found. At a limit, or on Ctrl-C, the best schedule "
        "and bound are still given, with exit code 3.\n"
        "When an output goes to '-', the summary goes to standard error.\n",
    .example = "busytime exact jobs.csv -o best.csv\n"
               "busytime exact binpack1.txt --instance u120_00 --time-limit 10 --json\n",
    .least_operands = 1,
    .most_operands = 1,
    .options = options,
    .input_options = bt_input_options,
    .run = run_exact,
};
