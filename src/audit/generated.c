#include "audit/generated.h"

#include "generate/generate.h"

#include <inttypes.h>
#include <stdio.h>

static const int64_t most_instances = 1000000000000;
/* Seeds stay short enough to type. */
static const int64_t most_seed = 999999999999;

static bt_status check_recipe(bt_audit *audit, bt_recipe recipe, bool huge_tiny, bt_error *error) {
  bt_label name;
  snprintf(name.text, sizeof name.text, "generate %s --jobs %" PRId64 " --seed %" PRIu64,
           bt_family_names[recipe.family], recipe.size, recipe.seed);
  bt_instance instance;
  bt_status status = bt_generate(recipe, &instance) ? BT_OK : bt_fail_memory(error);
  if (huge_tiny)
    bt_instance_to_huge_tiny(&instance);
  if (status == BT_OK)
    status = bt_audit_check(audit, &instance, name.text, error);
  bt_instance_free(&instance);
  return status;
}

bt_status bt_audit_random(bt_audit *audit, bt_random_instances source, bt_error *error) {
  const bt_monitor *const monitor = audit->settings.monitor;
  bt_random random = {source.seed};
  bt_status status = BT_OK;
  for (int64_t i = 0; status == BT_OK && i < source.count && !bt_audit_has_stopped(audit); i++) {
    bt_recipe recipe = {.family = (bt_family)bt_random_between(&random, 0, BT_SMALL_FAMILIES - 1)};
    recipe.size = bt_random_between(&random, (source.most_jobs + 3) / 4, source.most_jobs);
    recipe.seed = (uint64_t)bt_random_between(&random, 0, most_seed);
    if (!bt_audit_takes_next(audit))
      continue;
    bt_progress(monitor, "auditing random instances", i, source.count);
    status = check_recipe(audit, recipe, source.huge_tiny, error);
  }
  return status;
}

int64_t bt_exhaustive_count(bt_exhaustive_instances source) {
  const int64_t slots = source.horizon;
  const int64_t kinds = slots * (slots + 1) * (slots + 2) / 6 * (source.capacity + 1);
  /* (kinds + n choose n) counts the multisets of up to n jobs, with the empty one. */
  int64_t count = 1;
  for (int64_t n = 1; n <= source.most_jobs; n++) {
    count = count * (kinds + n) / n;
    if (count > most_instances)
      return -1;
  }
  return count - 1;
}

static const bt_job first_job = {0, 1, 1, 0};

/* False after the last kind of job. */
static bool next_job(bt_exhaustive_instances source, bt_job *job) {
  if (job->height < source.capacity)
    job->height++;
  else if (job->processing < job->deadline - job->arrival)
    *job = (bt_job){job->arrival, job->deadline, job->processing + 1, 0};
  else if (job->deadline < source.horizon)
    *job = (bt_job){job->arrival, job->deadline + 1, 1, 0};
  else if (job->arrival + 1 < source.horizon)
    *job = (bt_job){job->arrival + 1, job->arrival + 2, 1, 0};
  else
    return false;
  return true;
}

/* Jobs stay in order of kind, so that each multiset comes once. False after the last. */
static bool next_instance(bt_exhaustive_instances source, bt_instance *instance) {
  int64_t j = instance->count - 1;
  while (j >= 0 && !next_job(source, &instance->jobs[j]))
    j--;
  for (int64_t later = j + 1; later < instance->count; later++)
    instance->jobs[later] = j < 0 ? first_job : instance->jobs[j];
  return j >= 0;
}

static bt_label spelled_out(const bt_instance *instance) {
  bt_label name;
  int used =
      snprintf(name.text, sizeof name.text, "capacity %" PRId64 ", jobs", instance->capacity);
  for (const bt_job *job = instance->jobs; job < instance->jobs + instance->count; job++)
    used += snprintf(name.text + used, sizeof name.text - (size_t)used,
                     " %" PRId64 ",%" PRId64 ",%" PRId64 ",%" PRId64, job->arrival, job->deadline,
                     job->processing, job->height);
  return name;
}

bt_status bt_audit_exhaustive(bt_audit *audit, bt_exhaustive_instances source, bt_error *error) {
  const bt_monitor *const monitor = audit->settings.monitor;
  const int64_t total = bt_exhaustive_count(source);
  bt_instance instance = {.capacity = source.capacity};
  bt_status status = BT_OK;
  for (int64_t i = 0; status == BT_OK && i < total && !bt_audit_has_stopped(audit); i++) {
    if (!next_instance(source, &instance) && !bt_instance_add(&instance, first_job, NULL)) {
      status = bt_fail_memory(error);
    } else if (bt_audit_takes_next(audit)) {
      bt_progress(monitor, "auditing every small instance", i, total);
      const bt_label name = spelled_out(&instance);
      status = bt_audit_check(audit, &instance, name.text, error);
    }
  }
  bt_instance_free(&instance);
  return status;
}
