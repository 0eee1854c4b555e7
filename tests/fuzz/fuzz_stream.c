/* A pipe gives the same jobs, however its bytes are cut into pieces. */
#include "base/random.h"
#include "fuzz/fuzz.h"
#include "io/job_reader.h"
#include "io/text/substring.h"

#include <stdio.h>
#include <unistd.h>

enum { MOST_JOBS = 5000, LARGEST_PIECE = 40 };

typedef struct {
  int descriptor; /* -1 once closed. */
  bt_substring rest;
  bt_random random;
} feeder;

static bt_status feed(void *context, bt_error *error) {
  (void)error;
  feeder *const self = context;
  size_t size = (size_t)bt_random_between(&self->random, 1, LARGEST_PIECE);
  size = size < self->rest.length ? size : self->rest.length;
  BT_REQUIRE(write(self->descriptor, bt_take(&self->rest, size).text, size) == (ssize_t)size);
  if (size == 0) {
    close(self->descriptor);
    self->descriptor = -1;
  }
  return BT_OK;
}

static void compare(bt_job_reader *whole, bt_job_reader *pieces) {
  for (int count = 0; count < MOST_JOBS; count++) {
    bt_job_record a;
    bt_job_record b;
    bt_error error = {""};
    const bt_status status = bt_job_reader_next(whole, &a, &error);
    BT_REQUIRE(bt_job_reader_next(pieces, &b, &error) == status);
    if (status != BT_OK) {
      bt_fuzz_check_failure(status, &error);
      return;
    }
    BT_REQUIRE(!a.id == !b.id);
    if (!a.id)
      return;
    BT_REQUIRE(strcmp(a.id, b.id) == 0 && a.line == b.line && a.arrival == b.arrival);
    BT_REQUIRE(a.deadline == b.deadline && a.processing == b.processing);
    BT_REQUIRE(memcmp(&a.height, &b.height, sizeof a.height) == 0);
    BT_REQUIRE(!bt_fraction_exceeds(b.height, bt_job_reader_capacity(pieces)));
  }
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
  const bt_read_options options = bt_fuzz_options(&data, &size);
  /* How much of a damaged gzip file comes out before the error does depend on the pieces. */
  if (size > 0 && data[0] == 0x1f)
    return 0;
  const bt_fuzz_file file = bt_fuzz_file_of(data, size);
  int ends[2];
  BT_REQUIRE(pipe(ends) == 0);
  char path[32];
  snprintf(path, sizeof path, "/proc/self/fd/%d", ends[0]);
  feeder writer = {ends[1], {(const char *)data, size}, {size}};
  bt_job_reader *whole = NULL;
  bt_job_reader *pieces = NULL;
  bt_error error;
  bt_job_reader_open(file.path, &options, NULL, &(bt_waiter){0}, &whole, &error);
  bt_job_reader_open(path, &options, NULL, &(bt_waiter){feed, &writer}, &pieces, &error);
  BT_REQUIRE(!whole == !pieces);
  if (whole)
    compare(whole, pieces);
  bt_job_reader_close(whole);
  bt_job_reader_close(pieces);
  if (writer.descriptor >= 0)
    close(writer.descriptor);
  close(ends[0]);
  close(file.descriptor);
  return 0;
}
