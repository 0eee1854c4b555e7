#include "api/api.h"
#include "base/memory.h"
#include "base/output.h"
#include "report/savings_page.h"
#include "savings/pool_files.h"
#include "savings/savings.h"

#include <stdlib.h>
#include <string.h>

_Static_assert((int)BUSYTIME_WITH_MOVES == BT_WITH_MOVES && (int)BUSYTIME_AS_LOGGED == BT_AS_LOGGED,
               "one indexes by the other");

struct busytime_savings {
  bt_savings data;
  char log_path[];
};

busytime_status busytime_savings_find(const char *log_path, const char *nodes_path,
                                      const busytime_options *options, busytime_savings **savings,
                                      busytime_error *error) {
  bt_error cause;
  const size_t size = strlen(log_path) + 1;
  busytime_savings *const own = malloc(sizeof *own + size);
  *savings = NULL;
  if (!own)
    return bt_publish(bt_fail_memory(&cause), &cause, error);
  memcpy(own->log_path, log_path, size);
  const bt_request request = bt_request_of(options);
  const bt_status status = bt_find_savings(log_path, nodes_path, bt_read_options_of(options),
                                           &request, bt_monitor_of(options), &own->data, &cause);
  if (status == BT_OK)
    *savings = own;
  else
    busytime_savings_free(own);
  return bt_publish(status, &cause, error);
}

busytime_node_use busytime_savings_use(const busytime_savings *savings, busytime_savings_row row) {
  const bt_savings *const data = &savings->data;
  const bt_node_use use = (unsigned)row < BT_SCHEDULE_KINDS
                              ? data->use[row]
                              : (bt_node_use){.node_time = data->lower_bound};
  return (busytime_node_use){bt_node_hours(data, use.node_time), use.node_time, use.peak_nodes,
                             use.migrations + use.preemptions,
                             row == BUSYTIME_AS_LOGGED && !data->logged_is_measured};
}

const char *busytime_savings_notice(const busytime_savings *savings, int64_t index) {
  const int64_t count = savings->data.notice_count;
  if (index < 0 || index >= count + BT_LENGTH(bt_savings_assumptions))
    return NULL;
  return index < count ? savings->data.notices[index].message
                       : bt_savings_assumptions[index - count];
}

busytime_status busytime_write_savings_page(const busytime_savings *savings, double price,
                                            const char *path, busytime_error *error) {
  bt_error cause;
  bt_output output = {0};
  bt_status status = bt_output_open(&output, path, &cause);
  if (status == BT_OK)
    status = bt_write_savings_page(output.stream, savings->log_path, &savings->data, price, &cause);
  return bt_publish(bt_output_close(&output, status, &cause), &cause, error);
}

busytime_status busytime_write_savings_schedules(const busytime_savings *savings,
                                                 const char *folder, busytime_error *error) {
  bt_error cause;
  const char *const log = savings->log_path;
  return bt_publish(bt_write_pool_files(&savings->data, folder, &log, 1, &cause), &cause, error);
}

void busytime_savings_free(busytime_savings *savings) {
  if (savings)
    bt_savings_free(&savings->data);
  free(savings);
}
