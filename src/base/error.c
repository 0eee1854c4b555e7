#include "base/error.h"

#include <errno.h>
#include <inttypes.h>
#include <stdarg.h>
#include <stdio.h>
#include <string.h>

/* 0 for a control character, and for one that was cut short or is not UTF-8. */
static int printable_length(const unsigned char *at) {
  if (*at < 0x80)
    return *at >= ' ' && *at != 0x7f;
  if (*at < 0xc2 || *at > 0xf4)
    return 0;
  const int length = *at < 0xe0 ? 2 : *at < 0xf0 ? 3 : 4;
  for (int i = 1; i < length; i++)
    if ((at[i] & 0xc0) != 0x80)
      return 0;
  return length;
}

void bt_describe(bt_error *error, const char *file, int64_t line, const char *format, ...) {
  char *const message = error->message;
  message[0] = '\0';
  if (file && line > 0)
    snprintf(message, BT_MESSAGE_SIZE, "%.500s:%" PRId64 ": ", file, line);
  else if (file)
    snprintf(message, BT_MESSAGE_SIZE, "%.500s: ", file);
  const size_t used = strlen(message);
  va_list arguments;
  va_start(arguments, format);
  vsnprintf(message + used, BT_MESSAGE_SIZE - used, format, arguments);
  va_end(arguments);
  for (char *at = message; *at;) {
    const int length = printable_length((const unsigned char *)at);
    if (length == 0)
      *at++ = '?';
    at += length;
  }
}

bt_status bt_fail_system(bt_error *error, const char *file, const char *action, int error_number) {
  bt_describe(error, file, 0, "cannot %s: %s", action, strerror(error_number));
  switch (error_number) {
  case ENOMEM:
  case ENOSPC:
  case EDQUOT:
  case EFBIG:
  case EPIPE:
  case EIO:
  case EMFILE:
  case ENFILE:
    return BT_EXHAUSTED;
  default:
    return BT_BAD_INPUT;
  }
}
