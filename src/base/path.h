/* What a path stands for. Many names can stand for one file. */
#ifndef BT_BASE_PATH_H
#define BT_BASE_PATH_H

#include <limits.h>
#include <stdbool.h>

enum { BT_NO_DESCRIPTOR = -1, BT_FOREIGN_DESCRIPTOR = -2 };

typedef struct {
  char name[PATH_MAX]; /* After symbolic links. The file need not exist. */
  int folder_length;   /* Of the name, up to and with its last slash. */
  /* For "-", /dev/stderr, /dev/fd/3 and the like, the descriptor, whether or not it is open.
     BT_FOREIGN_DESCRIPTOR for one of another process. */
  int descriptor;
} bt_path;

/* "-" stands for the descriptor `dash`. False, with errno set, if the links do not end. */
bool bt_resolve_path(const char *given, int dash, bt_path *path);

/* Whether both are one regular file, or would be once it is created. */
bool bt_is_same_file(const bt_path *a, const bt_path *b);

#endif
