#include "base/thread.h"

#include <signal.h>

static void *run(void *context) {
  const bt_thread *const thread = context;
  thread->work(thread->context);
  return NULL;
}

void bt_start_thread(bt_thread *thread, bool wanted, void (*work)(void *context), void *context) {
  *thread = (bt_thread){.work = work, .context = context};
  if (wanted) {
    /* A thread starts with its creator's mask. */
    sigset_t all, before;
    sigfillset(&all);
    pthread_sigmask(SIG_SETMASK, &all, &before);
    thread->is_started = pthread_create(&thread->id, NULL, run, thread) == 0;
    pthread_sigmask(SIG_SETMASK, &before, NULL);
  }
  if (!thread->is_started)
    work(context);
}

void bt_join_thread(const bt_thread *thread) {
  if (thread->is_started)
    pthread_join(thread->id, NULL);
}
