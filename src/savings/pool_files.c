#include "savings/pool_files.h"

#include "io/formats/certificate_file.h"
#include "io/write.h"

#include <errno.h>
#include <inttypes.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

enum { LONGEST_NAME = 64 };

bt_pool_path bt_path_of_pool_file(const char *folder, int64_t pool, bt_pool_file file) {
  static const char *const endings[BT_POOL_FILES] = {"jobs.csv", "no-moves.csv", "moves.csv",
                                                     "bound.cert"};
  bt_pool_path path;
  (void)snprintf(path.text, sizeof path.text, "%s/pool%" PRId64 "-%s", folder, pool + 1,
                 endings[file]);
  return path;
}

bt_status bt_make_folder(const char *folder, bt_error *error) {
  struct stat facts;
  if (strlen(folder) > PATH_MAX - LONGEST_NAME)
    return bt_fail_system(error, folder, "make the folder", ENAMETOOLONG);
  if (mkdir(folder, ACCESSPERMS) == 0)
    return BT_OK;
  const int cause = errno;
  return stat(folder, &facts) == 0 && S_ISDIR(facts.st_mode)
             ? BT_OK
             : bt_fail_system(error, folder, "make the folder", cause);
}

static bt_status check_apart(const char *path, const char *const *kept, int kept_count,
                             bt_error *error) {
  bt_path own, other;
  for (int i = 0; i < kept_count; i++)
    if (kept[i] && bt_resolve_path(path, STDOUT_FILENO, &own) &&
        bt_resolve_path(kept[i], STDIN_FILENO, &other) && bt_is_same_file(&own, &other))
      return bt_fail_at(error, path, 0, "this would replace %s; name another folder", kept[i]);
  return BT_OK;
}

static bt_status write_file(const bt_pool *pool, bt_pool_file file, const char *path,
                            bt_error *error) {
  bt_output output;
  bt_status status = bt_output_open(&output, path, error);
  if (status != BT_OK)
    return status;
  if (file == BT_POOL_JOBS)
    status = bt_write_jobs(&output, &pool->instance, error);
  else if (file == BT_POOL_CERTIFICATE)
    status = bt_write_certificate(&output, &pool->certificate, error);
  else
    status = bt_write_schedule(
        &output, &pool->instance.ids,
        &pool->rows[file == BT_POOL_WITH_MOVES ? BT_WITH_MOVES : BT_WITHOUT_MOVES], error);
  return bt_output_close(&output, status, error);
}

bt_status bt_write_pool_files(const bt_savings *savings, const char *folder,
                              const char *const *kept, int kept_count, bt_error *error) {
  const int64_t count = savings->pool_count * BT_POOL_FILES;
  bt_status status = bt_make_folder(folder, error);
  for (int64_t i = 0; status == BT_OK && i < count; i++)
    status = check_apart(
        bt_path_of_pool_file(folder, i / BT_POOL_FILES, (bt_pool_file)(i % BT_POOL_FILES)).text,
        kept, kept_count, error);
  for (int64_t i = 0; status == BT_OK && i < count; i++) {
    const bt_pool_file file = (bt_pool_file)(i % BT_POOL_FILES);
    const bt_pool_path path = bt_path_of_pool_file(folder, i / BT_POOL_FILES, file);
    status = write_file(&savings->pools[i / BT_POOL_FILES], file, path.text, error);
  }
  return status;
}
