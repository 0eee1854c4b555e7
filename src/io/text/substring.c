#include "io/text/substring.h"

enum { MOST_SHOWN = 80 };

static const char *const blanks[] = {" ", "\t", "\xc2\xa0", "\xe2\x80\xaf", "\xe2\x80\x89", NULL};

static bool could_be_blank(char byte) {
  return bt_is_blank(byte) || (unsigned char)byte >= 0x80;
}

static bool skip_blank(bt_substring *span) {
  if (could_be_blank(bt_peek(*span)))
    for (const char *const *blank = blanks; *blank; blank++)
      if (bt_skip(span, *blank))
        return true;
  return false;
}

static bool drop_last_blank(bt_substring *span) {
  if (span->length > 0 && could_be_blank(span->text[span->length - 1]))
    for (const char *const *blank = blanks; *blank; blank++) {
      const size_t length = strlen(*blank);
      if (length <= span->length && !memcmp(span->text + span->length - length, *blank, length)) {
        span->length -= length;
        return true;
      }
    }
  return false;
}

bool bt_skip_blanks(bt_substring *span) {
  bool skipped = false;
  while (skip_blank(span))
    skipped = true;
  return skipped;
}

bt_substring bt_trim(bt_substring span) {
  if (span.length > 0 && !could_be_blank(span.text[0]) &&
      !could_be_blank(span.text[span.length - 1]))
    return span;
  bt_skip_blanks(&span);
  while (drop_last_blank(&span)) {
  }
  return span;
}

bt_substring bt_take_word(bt_substring *span) {
  while (bt_is_blank(bt_peek(*span)))
    bt_take(span, 1);
  size_t length = 0;
  while (length < span->length && !bt_is_blank(span->text[length]))
    length++;
  return bt_take(span, length);
}

bool bt_is_one_of(bt_substring span, const char *words) {
  for (const char *at = words; *at; at += *at == ' ') {
    size_t same = 0;
    for (; same<span.length && * at> ' ' && bt_lower(span.text[same]) == *at; at++)
      same++;
    if (same == span.length && *at <= ' ')
      return true;
    while (*at > ' ')
      at++;
  }
  return false;
}

int bt_shown_length(bt_substring span) {
  if (span.length <= MOST_SHOWN)
    return (int)span.length;
  int length = MOST_SHOWN;
  while (length > 0 && ((unsigned char)span.text[length] & 0xc0) == 0x80)
    length--;
  return length;
}
