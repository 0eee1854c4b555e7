/* A second thread that takes none of the host program's signals. */
#ifndef BT_BASE_THREAD_H
#define BT_BASE_THREAD_H

#include <pthread.h>
#include <stdbool.h>

typedef struct {
  void (*work)(void *context);
  void *context;
  pthread_t id;
  bool is_started;
} bt_thread;

/* Where a thread is not `wanted`, or cannot be had, the work is done before this returns. */
void bt_start_thread(bt_thread *thread, bool wanted, void (*work)(void *context), void *context);
void bt_join_thread(const bt_thread *thread);

#endif
