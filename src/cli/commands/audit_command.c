#include "audit/generated.h"
#include "cli/audit_files.h"
#include "cli/audit_summary.h"
#include "cli/console.h"
#include "cli/input_options.h"
#include "io/write.h"

#include <errno.h>
#include <inttypes.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

enum { DEFAULT_COUNT = 1000, RANDOM_JOBS = 12, PROGRAM_SECONDS = 5 };

static const bt_exhaustive_instances default_exhaustive = {
    .most_jobs = 3, .horizon = 3, .capacity = 4};

typedef struct {
  const bt_arguments *arguments;
  bt_names paths;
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
  bt_exhaustive_instances *const supply = &run->exhaustive;
  if (!bt_option_given(arguments, "exhaustive"))
    return bt_option_given(arguments, "horizon") || bt_option_given(arguments, "grid")
               ? bt_fail(error, BT_BAD_INPUT, "--horizon and --grid need --exhaustive")
               : BT_OK;
  *supply = default_exhaustive;
  const int64_t most = BT_MOST_EXHAUSTIVE_SIZE;
  bt_status status = bt_option_integer(arguments, "max-jobs", 1, most, &supply->most_jobs, error);
  if (status == BT_OK)
    status = bt_option_integer(arguments, "horizon", 1, most, &supply->horizon, error);
  if (status == BT_OK)
    status = bt_option_integer(arguments, "grid", 1, most, &supply->capacity, error);
  if (run->random.huge_tiny)
    supply->capacity = 1;
  if (status == BT_OK && bt_exhaustive_count(*supply) < 0)
    return bt_fail(error, BT_BAD_INPUT,
                   "that is over 10^12 instances; lower --max-jobs, --horizon or --grid");
  return status;
}

static bt_status read_settings(audit_run *run, bt_error *error) {
  const bt_arguments *const arguments = run->arguments;
  bt_audit *const audit = &run->outcome.audit;
  audit->solvers = (bt_solvers){bt_real_solver, PROGRAM_SECONDS, &bt_console};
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
    status = bt_option_seconds(arguments, "time-limit", &audit->solvers.seconds, error);
  if (status == BT_OK && bt_option_given(arguments, "shard"))
    status = read_shard(bt_option_text(arguments, "shard"), audit, error);
  run->random.seed = (uint64_t)seed;
  return status == BT_OK ? read_exhaustive(run, error) : status;
}

static bt_status open_junit(audit_run *run, bt_error *error) {
  const char *const path = bt_option_text(run->arguments, "junit");
  bt_status status = BT_OK;
  for (int64_t i = 0; status == BT_OK && i < run->paths.count; i++)
    status = bt_check_outputs((const char *const[]){bt_name(&run->paths, i), path}, 1, 2, error);
  return status == BT_OK && path ? bt_console_open(&run->junit, path, error) : status;
}

static bt_status audit_files(audit_run *run, bt_error *error) {
  bt_audit *const audit = &run->outcome.audit;
  bt_status status = BT_OK;
  for (int64_t i = 0; status == BT_OK && i < run->paths.count && !bt_interrupted(&bt_console);
       i++) {
    if (!bt_audit_takes_next(audit))
      continue;
    bt_instance instance = {0};
    status = bt_load_jobs(run->arguments, bt_name(&run->paths, i), &instance, error);
    bt_progress(&bt_console, "auditing files", i, run->paths.count);
    if (status == BT_OK)
      status = bt_audit_check(audit, &instance, bt_name(&run->paths, i), error);
    bt_instance_free(&instance);
  }
  return status;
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
  /* The lower bounds are held against the optimum in both models. */
  run->outcome.lacks_optima = bt_option_given(run->arguments, "require-optima") &&
                              audit->scores[BT_CLAIM_LOWER_BOUNDS].undecided > 0;
  return status;
}

/* The instance's number keeps shards apart, and a file that is there already is never replaced. */
static bt_status save_witness(audit_run *run, const char *folder, int claim, bt_error *error) {
  const bt_score *const score = &run->outcome.audit.scores[claim];
  if (folder && mkdir(folder, 0777) != 0 && errno != EEXIST)
    return bt_fail_system(error, folder, "create", errno);
  char path[PATH_MAX];
  struct stat info;
  int copy = 0;
  do {
    char suffix[16] = "";
    if (copy++ > 0)
      snprintf(suffix, sizeof suffix, "-%d", copy);
    if (snprintf(path, sizeof path, "%s%sviolation-%s-%" PRId64 "%s.csv", folder ? folder : "",
                 folder ? "/" : "", bt_claims[claim].name, score->violating_number,
                 suffix) >= PATH_MAX)
      return bt_fail_system(error, folder, "write", ENAMETOOLONG);
  } while (lstat(path, &info) == 0);
  bt_output output = {0};
  bt_status status = bt_console_open(&output, path, error);
  if (status == BT_OK)
    status = bt_write_jobs(&output, &score->witness.instance, error);
  status = bt_console_close(&output, status, error);
  if (status == BT_OK)
    run->outcome.saved_as[claim] = bt_label_of(path);
  return status;
}

/* A violation that cannot be saved is still reported. */
static void save_witnesses(audit_run *run) {
  bt_error fault;
  for (int claim = 0; claim < BT_CLAIMS; claim++)
    if (run->outcome.audit.scores[claim].violated &&
        save_witness(run, bt_option_text(run->arguments, "save"), claim, &fault) != BT_OK)
      bt_notice(&bt_console, fault.message);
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
    status = bt_list_audit_files(arguments, &run.paths, error);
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
  bt_names_free(&run.paths);
  return status;
}

static const bt_option options[] = {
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
    .summary = "check the paper's claims against true optima, for CI",
    .operands = "[JOBS or FOLDER ...]",
    .description =
        "Runs the paper's algorithms on each instance, and holds them to the verifier, to their "
        "certificates and to GLPK's optima. The paper's two adversaries play against the online "
        "algorithm.\n"
        "A check that does not apply, or cannot be decided, is counted as skipped. A violation "
        "gives exit code 1, and its instance is shrunk and saved.\n",
    .example = "busytime audit --random 5000 --seed 1 --junit audit.xml\n"
               "busytime audit logs/ --exhaustive --shard 2/8 --json\n",
    .least_operands = 0,
    .most_operands = BT_ANY_NUMBER,
    .options = options,
    .input_options = bt_input_options,
    .run = run_audit,
};
