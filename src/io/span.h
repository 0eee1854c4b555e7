/* A stretch of someone else's text, and the small steps of scanning it. */
#ifndef BT_IO_SPAN_H
#define BT_IO_SPAN_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <string.h>

typedef struct {
  const char *text;
  size_t length;
} bt_span;

/* The arguments for "%.*s" in a message. */
#define BT_SHOW(span) bt_shown_length(span), (span).text

static inline bt_span bt_span_of(const char *text) {
  return (bt_span){text, strlen(text)};
}

static inline bool bt_is_digit(char byte) {
  return byte >= '0' && byte <= '9';
}

static inline bool bt_is_blank(char byte) {
  return byte == ' ' || byte == '\t';
}

/* Unlike tolower, this ignores the locale of a program that links the library. */
static inline char bt_lower(char byte) {
  return (char)(byte >= 'A' && byte <= 'Z' ? byte - 'A' + 'a' : byte);
}

static inline bool bt_is_letter(char byte) {
  return bt_lower(byte) >= 'a' && bt_lower(byte) <= 'z';
}

/* The first byte, or NUL. */
static inline char bt_peek(bt_span span) {
  return (char)(span.length > 0 ? span.text[0] : '\0');
}

static inline bt_span bt_take(bt_span *span, size_t length) {
  const bt_span taken = {span->text, length};
  *span = (bt_span){span->text + length, span->length - length};
  return taken;
}

/* Moves past `word`, which is in lower case, if the span starts with it in any case. */
static inline bool bt_skip(bt_span *span, const char *word) {
  size_t at = 0;
  for (; word[at]; at++)
    if (at == span->length || bt_lower(span->text[at]) != word[at])
      return false;
  bt_take(span, at);
  return true;
}

static inline bt_span bt_take_digits(bt_span *span) {
  size_t length = 0;
  while (length < span->length && bt_is_digit(span->text[length]))
    length++;
  return bt_take(span, length);
}

/* These two count no-break spaces as blanks. */
bool bt_skip_blanks(bt_span *span);
bt_span bt_trim(bt_span span);

/* The next run of bytes that are not blank; empty when there is none. */
bt_span bt_take_word(bt_span *span);

/* Whether the span is, in any case, one of the lower-case ASCII words that spaces part. */
bool bt_is_one_of(bt_span span, const char *words);

/* At most 80 bytes, in whole characters. */
int bt_shown_length(bt_span span);

#endif
