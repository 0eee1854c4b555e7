#include "api/api.h"
#include "base/memory.h"
#include "exact.h"
#include "improve/improve.h"
#include "io/formats/certificate_file.h"
#include "io/write.h"
#include "place/layout.h"

#include <stdlib.h>

_Static_assert((int)BUSYTIME_OFFLINE == BT_OFFLINE && (int)BUSYTIME_ONLINE == BT_ONLINE &&
                   (int)BUSYTIME_SPAN == BT_SPAN && (int)BUSYTIME_ASAP == BT_ASAP,
               "an algorithm is cast to a rule");

typedef enum { BY_RULE, BY_IMPROVING, BY_GLPK } method;

struct busytime_solution {
  const bt_instance *instance;
  method found;
  bt_solution data;
  bt_rows rows; /* A rule's rows are laid out on demand instead. */
};

typedef struct {
  method wanted;
  bt_algorithm rule;
  uint64_t seed;
  double seconds;
} request;

static bt_status solve_exactly(busytime_solution *own, double seconds, bt_error *cause) {
  const bt_instance *const instance = own->instance;
  bt_exact_options options = BT_EXACT_DEFAULTS;
  options.seconds = seconds;
  bt_exact_result result = {0};
  const bt_status status =
      bt_exact(instance->jobs, instance->count, instance->capacity, &options, NULL, &result, cause);
  own->rows = result.rows;
  own->data = (bt_solution){.busy_time = result.busy_time,
                            .peak_machines = result.peak_machines,
                            .lower_bound = result.lower_bound};
  return status;
}

static bt_status solve_into(busytime_solution *own, request asked, bt_error *cause) {
  const bt_instance *const instance = own->instance;
  if ((unsigned)asked.rule > BT_ASAP)
    return bt_fail(cause, BT_BAD_INPUT, "unknown algorithm");
  if (asked.wanted == BY_GLPK)
    return solve_exactly(own, asked.seconds, cause);
  const bt_improve_options options = {
      .seed = asked.seed, .deadline = asked.seconds > 0 ? bt_seconds() + asked.seconds : 0};
  const bt_status status = bt_solve(instance->jobs, instance->count, instance->capacity, asked.rule,
                                    NULL, &own->data, cause);
  if (status != BT_OK || asked.wanted == BY_RULE)
    return status;
  return bt_improve(instance->jobs, instance->count, instance->capacity, &options, NULL, &own->data,
                    &own->rows, cause);
}

static busytime_status solve(const busytime_instance *instance, request asked,
                             busytime_solution **solution, busytime_error *error) {
  bt_error cause;
  *solution = BT_NEW(busytime_solution, 1);
  if (!*solution)
    return bt_publish(bt_fail_memory(&cause), &cause, error);
  **solution = (busytime_solution){.instance = &instance->data, .found = asked.wanted};
  const bt_status status = solve_into(*solution, asked, &cause);
  if (status != BT_OK) {
    busytime_solution_free(*solution);
    *solution = NULL;
  }
  return bt_publish(status, &cause, error);
}

busytime_status busytime_solve(const busytime_instance *instance, busytime_algorithm algorithm,
                               busytime_solution **solution, busytime_error *error) {
  return solve(instance, (request){.wanted = BY_RULE, .rule = (bt_algorithm)algorithm}, solution,
               error);
}

busytime_status busytime_solve_improved(const busytime_instance *instance, uint64_t seed,
                                        double seconds, busytime_solution **solution,
                                        busytime_error *error) {
  return solve(instance, (request){BY_IMPROVING, BT_OFFLINE, seed, seconds}, solution, error);
}

busytime_status busytime_solve_exactly(const busytime_instance *instance, double seconds,
                                       busytime_solution **solution, busytime_error *error) {
  return solve(instance, (request){.wanted = BY_GLPK, .seconds = seconds}, solution, error);
}

busytime_summary busytime_solution_summary(const busytime_solution *solution) {
  const bt_solution *const data = &solution->data;
  return (busytime_summary){.busy_time = data->busy_time,
                            .peak_machines = data->peak_machines,
                            .huge_tiny_time = data->huge_tiny_time,
                            .lower_bound = data->lower_bound,
                            .bounds = {data->bounds.volume, data->bounds.span, data->bounds.huge,
                                       data->bounds.big, data->bounds.huge_tiny},
                            .optimal = data->busy_time == data->lower_bound,
                            .guarantee_checked = data->premise_holds};
}

static bt_status each_row(const busytime_solution *solution, const bt_layout_options *options,
                          bt_error *cause) {
  if (solution->found == BY_RULE)
    return bt_lay_out(solution->instance->jobs, solution->instance->capacity,
                      &solution->data.timing, options, NULL, NULL, cause);
  bt_status status = BT_OK;
  for (int64_t r = 0; status == BT_OK && r < solution->rows.count; r++)
    status = options->on_row(options->context, solution->rows.rows[r], cause);
  return status;
}

typedef struct {
  bool (*take)(void *context, busytime_row row);
  void *context;
  bool stopped;
} row_taker;

static bt_status hand_over(void *context, bt_row row, bt_error *cause) {
  row_taker *const taker = context;
  taker->stopped =
      !taker->take(taker->context, (busytime_row){row.job, row.machine, row.start, row.end});
  return taker->stopped ? bt_fail(cause, BT_REJECTED, "stopped") : BT_OK;
}

busytime_status busytime_solution_rows(const busytime_solution *solution,
                                       bool (*take)(void *context, busytime_row row), void *context,
                                       busytime_error *error) {
  bt_error cause;
  row_taker taker = {take, context, false};
  const bt_status status =
      each_row(solution, &(bt_layout_options){.on_row = hand_over, .context = &taker}, &cause);
  return bt_publish(taker.stopped ? BT_OK : status, &cause, error);
}

busytime_status busytime_write_schedule(const busytime_solution *solution, const char *path,
                                        busytime_error *error) {
  bt_error cause;
  bt_output output;
  bt_schedule_writer writer = {&output, &solution->instance->ids};
  bt_status status = bt_output_open(&output, path, &cause);
  if (status == BT_OK)
    status = bt_write_schedule_header(&output, &cause);
  if (status == BT_OK)
    status = each_row(solution, &(bt_layout_options){.on_row = bt_write_row, .context = &writer},
                      &cause);
  return bt_publish(bt_output_close(&output, status, &cause), &cause, error);
}

busytime_status busytime_write_certificate(const busytime_solution *solution, const char *path,
                                           busytime_error *error) {
  bt_error cause;
  if (solution->found == BY_GLPK)
    return bt_publish(bt_fail(&cause, BT_BAD_INPUT, "an exact solution has no certificate"), &cause,
                      error);
  bt_output output;
  bt_status status = bt_output_open(&output, path, &cause);
  if (status == BT_OK)
    status = bt_write_certificate(&output, &solution->data.certificate, &cause);
  return bt_publish(bt_output_close(&output, status, &cause), &cause, error);
}

void busytime_solution_free(busytime_solution *solution) {
  if (!solution)
    return;
  bt_solution_free(&solution->data);
  bt_rows_free(&solution->rows);
  free(solution);
}
