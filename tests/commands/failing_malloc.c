/* Preloaded, it fails allocation number FAIL_ALLOCATION, and then creates the file FAIL_MARK. */
#include <dlfcn.h>
#include <errno.h>
#include <fcntl.h>
#include <stdatomic.h>
#include <stdbool.h>
#include <stdlib.h>
#include <unistd.h>

static atomic_long countdown;

__attribute__((constructor)) static void arm(void) {
  const char *const number = getenv("FAIL_ALLOCATION");
  countdown = number ? strtol(number, NULL, 10) : 0;
}

static bool fails(void) {
  if (--countdown != 0)
    return false;
  const char *const mark = getenv("FAIL_MARK");
  if (mark)
    close(creat(mark, 0600));
  errno = ENOMEM;
  return true;
}

void *malloc(size_t size) {
  static void *(*real)(size_t);
  if (!real)
    *(void **)&real = dlsym(RTLD_NEXT, "malloc");
  return fails() ? NULL : real(size);
}

void *calloc(size_t nmemb, size_t size) {
  static void *(*real)(size_t, size_t);
  if (!real)
    *(void **)&real = dlsym(RTLD_NEXT, "calloc");
  return fails() ? NULL : real(nmemb, size);
}

void *realloc(void *ptr, size_t size) {
  static void *(*real)(void *, size_t);
  if (!real)
    *(void **)&real = dlsym(RTLD_NEXT, "realloc");
  return fails() ? NULL : real(ptr, size);
}
