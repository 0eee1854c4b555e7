/* Whatever the standalone verifier reads, the solver's readers read alike. */
#include "fuzz/fuzz.h"
#include "io/formats/certificate_file.h"
#include "io/read_jobs.h"
#include "io/read_schedule.h"
#include "standalone/load.h"

#include <sanitizer/allocator_interface.h>
#include <setjmp.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

enum { MOST_BLOCKS = 4096 };

/* Bad input ends that program. Here it jumps back, and the blocks that it held are freed. */
static jmp_buf way_back;
static _Thread_local bool is_tracking;
static void *blocks[MOST_BLOCKS];
static int block_count;

/* fuzz.mk puts this in the place of _Exit. */
_Noreturn void bt_fuzz_exit(int code);
_Noreturn void bt_fuzz_exit(int code) {
  BT_REQUIRE(code == BT_EXIT_UNREADABLE);
  longjmp(way_back, 1);
}

static void on_allocation(const volatile void *block, size_t size) {
  (void)size;
  if (is_tracking && block_count < MOST_BLOCKS)
    blocks[block_count++] = (void *)block;
}

static void on_release(const volatile void *block) {
  for (int i = 0; is_tracking && i < block_count; i++)
    if (blocks[i] == block)
      blocks[i] = blocks[--block_count];
}

static void compare_name(bt_plain_name plain, const char *name) {
  char *const text = bt_name_text(plain);
  BT_REQUIRE(strcmp(text, name) == 0);
  free(text);
}

static void compare_jobs(const char *path) {
  bt_plain_jobs plain = bt_load_plain_jobs(path, NULL, false);
  is_tracking = false;
  bt_instance instance;
  bt_error error;
  if (bt_read_jobs(path, NULL, NULL, &instance, &error) != BT_OK)
    BT_REQUIRE(strstr(error.message, "sums the rows above it"));
  else
    BT_REQUIRE(instance.count == plain.count && instance.capacity == plain.capacity);
  for (int64_t j = 0; j < instance.count; j++) {
    BT_REQUIRE(memcmp(&instance.jobs[j], &plain.jobs[j], sizeof(bt_job)) == 0);
    compare_name(plain.ids.names[j], bt_name(&instance.ids, j));
  }
  bt_instance_free(&instance);
  bt_plain_jobs_free(&plain);
}

static void compare_schedules(const char *path) {
  bt_plain_jobs no_jobs = {.ids = bt_name_table_new(0)};
  bt_plain_schedule plain = bt_load_plain_schedule(path, &no_jobs);
  is_tracking = false;
  bt_schedule_file schedule;
  bt_error error;
  BT_REQUIRE(bt_read_schedule(path, &(bt_instance){0}, NULL, NULL, &schedule, &error) == BT_OK);
  BT_REQUIRE(schedule.rows.count == plain.count);
  for (int64_t r = 0; r < plain.count; r++) {
    const bt_row row = plain.rows[r];
    BT_REQUIRE(memcmp(&schedule.rows.rows[r], &row, sizeof row) == 0);
    compare_name(plain.unknown_jobs.names[row.job], bt_name(&schedule.unknown_jobs, row.job));
    compare_name(plain.machines.names[row.machine], bt_name(&schedule.machines, row.machine));
  }
  bt_schedule_file_free(&schedule);
  bt_plain_schedule_free(&plain);
  bt_plain_jobs_free(&no_jobs);
}

static bool are_equal(const void *a, const void *b, int64_t count, size_t size) {
  return count == 0 || memcmp(a, b, (size_t)count * size) == 0;
}

static void compare_certificates(const char *path) {
  bt_certificate a = bt_load_plain_certificate(path);
  is_tracking = false;
  bt_certificate b;
  bt_error error;
  BT_REQUIRE(bt_read_certificate(path, &b, &error) == BT_OK);
  BT_REQUIRE(a.form == b.form && a.job_count == b.job_count && a.claimed_bound == b.claimed_bound);
  BT_REQUIRE(a.rule == b.rule && a.parameter == b.parameter && a.term_count == b.term_count);
  BT_REQUIRE(a.interval_count == b.interval_count && a.stretch_count == b.stretch_count);
  BT_REQUIRE(are_equal(a.intervals, b.intervals, a.interval_count, sizeof *a.intervals));
  BT_REQUIRE(are_equal(a.stretches, b.stretches, a.stretch_count, sizeof *a.stretches));
  BT_REQUIRE(are_equal(a.terms, b.terms, a.term_count, sizeof *a.terms));
  bt_certificate_free(&a);
  bt_certificate_free(&b);
}

/* The first byte tells the three kinds of file apart. */
static void compare(const char *path, int first_byte) {
  block_count = 0;
  is_tracking = true;
  if (setjmp(way_back) != 0) {
    is_tracking = false;
    while (block_count > 0)
      free(blocks[--block_count]);
  } else if (first_byte == 'j') {
    compare_schedules(path);
  } else if (first_byte == 'b') {
    compare_certificates(path);
  } else {
    compare_jobs(path);
  }
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
  static bool has_hooks;
  has_hooks = has_hooks || __sanitizer_install_malloc_and_free_hooks(on_allocation, on_release);
  const bt_fuzz_file file = bt_fuzz_file_of(data, size);
  compare(file.path, size > 0 ? data[0] : 0);
  close(file.descriptor);
  return 0;
}
