#include "cli/audit_files.h"

#include "base/memory.h"
#include "cli/console.h"

#include <dirent.h>
#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <sys/stat.h>

static const char *const endings[] = {".csv", ".tsv", ".txt",  ".swf",  ".gz",
                                      ".out", ".bpp", ".tbpp", ".sacct"};

static bool is_data_file(const char *name) {
  const char *const ending = strrchr(name, '.');
  for (int64_t i = 0; ending && i < BT_LENGTH(endings); i++)
    if (strcasecmp(ending, endings[i]) == 0)
      return true;
  return false;
}

static bt_status add_path(bt_names *list, const char *path, bt_error *error) {
  return bt_names_add(list, path, strlen(path)) ? BT_OK : bt_fail_memory(error);
}

static int is_visible(const struct dirent *entry) {
  return entry->d_name[0] != '.';
}

static int by_name(const struct dirent **a, const struct dirent **b) {
  return strcmp((*a)->d_name, (*b)->d_name);
}

static bt_status sort_out(const char *path, bt_names *folders, bt_names *paths, bt_error *error) {
  struct stat info;
  /* A link to a folder is not followed, since it could lead in a circle. */
  if (lstat(path, &info) == 0 && S_ISDIR(info.st_mode))
    return add_path(folders, path, error);
  if (is_data_file(path))
    return add_path(paths, path, error);
  bt_error notice;
  bt_describe(&notice, path, 0, "left out; name it as an operand if it holds jobs");
  bt_notice(&bt_console, notice.message);
  return BT_OK;
}

static bt_status read_folder(bt_names *folders, int64_t index, bt_names *paths, bt_error *error) {
  struct dirent **entries = NULL;
  const int count = scandir(bt_name(folders, index), &entries, is_visible, by_name);
  if (count < 0)
    return bt_fail_system(error, bt_name(folders, index), "read", errno);
  bt_status status = BT_OK;
  for (int i = 0; i < count; i++) {
    const char *const folder = bt_name(folders, index);
    const char *const slash = folder[strlen(folder) - 1] == '/' ? "" : "/";
    char *path = NULL;
    if (status == BT_OK && asprintf(&path, "%s%s%s", folder, slash, entries[i]->d_name) < 0) {
      status = bt_fail_memory(error);
    } else if (status == BT_OK) {
      status = sort_out(path, folders, paths, error);
      free(path);
    }
    free(entries[i]);
  }
  free(entries);
  return status;
}

static bt_status list_folder(const char *root, bt_names *paths, bt_error *error) {
  const int64_t before = paths->count;
  bt_names folders = {0};
  bt_status status = add_path(&folders, root, error);
  for (int64_t i = 0; status == BT_OK && i < folders.count; i++)
    status = read_folder(&folders, i, paths, error);
  bt_names_free(&folders);
  if (status == BT_OK && paths->count == before)
    return bt_fail_at(error, root, 0, "holds no file of jobs, such as a .csv or .swf file");
  return status;
}

bt_status bt_list_audit_files(const bt_arguments *arguments, bt_names *paths, bt_error *error) {
  bt_status status = BT_OK;
  for (int i = 0; status == BT_OK && i < arguments->operand_count; i++) {
    const char *const operand = arguments->operands[i];
    struct stat info;
    if (strcmp(operand, "-") == 0)
      status = add_path(paths, operand, error);
    else if (stat(operand, &info) != 0)
      status = bt_fail_system(error, operand, "open", errno);
    else
      status = S_ISDIR(info.st_mode) ? list_folder(operand, paths, error)
                                     : add_path(paths, operand, error);
  }
  return status;
}
