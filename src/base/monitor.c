#include "base/monitor.h"

#include <time.h>

void bt_progress(const bt_monitor *monitor, const char *stage, int64_t done, int64_t total) {
  if (monitor && monitor->progress)
    monitor->progress(monitor->context, stage, done, total);
}

void bt_notice(const bt_monitor *monitor, const char *text) {
  if (monitor && monitor->notice)
    monitor->notice(monitor->context, text);
}

bool bt_interrupted(const bt_monitor *monitor) {
  return monitor && monitor->interrupted && monitor->interrupted(monitor->context);
}

double bt_seconds(void) {
  struct timespec now = {0};
  clock_gettime(CLOCK_MONOTONIC, &now);
  return (double)now.tv_sec + (double)now.tv_nsec * 1e-9;
}
