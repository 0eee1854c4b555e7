#include "cli/command.h"
#include "cli/console.h"
#include "generate/generate.h"

#include <inttypes.h>
#include <string.h>

enum { JOBS_BETWEEN_CHECKS = 4096 };

static bt_status find_family(const char *name, bt_family *family, bt_error *error) {
  char known[BT_MESSAGE_SIZE / 4] = "";
  for (int each = 0; each < BT_FAMILY_COUNT; each++) {
    *family = (bt_family)each;
    if (strcmp(name, bt_family_names[each]) == 0)
      return BT_OK;
    const size_t used = strlen(known);
    snprintf(known + used, sizeof known - used, "%s%s", each ? ", " : "", bt_family_names[each]);
  }
  return bt_fail(error, BT_BAD_INPUT, "unknown family '%s'; choose one of %s", name, known);
}

static const char *idle_option(const bt_arguments *arguments, bt_family family) {
  const bool fixed = family == BT_FAMILY_SEVEN_THIRDS;
  if (bt_option_given(arguments, "horizon") && family >= BT_FAMILY_PACKING)
    return "horizon";
  if (bt_option_given(arguments, "capacity") && fixed)
    return "capacity";
  const char *const other_size = fixed ? "jobs" : "k";
  return bt_option_given(arguments, other_size) ? other_size : NULL;
}

static bt_status read_recipe(const bt_arguments *arguments, bt_recipe *recipe, bt_error *error) {
  bt_status status = find_family(arguments->operands[0], &recipe->family, error);
  const char *const idle = idle_option(arguments, recipe->family);
  if (status == BT_OK && idle)
    return bt_fail(error, BT_BAD_INPUT,
                   "--%s does not apply to the family %s; see 'busytime generate --help'", idle,
                   arguments->operands[0]);
  int64_t seed = 1;
  if (status == BT_OK)
    status = bt_option_integer(arguments, "jobs", 1, BT_MAX_JOBS, &recipe->size, error);
  if (status == BT_OK)
    status = bt_option_integer(arguments, "k", 1, BT_GENERATE_MAX_K, &recipe->size, error);
  if (status == BT_OK)
    status = bt_option_integer(arguments, "seed", 0, INT64_MAX, &seed, error);
  if (status == BT_OK)
    status = bt_option_integer(arguments, "capacity", 1, BT_CAPACITY_LIMIT - 1, &recipe->capacity,
                               error);
  if (status == BT_OK)
    status = bt_option_integer(arguments, "horizon", 1, BT_GENERATE_MAX_HORIZON, &recipe->horizon,
                               error);
  recipe->seed = (uint64_t)seed;
  return status;
}

static bt_status write_jobs(const bt_output *output, bt_recipe recipe, bt_error *error) {
  bt_generator generator = bt_generator_start(recipe);
  fprintf(output->stream, "# capacity: %" PRId64 "\nid,arrival,deadline,processing,height\n",
          generator.recipe.capacity);
  bt_status status = bt_output_check(output, error);
  while (status == BT_OK && generator.made < generator.count) {
    const bt_job job = bt_generator_next(&generator);
    fprintf(output->stream, "%" PRId64 ",%" PRId64 ",%" PRId64 ",%" PRId64 ",%" PRId64 "\n",
            generator.made, job.arrival, job.deadline, job.processing, job.height);
    status = bt_output_check(output, error);
    if (output->temporary && generator.made % JOBS_BETWEEN_CHECKS == 0)
      bt_progress(&bt_console, "generating", generator.made, generator.count);
  }
  return status;
}

static bt_status run(const bt_arguments *arguments, bt_error *error) {
  bt_recipe recipe = {0};
  bt_output output = {0};
  const char *const path = bt_option_text(arguments, "output");
  bt_status status = read_recipe(arguments, &recipe, error);
  if (status == BT_OK)
    status = bt_console_open(&output, path ? path : "-", error);
  if (status == BT_OK)
    status = write_jobs(&output, recipe, error);
  return bt_console_close(&output, status, error);
}

static const bt_option options[] = {
    {"jobs", 'n', "COUNT", "How many jobs. Default: 20; for cluster, 1000000."},
    {"seed", 0, "N", "Equal seeds give equal files. Default: 1."},
    {"capacity", 0, "C", "A whole number. Default: 120; for cluster, 1000."},
    {"horizon", 0, "T", "Windows lie in [0, T). Default: about the number of jobs."},
    {"k", 'k', "K", "The size of seven-thirds, which has 3K + 3 jobs. Default: 30."},
    {"output", 'o', "FILE", "Write the jobs here. Default: standard output."},
    {0}};

const bt_command bt_generate_command = {
    .name = "generate",
    .summary = "write a seeded random instance, or the paper's 7/3 example",
    .operands = "FAMILY",
    .description =
        "Writes a jobs file. FAMILY is one of these.\n"
        "mixed: any windows and heights.\n"
        "huge-tiny: heights above a half, or at most a twentieth, of the capacity.\n"
        "thresholds: heights at or next to a half, a third, a quarter or a fifth.\n"
        "uniform: every height is 1/g of the capacity, for one g from 1 to 6.\n"
        "rigid: no job has slack.\n"
        "packing: bin packing, in one slot.\n"
        "cluster: a long log, with an arrival every 100 time units on average, processing up to "
        "2000, and slack up to twice the processing.\n"
        "seven-thirds: the paper's example, on which offline and online cost 2K + ceil(K/3) and "
        "the optimum is K + 2.\n",
    .example = "busytime generate cluster --jobs 100000 --seed 7 -o jobs.csv\n"
               "busytime generate seven-thirds -k 30 | busytime solve -\n",
    .least_operands = 1,
    .most_operands = 1,
    .options = options,
    .run = run};
