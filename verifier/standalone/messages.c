#include "standalone/messages.h"

#include "driver/zeroed.h"
#include "reader/scan.h"

#include <errno.h>
#include <inttypes.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>

enum { MESSAGE_SIZE = 8192, PAGE = 4096, LARGE_PAGE = 2 << 20 };

void bt_put_visibly(const char *text, FILE *stream) {
  for (; *text; text++)
    (void)fputc((unsigned char)*text < ' ' || *text == 0x7F ? '?' : *text, stream);
}

/* _Exit drops buffered output, so no part of a verdict follows an error. */
static _Noreturn void finish_message(int code, const char *format, va_list arguments) {
  char message[MESSAGE_SIZE];
  (void)vsnprintf(message, sizeof message, format, arguments);
  bt_put_visibly(message, stderr);
  (void)fputc('\n', stderr);
  _Exit(code);
}

void bt_quit(int code, const char *format, ...) {
  va_list arguments;
  va_start(arguments, format);
  (void)fputs("busytime-verify: ", stderr);
  finish_message(code, format, arguments);
}

void bt_quit_for_memory(void) {
  bt_quit(BT_EXIT_RESOURCES, "out of memory");
}

int64_t bt_line_number(const bt_file *file, int64_t at) {
  return 1 + bt_count_line_ends(file->bytes, 0, at);
}

void bt_refuse_line(const bt_file *file, int64_t at, const char *format, ...) {
  va_list arguments;
  va_start(arguments, format);
  (void)fprintf(stderr, "%s:%" PRId64 ": ", file->name, bt_line_number(file, at));
  finish_message(BT_EXIT_UNREADABLE, format, arguments);
}

void *bt_zeroed(int64_t count, size_t size) {
  void *const memory = bt_try_zeroed(count, size);
  if (!memory)
    bt_quit_for_memory();
  /* Large pages spare most faults. The advice must start at a page, and may be ignored. */
  const size_t offset = (uintptr_t)memory % PAGE, bytes = (size_t)count * size;
  if (bytes >= LARGE_PAGE)
    (void)madvise((char *)memory - offset, bytes + offset, MADV_HUGEPAGE);
  return memory;
}

void bt_quit_reading(const char *name) {
  if (errno == ENOMEM)
    bt_quit_for_memory();
  bt_quit(BT_EXIT_UNREADABLE, "cannot read %s: %s", name, strerror(errno));
}

void bt_close_output(void) {
  const bool failed_earlier = ferror(stdout);
  if (fclose(stdout) != 0 || failed_earlier)
    bt_quit(BT_EXIT_RESOURCES, "cannot write standard output: %s", strerror(errno));
}
