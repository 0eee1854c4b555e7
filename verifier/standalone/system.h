/* Memory, files and giving up: the program's dealings with libc. */
#ifndef BT_STANDALONE_SYSTEM_H
#define BT_STANDALONE_SYSTEM_H

#include <stddef.h>
#include <stdint.h>
#include <stdio.h>

enum { BT_EXIT_CHECKED, BT_EXIT_REJECTED, BT_EXIT_UNREADABLE, BT_EXIT_RESOURCES };

/* A whole file in memory. */
typedef struct {
  const char *name;
  uint8_t *bytes;
  int64_t size;
} bt_file;

/* Each of these ends the program, with a message and the right exit code, if it fails. */
void *bt_zeroed(int64_t count, size_t size);
bt_file bt_load_file(const char *path);
void bt_close_output(void);

_Noreturn void bt_quit(int code, const char *format, ...) __attribute__((format(printf, 2, 3)));
_Noreturn void bt_quit_for_memory(void);

/* Names the line that holds the offset `at`. */
_Noreturn void bt_refuse_line(const bt_file *file, int64_t at, const char *format, ...)
    __attribute__((format(printf, 3, 4)));

/* Shows control characters as `?`, so that a name cannot forge a line of output. */
void bt_put_visibly(const char *text, FILE *stream);

int64_t bt_line_number(const bt_file *file, int64_t at);

#endif
