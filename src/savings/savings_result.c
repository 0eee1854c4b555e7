#include "savings/savings_result.h"

#include "base/memory.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>

enum { SECONDS_PER_HOUR = 3600 };

const char *const bt_schedule_kind_names[BT_SCHEDULE_KINDS] = {"as logged", "without moves",
                                                               "with moves"};

const char *const bt_savings_assumptions[4] = {
    "Only cores count: memory, GPUs, partitions and licences are ignored.",
    "A job's cores may be regrouped onto other nodes of the same size.",
    "An idle node switches off, and on again, at no cost. Pausing or moving a job is free too.",
    "Every job's submission and run time are known ahead."};

bool bt_savings_notice(bt_savings *savings, const char *format, ...) {
  if (!BT_RESERVE(savings->notices, savings->notice_room, savings->notice_count + 1))
    return false;
  char text[BT_MESSAGE_SIZE];
  va_list arguments;
  va_start(arguments, format);
  (void)vsnprintf(text, sizeof text, format, arguments);
  va_end(arguments);
  bt_describe(&savings->notices[savings->notice_count++], NULL, 0, "%s", text);
  return true;
}

static void free_pool(bt_pool *pool) {
  for (int kind = 0; kind < BT_SCHEDULE_KINDS; kind++) {
    free(pool->use[kind].on.steps);
    bt_rows_free(&pool->rows[kind]);
  }
  bt_instance_free(&pool->instance);
  bt_certificate_free(&pool->certificate);
}

void bt_savings_free(bt_savings *savings) {
  for (int64_t p = 0; p < savings->pool_count; p++)
    free_pool(&savings->pools[p]);
  for (int kind = 0; kind < BT_SCHEDULE_KINDS; kind++)
    free(savings->use[kind].on.steps);
  free(savings->pools);
  free(savings->notices);
  *savings = (bt_savings){0};
}

bt_fraction_text bt_node_cores(const bt_instance *pool) {
  return bt_fraction_show((bt_fraction){pool->capacity, pool->height_scale});
}

double bt_node_hours(const bt_savings *savings, int64_t node_time) {
  return (double)node_time / (double)bt_max(savings->file.units_per_second, 1) / SECONDS_PER_HOUR;
}

double bt_share_saved(int64_t logged_time, int64_t node_time) {
  return logged_time == 0 ? 0 : (double)(logged_time - node_time) / (double)logged_time;
}
