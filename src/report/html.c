#include "report/html.h"

#include <inttypes.h>
#include <string.h>

void bt_html_text(FILE *stream, const char *text, int most_bytes) {
  for (int written = 0; *text; text++) {
    const unsigned char byte = (unsigned char)*text;
    if (written >= most_bytes && (byte & 0xc0) != 0x80) {
      fputs("…", stream);
      return;
    }
    if (strchr("&<>\"'", byte))
      written += fprintf(stream, "&#%d;", byte);
    else
      written += fputc(byte < ' ' ? ' ' : byte, stream) != EOF;
  }
}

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
