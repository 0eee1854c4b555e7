/* Drives the proved reader over a file, and stores what it returns. Bad input ends the program. */
#ifndef BT_STANDALONE_LOAD_H
#define BT_STANDALONE_LOAD_H

#include "driver/verify_certificate.h"
#include "standalone/name_table.h"
#include "standalone/reader/numbers.h"
#include "standalone/system.h"

typedef struct {
  bt_file file;
  bt_job *jobs;
  int64_t count;
  int64_t capacity;
  int64_t scale;    /* Heights and the capacity are the user's, times this. */
  int64_t *offsets; /* Where each job's line starts. */
  bool has_ids;
  bt_name_table ids;
  char *numbers; /* The text of the ids, if the file has none. */
} bt_plain_jobs;

typedef struct {
  bt_file file;
  bt_row *rows;
  int64_t count;
  int64_t *lines;
  bt_name_table machines;
  bt_name_table unknown_jobs; /* In the rows, their numbers follow those of the jobs. */
} bt_plain_schedule;

/* `capacity` overrides the file's, unless it is NULL. */
bt_plain_jobs bt_load_plain_jobs(const char *path, const bt_quotient *capacity, bool huge_tiny);
void bt_plain_jobs_free(bt_plain_jobs *jobs);

bt_plain_schedule bt_load_plain_schedule(const char *path, const bt_plain_jobs *jobs);
void bt_plain_schedule_free(bt_plain_schedule *schedule);

bt_certificate bt_load_plain_certificate(const char *path);

#endif
