/* No text makes the checker accept a bound above the optimum. */
#include "base/memory.h"
#include "fuzz/fuzz.h"
#include "io/formats/certificate_file.h"

#include <unistd.h>

/* The jobs of tests/cases/saved/clean.csv. */
static const bt_job jobs[] = {{0, 6, 3, 12}, {0, 8, 2, 5}, {2, 5, 3, 8}, {4, 8, 2, 15}};
enum { CAPACITY = 20, OPTIMUM = 5 };

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
  const bt_fuzz_file file = bt_fuzz_file_of(data, size);
  bt_certificate certificate = {0};
  bt_certificate_result result;
  bt_error error = {""};
  const bt_status status = bt_read_certificate(file.path, &certificate, &error);
  if (status != BT_OK)
    bt_fuzz_check_failure(status, &error);
  else if (bt_verify_certificate(jobs, BT_LENGTH(jobs), CAPACITY, &certificate, &result))
    BT_REQUIRE(result.bound <= OPTIMUM);
  bt_certificate_free(&certificate);
  close(file.descriptor);
  return 0;
}
