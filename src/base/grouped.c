#include "base/grouped.h"

#include <inttypes.h>
#include <stdio.h>

bt_digits bt_grouped(int64_t number) {
  char plain[24];
  const int length = snprintf(plain, sizeof plain, "%" PRId64, number);
  bt_digits digits = {""};
  for (int from = 0, to = 0; from < length; from++) {
    if (from > (number < 0) && (length - from) % 3 == 0)
      digits.text[to++] = ',';
    digits.text[to++] = plain[from];
  }
  return digits;
}
