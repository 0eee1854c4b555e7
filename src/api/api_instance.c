#include "api/api.h"
#include "base/job_check.h"
#include "base/memory.h"
#include "io/read_jobs.h"

#include <stdlib.h>

const char *busytime_version(void) {
  return BUSYTIME_VERSION;
}

busytime_status busytime_instance_new(int64_t capacity, busytime_instance **instance,
                                      busytime_error *error) {
  bt_error cause;
  bt_status status = bt_check_capacity(capacity, &cause);
  *instance = status == BT_OK ? BT_NEW(busytime_instance, 1) : NULL;
  if (*instance)
    (*instance)->data.capacity = capacity;
  else if (status == BT_OK)
    status = bt_fail_memory(&cause);
  return bt_publish(status, &cause, error);
}

busytime_status busytime_instance_read(const char *path, const busytime_read_options *options,
                                       busytime_instance **instance, busytime_error *error) {
  const busytime_read_options given = options ? *options : (busytime_read_options){0};
  const bt_read_options settings = {.capacity = given.capacity,
                                    .slack = given.slack,
                                    .instance = given.instance,
                                    .huge_tiny = given.huge_tiny,
                                    .skip_invalid = given.skip_invalid};
  bt_error cause;
  busytime_instance *const own = BT_NEW(busytime_instance, 1);
  const bt_status status =
      own ? bt_read_jobs(path, &settings, NULL, &own->data, &cause) : bt_fail_memory(&cause);
  for (int64_t j = 0; status == BT_OK && j < own->data.count; j++)
    own->total_processing += own->data.jobs[j].processing;
  *instance = status == BT_OK ? own : NULL;
  if (status != BT_OK)
    free(own);
  return bt_publish(status, &cause, error);
}

busytime_status busytime_instance_add(busytime_instance *instance, const char *id, busytime_job job,
                                      busytime_error *error) {
  bt_error cause;
  bt_job own = bt_job_of(job);
  bt_status status = bt_check_job(&own, instance->data.capacity, instance->data.count,
                                  instance->total_processing, &cause);
  if (status == BT_OK && id && !*id)
    status = bt_fail(&cause, BT_BAD_INPUT, "the id is empty");
  if (status == BT_OK && !bt_instance_add(&instance->data, own, id))
    status = bt_fail_memory(&cause);
  if (status == BT_OK)
    instance->total_processing += own.processing;
  return bt_publish(status, &cause, error);
}

int64_t busytime_instance_size(const busytime_instance *instance) {
  return instance->data.count;
}

int64_t busytime_instance_capacity(const busytime_instance *instance) {
  return instance->data.capacity;
}

busytime_job busytime_instance_job(const busytime_instance *instance, int64_t index) {
  const bt_job job = instance->data.jobs[index];
  return (busytime_job){job.arrival, job.deadline, job.processing, job.height};
}

const char *busytime_instance_id(const busytime_instance *instance, int64_t index) {
  return bt_name(&instance->data.ids, index);
}

void busytime_instance_free(busytime_instance *instance) {
  if (instance)
    bt_instance_free(&instance->data);
  free(instance);
}
