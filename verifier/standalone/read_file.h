/* A whole file in memory. */
#ifndef BT_STANDALONE_READ_FILE_H
#define BT_STANDALONE_READ_FILE_H

#include <stdint.h>

typedef struct {
  const char *name;
  uint8_t *bytes; /* NULL only if no path was given. */
  int64_t size;
} bt_file;

/* "-" is standard input. Ends the program if it fails. */
bt_file bt_read_file(const char *path);

#endif
