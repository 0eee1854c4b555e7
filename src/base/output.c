#include "base/output.h"

#include "base/memory.h"
#include "base/path.h"

#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <sys/xattr.h>
#include <unistd.h>

enum { TEMPORARY_NAME_SIZE = 64, NAME_ATTEMPTS = 1000, ACCESS_LIST_SIZE = 4096 };

static const char *const other_compressions[] = {".bz2", ".xz", ".zst", ".lz4", ".zip", ".7z"};

static bool ends_in(const char *name, const char *suffix) {
  const size_t length = strlen(name);
  return length >= strlen(suffix) && strcasecmp(name + length - strlen(suffix), suffix) == 0;
}

/* A host may have closed descriptors 0 to 2, and what it prints must not land in our file. */
static int above_standard_descriptors(int descriptor) {
  return fcntl(descriptor, F_DUPFD_CLOEXEC, STDERR_FILENO + 1);
}

static int open_file(const char *name, int flags, mode_t mode) {
  int opened = -1;
  do
    opened = open(name, flags | O_WRONLY | O_CLOEXEC | O_NOCTTY, mode);
  while (opened < 0 && errno == EINTR);
  if (opened < 0 || opened > STDERR_FILENO)
    return opened;
  const int moved = above_standard_descriptors(opened);
  close(opened);
  return moved;
}

static int create_temporary(bt_output *output, const bt_path *path, mode_t mode) {
  const int64_t size = path->folder_length + TEMPORARY_NAME_SIZE;
  output->target = strdup(path->name);
  output->temporary = BT_NEW(char, size);
  errno = output->target && output->temporary ? EEXIST : ENOMEM;
  int descriptor = -1;
  for (int attempt = 0; attempt < NAME_ATTEMPTS && descriptor < 0 && errno == EEXIST; attempt++) {
    snprintf(output->temporary, (size_t)size, "%.*s.busytime-%ld-%d.tmp", path->folder_length,
             path->name, (long)getpid(), attempt);
    descriptor = open_file(output->temporary, O_CREAT | O_EXCL, mode);
  }
  return descriptor;
}

/* Only root can give a file away, but any member can keep its group. */
static void copy_access(int descriptor, const char *name, const struct stat *existing) {
  static const char attribute[] = "system.posix_acl_access";
  mode_t mode = existing->st_mode & 0777;
  if (fchown(descriptor, existing->st_uid, existing->st_gid) != 0 &&
      fchown(descriptor, (uid_t)-1, existing->st_gid) != 0)
    mode &= ~(mode_t)S_IRWXG | (mode & S_IRWXO) << 3; /* Another group gets what others had. */
  fchmod(descriptor, mode);
  char list[ACCESS_LIST_SIZE];
  const ssize_t size = getxattr(name, attribute, list, sizeof list);
  if (size > 0)
    fsetxattr(descriptor, attribute, list, (size_t)size, 0);
}

static int open_descriptor(bt_output *output, const bt_path *path) {
  /* What is behind a descriptor is someone's log: it is written where they left it. */
  if (path->descriptor >= 0)
    return above_standard_descriptors(path->descriptor);
  if (path->descriptor == BT_FOREIGN_DESCRIPTOR)
    return open_file(path->name, O_APPEND, 0);
  struct stat existing;
  if (stat(path->name, &existing) != 0)
    return create_temporary(output, path, 0666);
  if (!S_ISREG(existing.st_mode))
    return open_file(path->name, 0, 0);
  const int descriptor = access(path->name, W_OK) == 0 ? create_temporary(output, path, 0600) : -1;
  if (descriptor >= 0)
    copy_access(descriptor, path->name, &existing);
  return descriptor;
}

static void release(bt_output *output) {
  free(output->target);
  free(output->temporary);
  *output = (bt_output){0};
}

bt_status bt_output_open(bt_output *output, const char *path, bt_error *error) {
  *output = (bt_output){.name = strcmp(path, "-") == 0 ? "standard output" : path};
  if (!*path)
    return bt_fail(error, BT_BAD_INPUT, "the name of an output file is empty");
  for (int64_t i = 0; i < BT_LENGTH(other_compressions); i++)
    if (ends_in(path, other_compressions[i]))
      return bt_fail_at(error, path, 0, "cannot write %s; end the name in .gz, or pipe from '-'",
                        other_compressions[i]);
  bt_path resolved;
  const int descriptor =
      bt_resolve_path(path, STDOUT_FILENO, &resolved) ? open_descriptor(output, &resolved) : -1;
  if (descriptor >= 0)
    output->stream = bt_sink_open(descriptor, ends_in(path, ".gz"), &output->sink);
  if (output->stream) {
    if (resolved.descriptor == STDOUT_FILENO)
      bt_sink_follow(stdout);
    return BT_OK;
  }
  const bt_status status = bt_fail_system(error, output->name, "write", errno);
  if (descriptor >= 0 && output->temporary)
    unlink(output->temporary);
  release(output);
  return status;
}

bt_status bt_output_check(const bt_output *output, bt_error *error) {
  const int cause = output->sink ? bt_sink_error(output->sink) : 0;
  if (!cause && !ferror(output->stream))
    return BT_OK;
  bt_fail_system(error, output->name, "write", cause ? cause : errno ? errno : EIO);
  return BT_EXHAUSTED;
}

bt_status bt_output_flush(const bt_output *output, bt_error *error) {
  fflush(output->stream);
  if (output->sink)
    bt_sink_flush(output->sink, output->temporary != NULL);
  return bt_output_check(output, error);
}

bt_status bt_output_close(bt_output *output, bt_status status, bt_error *error) {
  if (!output->stream)
    return status;
  if (status == BT_OK)
    status = bt_output_flush(output, error);
  if (output->sink && fclose(output->stream) != 0 && status == BT_OK)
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
