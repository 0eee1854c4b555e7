#include "audit/generated.h"
#include "cli/audit_summary.h"
#include "cli/console.h"
#include "cli/external_solver.h"
#include "cli/input_options.h"
#include "cli/instance_list.h"

#include <errno.h>
#include <inttypes.h>
#include <stdlib.h>

enum { DEFAULT_COUNT = 1000, RANDOM_JOBS = 12, PROGRAM_SECONDS = 5 };

static const bt_exhaustive_instances default_exhaustive = {
    .most_jobs = 3, .horizon = 3, .capacity = 4};

typedef struct {
  const bt_arguments *arguments;
  bt_instance_list files;
  bt_external_solver external;
  bt_solver solver;
  bt_random_instances random;
  bt_exhaustive_instances exhaustive; /* Zeroed unless asked for. */
  bt_output junit;
  bt_audit_outcome outcome;
} audit_run;

static bt_status read_shard(const char *text, bt_audit *audit, bt_error *error) {
  char *stroke = NULL;
  char *end = NULL;
  errno = 0;
  audit->shard = strtoll(text, &stroke, 10);
  if (stroke > text && *stroke == '/')
    audit->shards = strtoll(stroke + 1, &end, 10);
  if (errno || !end || *end || audit->shards < 1 || audit->shard < 0 ||
      audit->shard > audit->shards)
    return bt_fail(error, BT_BAD_INPUT,
                   "--shard is '%s'; give I/N, with I from 1 to N or from 0 to N - 1", text);
  return BT_OK;
}

static bt_status read_exhaustive(audit_run *run, bt_error *error) {
  const bt_arguments *const arguments = run->arguments;
  bt_exhaustive_instances *const source = &run->exhaustive;
  if (!bt_option_given(arguments, "exhaustive"))
    return bt_option_given(arguments, "horizon") || bt_option_given(arguments, "grid")
               ? bt_fail(error, BT_BAD_INPUT, "--horizon and --grid need --exhaustive")
               : BT_OK;
  *source = default_exhaustive;
  const int64_t most = BT_MOST_EXHAUSTIVE_SIZE;
  bt_status status = bt_option_integer(arguments, "max-jobs", 1, most, &source->most_jobs, error);
  if (status == BT_OK)
    status = bt_option_integer(arguments, "horizon", 1, most, &source->horizon, error);
  if (status == BT_OK)
    status = bt_option_integer(arguments, "grid", 1, most, &source->capacity, error);
  if (run->random.huge_tiny)
    source->capacity = 1;
  if (status == BT_OK && bt_exhaustive_count(*source) < 0)
    return bt_fail(error, BT_BAD_INPUT,
                   "that is over 10^12 instances; lower --max-jobs, --horizon or --grid");
  return status;
}

static bt_status read_solver(audit_run *run, bt_error *error) {
  bt_audit_settings *const settings = &run->outcome.audit.settings;
  const char *const command = bt_option_text(run->arguments, "solver");
  const char *const ratio = bt_option_text(run->arguments, "ratio");
  if (ratio && !command)
    return bt_fail(error, BT_BAD_INPUT, "--ratio needs --solver");
  if (ratio && (!bt_read_ratio(ratio, &settings->ratio) ||
                settings->ratio.numerator < settings->ratio.denominator))
    return bt_fail(error, BT_BAD_INPUT, "--ratio is '%s'; give 1 or more, such as 2, 1.5 or 22/9",
                   ratio);
  if (!command)
    return BT_OK;
  settings->solver = &run->solver;
  const double seconds = settings->seconds > 0 ? settings->seconds : PROGRAM_SECONDS;
  return bt_external_solver_new(run->arguments, command, seconds, &run->external, &run->solver,
                                error);
}

static bt_status read_settings(audit_run *run, bt_error *error) {
  const bt_arguments *const arguments = run->arguments;
  bt_audit *const audit = &run->outcome.audit;
  audit->settings = (bt_audit_settings){
      .solve = bt_real_solver, .seconds = PROGRAM_SECONDS, .monitor = &bt_console};
  const bool has_instances =
      arguments->operand_count > 0 || bt_option_given(arguments, "exhaustive");
  bt_read_options reading = {0};
  int64_t seed = 1;
  bt_status status = bt_input_settings(arguments, &reading, error);
  run->random =
      (bt_random_instances){has_instances ? 0 : DEFAULT_COUNT, 0, RANDOM_JOBS, reading.huge_tiny};
  if (status == BT_OK)
    status = bt_option_integer(arguments, "random", 0, INT64_MAX / 2, &run->random.count, error);
  if (status == BT_OK)
    status = bt_option_integer(arguments, "seed", 0, INT64_MAX, &seed, error);
  if (status == BT_OK)
    status =
        bt_option_integer(arguments, "max-jobs", 1, BT_MAX_JOBS, &run->random.most_jobs, error);
  if (status == BT_OK)
    status = bt_option_seconds(arguments, "time-limit", &audit->settings.seconds, error);
  if (status == BT_OK && bt_option_given(arguments, "shard"))
    status = read_shard(bt_option_text(arguments, "shard"), audit, error);
  if (status == BT_OK)
    status = read_solver(run, error);
  run->random.seed = (uint64_t)seed;
  return status == BT_OK ? read_exhaustive(run, error) : status;
}

static bt_status open_junit(audit_run *run, bt_error *error) {
  const char *const path = bt_option_text(run->arguments, "junit");
  const bt_status status = bt_check_unlisted(&run->files, path, error);
  return status == BT_OK && path ? bt_console_open(&run->junit, path, error) : status;
}

static bt_status audit_files(audit_run *run, bt_error *error) {
  bt_audit *const audit = &run->outcome.audit;
  bt_status status = BT_OK;
  for (int64_t i = 0; status == BT_OK && i < run->files.paths.count && !bt_audit_has_stopped(audit);
       i++) {
    if (!bt_audit_takes_next(audit))
      continue;
    bt_instance instance = {0};
    status = bt_load_listed(run->arguments, &run->files, i, &instance, error);
    bt_progress(&bt_console, "auditing files", i, run->files.paths.count);
    const bt_label name = bt_listed_name(&run->files, i);
    if (status == BT_OK)
      status = bt_audit_check(audit, &instance, name.text, error);
    bt_instance_free(&instance);
  }
  return status;
}

static bool lacks_optima(const bt_audit *audit) {
  const bt_claim_counts *const ratio = &audit->counts[BT_CLAIM_SOLVER_RATIO];
  /* The lower bounds are held against the optimum in both models. */
  return audit->counts[BT_CLAIM_LOWER_BOUNDS].undecided + ratio->undecided + ratio->by_bound > 0;
}

static bt_status audit_everything(audit_run *run, bt_error *error) {
  bt_audit *const audit = &run->outcome.audit;
  bt_console_defer_interrupt();
  bt_status status = bt_audit_play(audit, error);
  if (status == BT_OK)
    status = audit_files(run, error);
  if (status == BT_OK)
    status = bt_audit_random(audit, run->random, error);
  if (status == BT_OK && run->exhaustive.most_jobs > 0)
    status = bt_audit_exhaustive(audit, run->exhaustive, error);
  run->outcome.interrupted = bt_interrupted(&bt_console);
  run->outcome.lacks_optima =
      bt_option_given(run->arguments, "require-optima") && lacks_optima(audit);
  return status;
}

/* The instance's number keeps shards apart. A violation that cannot be saved is still reported. */
static void save_witnesses(audit_run *run) {
  for (int claim = 0; claim < BT_CLAIMS; claim++) {
    const bt_claim_counts *const counts = &run->outcome.audit.counts[claim];
    bt_label stem;
    bt_error fault;
    snprintf(stem.text, sizeof stem.text, "violation-%s-%" PRId64, bt_claims[claim].name,
             counts->violating_number);
    if (counts->violated && bt_save_new_instance(bt_option_text(run->arguments, "save"), stem.text,
                                                 &counts->witness.shrunk.instance,
                                                 &run->outcome.saved_as[claim], &fault) != BT_OK)
      bt_notice(&bt_console, fault.message);
  }
}

static bt_status report(audit_run *run, bt_error *error) {
  save_witnesses(run);
  bt_status status = BT_OK;
  if (run->junit.stream) {
    bt_console_clear();
    bt_print_audit_junit(run->junit.stream, &run->outcome);
    status = bt_output_flush(&run->junit, error);
  }
  const bt_output summary = bt_console_summary(run->junit.stream == stdout);
  if (status == BT_OK && bt_option_given(run->arguments, "json"))
    status = bt_print_audit_json(summary.stream, &run->outcome, error);
  else if (status == BT_OK)
    bt_print_audit_table(summary.stream, &run->outcome);
  return status == BT_OK ? bt_output_flush(&summary, error) : status;
}

static bt_status verdict(const audit_run *run, bt_error *error) {
  const bt_audit *const audit = &run->outcome.audit;
  if (bt_audit_violations(audit))
    return BT_REJECTED;
  if (run->outcome.interrupted)
    return bt_fail(error, BT_EXHAUSTED, "interrupted: the audit covers only the instances counted");
  if (run->outcome.lacks_optima)
    return bt_fail(error, BT_EXHAUSTED, "some optima were out of reach; raise --time-limit");
  return BT_OK;
}

static bt_status run_audit(const bt_arguments *arguments, bt_error *error) {
  audit_run run = {.arguments = arguments};
  bt_status status = read_settings(&run, error);
  if (status == BT_OK)
    status = bt_list_instances(arguments, &run.files, error);
  if (status == BT_OK)
    status = open_junit(&run, error);
  if (status == BT_OK)
    status = audit_everything(&run, error);
  if (status == BT_OK)
    status = report(&run, error);
  status = bt_console_close(&run.junit, status, error);
  if (status == BT_OK)
    status = verdict(&run, error);
  bt_audit_free(&run.outcome.audit);
  bt_instance_list_free(&run.files);
  return status;
}

static const bt_option options[] = {
    {"solver", 0, "COMMAND", "Audit this program in place of the paper. " BT_SOLVER_HELP},
    {"ratio", 0, "R", "The most that --solver may cost, over the optimum: 2, 1.5 or 22/9."},
    {"solver-time-limit", 0, "SECONDS",
     "For each run of --solver. Default: --time-limit, and at least 1."},
    BT_MAX_OUTPUT_OPTION,
    {"random", 0, "COUNT",
     "Check this many random instances. Default: 1000 if there is nothing else to check."},
    {"seed", 0, "N", "The seed of --random. Default: 1."},
    {"exhaustive", 0, NULL, "Check every instance up to a small size."},
    {"max-jobs", 0, "COUNT", "The most jobs. Default: 12 for --random, 3 for --exhaustive."},
    {"horizon", 0, "T", "With --exhaustive, windows lie in [0, T). Default: 3."},
    {"grid", 0, "C", "With --exhaustive, heights are 0 to C of a capacity of C. Default: 4."},
    {"shard", 0, "I/N", "Check only part I of N. Count from 1 to N, or from 0 to N - 1."},
    {"time-limit", 0, "SECONDS",
     "For each integer program; 0 leaves only the certified bounds. Default: 5."},
    {"require-optima", 0, NULL, "Exit with code 3 unless GLPK found every optimum."},
    {"save", 0, "FOLDER", "Where violating instances go. Default: the current folder."},
    {"junit", 0, "FILE", "Write a JUnit XML report, with a test for each claim."},
    {"json", 0, NULL, "Print one JSON object in place of the table."},
    {NULL, 0, NULL, NULL},
};

const bt_command bt_audit_command = {
    .name = "audit",
    .summary = "check the paper, or your own solver, against true optima",
    .operands = "[JOBS or FOLDER ...]",
    .description =
        "Runs the paper's algorithms on each instance, and holds them to the verifier, to their "
        "certificates and to GLPK's optima. The paper's two adversaries play against the online "
        "algorithm.\n"
        "With --solver, it runs your program on the same instances, verifies each schedule, and "
        "holds its cost to --ratio times the optimum. A crash, a hang, and endless or unreadable "
        "output are violations too.\n"
        "A check that does not apply, or cannot be decided, is counted as skipped. A violation "
        "gives exit code 1, and its instance is shrunk and saved.\n",
    .example = "busytime audit --random 5000 --seed 1 --junit audit.xml\n"
               "busytime audit logs/ --exhaustive --shard 2/8 --json\n"
               "busytime audit --solver 'python3 mine.py' --ratio 2\n",
    .least_operands = 0,
    .most_operands = BT_ANY_NUMBER,
    .options = options,
    .input_options = bt_input_options,
    .run = run_audit,
};
