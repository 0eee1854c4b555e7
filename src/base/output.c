#include "base/output.h"

#include "base/memory.h"

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

enum { TEMPORARY_NAME_SIZE = 64, NAME_ATTEMPTS = 1000, LINK_DEPTH = 40 };

static int folder_length(const char *path) {
  const char *const slash = strrchr(path, '/');
  return slash ? (int)(slash - path) + 1 : 0;
}

/* A rename must replace the file that a symbolic link names, not the link. */
static char *follow_links(const char *path) {
  char *current = strdup(path);
  char link[PATH_MAX];
  for (int depth = 0; current && depth < LINK_DEPTH; depth++) {
    const ssize_t length = readlink(current, link, sizeof link - 1);
    if (length <= 0)
      break;
    link[length] = '\0';
    const int folder = link[0] == '/' ? 0 : folder_length(current);
    const int64_t size = folder + length + 1;
    char *const next = BT_NEW(char, size);
    if (next)
      snprintf(next, (size_t)size, "%.*s%s", folder, current, link);
    free(current);
    current = next;
  }
  return current;
}

static int create_temporary(bt_output *output) {
  const int folder = folder_length(output->target);
  const int64_t size = folder + TEMPORARY_NAME_SIZE;
  output->temporary = BT_NEW(char, size);
  if (!output->temporary) {
    errno = ENOMEM;
    return -1;
  }
  int descriptor = -1;
  for (int attempt = 0; attempt < NAME_ATTEMPTS; attempt++) {
    snprintf(output->temporary, (size_t)size, "%.*s.busytime-%ld-%d.tmp", folder, output->target,
             (long)getpid(), attempt);
    descriptor = open(output->temporary, O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666);
    if (descriptor >= 0 || errno != EEXIST)
      break;
  }
  return descriptor;
}

static void release(bt_output *output) {
  free(output->target);
  free(output->temporary);
  *output = (bt_output){0};
}

static bt_status open_beside(bt_output *output, const struct stat *existing, bt_error *error) {
  output->target = follow_links(output->name);
  if (!output->target)
    return bt_fail_memory(error);
  const int descriptor = create_temporary(output);
  if (descriptor >= 0 && existing)
    fchmod(descriptor, existing->st_mode & 0777);
  output->stream = descriptor >= 0 ? fdopen(descriptor, "w") : NULL;
  if (output->stream)
    return BT_OK;
  const bt_status status = bt_fail_system(error, output->name, "write", errno);
  if (descriptor >= 0) {
    close(descriptor);
    unlink(output->temporary);
  }
  release(output);
  return status;
}

bt_status bt_output_open(bt_output *output, const char *path, bt_error *error) {
  if (strcmp(path, "-") == 0 || strcmp(path, "/dev/stdout") == 0) {
    *output = (bt_output){.stream = stdout, .name = "standard output"};
    return BT_OK;
  }
  *output = (bt_output){.name = path};
  if (!*path)
    return bt_fail(error, BT_BAD_INPUT, "the name of an output file is empty");
  struct stat existing;
  if (stat(path, &existing) != 0)
    return open_beside(output, NULL, error);
  if (!S_ISREG(existing.st_mode))
    output->stream = fopen(path, "we");
  else if (access(path, W_OK) == 0)
    return open_beside(output, &existing, error);
  return output->stream ? BT_OK : bt_fail_system(error, path, "write", errno);
}

bt_status bt_output_check(const bt_output *output, bt_error *error) {
  if (!ferror(output->stream))
    return BT_OK;
  bt_fail_system(error, output->name, "write", errno ? errno : EIO);
  return BT_EXHAUSTED;
}

bt_status bt_output_flush(const bt_output *output, bt_error *error) {
  fflush(output->stream);
  const bt_status status = bt_output_check(output, error);
  if (status == BT_OK && output->temporary && fsync(fileno(output->stream)) != 0)
    return bt_fail_system(error, output->name, "write", errno);
  return status;
}

bt_status bt_output_close(bt_output *output, bt_status status, bt_error *error) {
  if (!output->stream)
    return status;
  if (status == BT_OK)
    status = bt_output_flush(output, error);
  if (output->stream != stdout && fclose(output->stream) != 0 && status == BT_OK)
    status = bt_fail_system(error, output->name, "write", errno);
  if (output->temporary) {
    if (status == BT_OK && rename(output->temporary, output->target) != 0)
      status = bt_fail_system(error, output->name, "write", errno);
    if (status != BT_OK)
      unlink(output->temporary);
  }
  release(output);
  return status;
}
