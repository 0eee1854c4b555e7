/* How long work tells its caller what it is doing, and learns that it should stop. */
#ifndef BT_BASE_MONITOR_H
#define BT_BASE_MONITOR_H

#include <stdbool.h>
#include <stdint.h>

/* The monitor itself and each of its functions may be NULL. */
typedef struct {
  void (*progress)(void *context, const char *stage, int64_t done, int64_t total);
  void (*notice)(void *context, const char *text);
  bool (*interrupted)(void *context);
  void *context;
} bt_monitor;

/* A total of 0 means unknown. Cheap enough to call a few thousand times a second. */
void bt_progress(const bt_monitor *monitor, const char *stage, int64_t done, int64_t total);
void bt_notice(const bt_monitor *monitor, const char *text);
bool bt_interrupted(const bt_monitor *monitor);

/* Seconds on a monotonic clock. */
double bt_seconds(void);

#endif
