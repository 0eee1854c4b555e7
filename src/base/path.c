#include "base/path.h"

#include <errno.h>
#include <linux/magic.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <sys/vfs.h>
#include <unistd.h>

enum { LINK_DEPTH = 40 };

/* A relative `name` is taken from the path's folder. */
static bool set_name(bt_path *path, const char *name) {
  const size_t kept = name[0] == '/' ? 0 : (size_t)path->folder_length;
  const size_t length = strlen(name);
  if (kept + length >= sizeof path->name) {
    errno = ENAMETOOLONG;
    return false;
  }
  memcpy(path->name + kept, name, length + 1);
  const char *const slash = strrchr(path->name, '/');
  path->folder_length = slash ? (int)(slash - path->name) + 1 : 0;
  return true;
}

static void get_folder(const bt_path *path, char folder[PATH_MAX]) {
  snprintf(folder, PATH_MAX, "%.*s.", path->folder_length, path->name);
}

static int descriptor_of(const bt_path *path) {
  const char *const base = path->name + path->folder_length;
  char *end = NULL;
  const long number = strtol(base, &end, 10);
  if (*base < '0' || *base > '9' || *end || number > INT_MAX)
    return BT_NO_DESCRIPTOR;
  char folder[PATH_MAX];
  get_folder(path, folder);
  struct statfs system;
  if (statfs(folder, &system) != 0 || system.f_type != PROC_SUPER_MAGIC)
    return BT_NO_DESCRIPTOR;
  char real[PATH_MAX];
  char own[PATH_MAX];
  const bool is_own = realpath(folder, real) && realpath("/proc/self", own) &&
                      strncmp(real, own, strlen(own)) == 0 && real[strlen(own)] == '/';
  return is_own ? (int)number : BT_FOREIGN_DESCRIPTOR;
}

bool bt_resolve_path(const char *given, int dash, bt_path *path) {
  path->folder_length = 0;
  path->descriptor = strcmp(given, "-") == 0 ? dash : BT_NO_DESCRIPTOR;
  /* This one must work where /proc is not mounted, too. */
  if (strcmp(given, "/dev/stdout") == 0)
    path->descriptor = STDOUT_FILENO;
  if (!set_name(path, given))
    return false;
  for (int depth = 0; depth < LINK_DEPTH; depth++) {
    if (path->descriptor == BT_NO_DESCRIPTOR)
      path->descriptor = descriptor_of(path);
    if (path->descriptor != BT_NO_DESCRIPTOR)
      return true;
    char link[PATH_MAX];
    const ssize_t length = readlink(path->name, link, sizeof link - 1);
    if (length <= 0)
      return true;
    link[length] = '\0';
    if (!set_name(path, link))
      return false;
  }
  errno = ELOOP;
  return false;
}

static bool find_file(const bt_path *path, struct stat *file) {
  return (path->descriptor >= 0 ? fstat(path->descriptor, file) : stat(path->name, file)) == 0;
}

static bool find_folder(const bt_path *path, struct stat *file) {
  char folder[PATH_MAX];
  get_folder(path, folder);
  return path->descriptor == BT_NO_DESCRIPTOR && stat(folder, file) == 0;
}

bool bt_is_same_file(const bt_path *a, const bt_path *b) {
  struct stat first;
  struct stat second;
  const bool are_comparable =
      find_file(a, &first) && find_file(b, &second)
          ? S_ISREG(first.st_mode)
          : strcmp(a->name + a->folder_length, b->name + b->folder_length) == 0 &&
                find_folder(a, &first) && find_folder(b, &second);
  return are_comparable && first.st_dev == second.st_dev && first.st_ino == second.st_ino;
}
