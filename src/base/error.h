/* How the library reports failure: it never prints, exits or aborts. */
#ifndef BT_BASE_ERROR_H
#define BT_BASE_ERROR_H

#include <stdint.h>

/* The values are the program's exit codes. */
typedef enum { BT_OK = 0, BT_REJECTED = 1, BT_BAD_INPUT = 2, BT_EXHAUSTED = 3 } bt_status;

enum { BT_MESSAGE_SIZE = 1024 };

typedef struct {
  char message[BT_MESSAGE_SIZE];
} bt_error;

/* Sets the message, after "file:line: " or "file: " where those are given. Control characters
   and broken UTF-8 become '?', so that it is safe on a terminal and in JSON. */
void bt_describe(bt_error *error, const char *file, int64_t line, const char *format, ...)
    __attribute__((format(printf, 4, 5)));

/* Each sets the message and gives the status to return. As macros, they show static analysers
   that the status is not BT_OK. */
#define bt_fail(error, status, ...) (bt_describe((error), 0, 0, __VA_ARGS__), (bt_status)(status))
#define bt_fail_at(error, file, line, ...)                                                         \
  (bt_describe((error), (file), (line), __VA_ARGS__), (bt_status)BT_BAD_INPUT)
#define bt_fail_memory(error) bt_fail((error), BT_EXHAUSTED, "out of memory")

/* For a failed system call, as in "out.csv: cannot write: No space left on device". */
bt_status bt_fail_system(bt_error *error, const char *file, const char *action, int error_number);

#endif
