/* The ways in which the program ends without a verdict. */
#ifndef BT_STANDALONE_MESSAGES_H
#define BT_STANDALONE_MESSAGES_H

#include "standalone/exit_codes.h"
#include "standalone/read_file.h"

#include <stdio.h>

/* Each of these ends the program, with a message and the right exit code, if it fails. */
void *bt_zeroed(int64_t count, size_t size);
void bt_close_output(void);

_Noreturn void bt_quit(int code, const char *format, ...) __attribute__((format(printf, 2, 3)));
_Noreturn void bt_quit_for_memory(void);
_Noreturn void bt_quit_reading(const char *name);

/* Names the line that holds the offset `at`. */
_Noreturn void bt_refuse_line(const bt_file *file, int64_t at, const char *format, ...)
    __attribute__((format(printf, 3, 4)));

/* Shows control characters as `?`, so that a name cannot forge a line of output. */
void bt_put_visibly(const char *text, FILE *stream);

int64_t bt_line_number(const bt_file *file, int64_t at);

#endif
