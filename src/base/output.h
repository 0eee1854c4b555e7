/* An output file that appears whole or not at all. */
#ifndef BT_BASE_OUTPUT_H
#define BT_BASE_OUTPUT_H

#include "base/error.h"
#include "base/sink.h"

typedef struct {
  FILE *stream;
  const char *name; /* The caller's path, for messages. */
  bt_sink *sink;    /* NULL for a stream of the caller's, which is never closed. */
  char *target;
  char *temporary; /* NULL for descriptors, devices and pipes, which are written directly. */
} bt_output;

/* `path` must outlive the output. "-" is standard output, and a name that ends in .gz gets gzip.
   A file that is replaced keeps its permissions, and its owner and group where that is allowed. */
bt_status bt_output_open(bt_output *output, const char *path, bt_error *error);

/* Fails if a write has failed, so that a long writer can stop early. Call it right after the
   write, while errno still has the cause. */
bt_status bt_output_check(const bt_output *output, bt_error *error);

/* Pushes everything to the disk, so that only the rename is left. */
bt_status bt_output_flush(const bt_output *output, bt_error *error);

/* Puts the file in place if `status` is BT_OK, and else discards it. Returns the final status.
   A zeroed or closed output is left alone. */
bt_status bt_output_close(bt_output *output, bt_status status, bt_error *error);

#endif
