#include "reader/scan.h"

#include "reader/letter.h"

int64_t bt_skip_byte(const uint8_t *text, int64_t size, int64_t at, uint8_t byte) {
  return 0 <= at && at < size && text[at] == byte ? at + 1 : BT_NOWHERE;
}

int64_t bt_skip_line_end(const uint8_t *text, int64_t size, int64_t at) {
  const int64_t after_return = 0 + bt_skip_byte(text, size, at, '\r');
  return bt_skip_byte(text, size, after_return == BT_NOWHERE ? at : after_return, '\n');
}

int64_t bt_skip_phrase(const uint8_t *text, int64_t size, int64_t at, int64_t phrase) {
  if (at == BT_NOWHERE)
    return BT_NOWHERE;
  /*@ loop invariant inside: 0 <= i <= BT_PHRASE_SIZE && \at(at, Pre) <= at <= size;
      loop invariant rest: after_letters(text, size, at, phrase, BT_PHRASE_SIZE - i) ==
                           after_phrase(text, size, \at(at, Pre), phrase);
      loop assigns i, at;
      loop variant BT_PHRASE_SIZE - i;
  */
  for (int i = 0; i < BT_PHRASE_SIZE && bt_letter(phrase, i) != 0; i++, at++)
    if (at == size || text[at] != bt_letter(phrase, i))
      return BT_NOWHERE;
  return at;
}

int64_t bt_skip_field(const uint8_t *text, int64_t size, int64_t at, uint8_t separator) {
  if (at == BT_NOWHERE)
    return BT_NOWHERE;
  bool quoted = false;
  /*@ loop invariant inside: \at(at, Pre) <= at <= size;
      loop invariant rest: first_stop(text, size, separator, quoted != 0, size - at) ==
                           field_end(text, size, \at(at, Pre), separator);
      loop assigns at, quoted;
      loop variant size - at;
  */
  for (; at < size && (quoted || (text[at] != separator && text[at] != '\n' && text[at] != '\r'));
       at++)
    if (text[at] == '"')
      quoted = !quoted;
  return at;
}

int64_t bt_count_line_ends(const uint8_t *text, int64_t start, int64_t end) {
  int64_t count = 0;
  /*@ loop invariant inside: start <= at <= end && 0 <= count <= at;
      loop invariant counted: count == line_ends(text, start, at);
      loop assigns at, count;
      loop variant end - at;
  */
  for (int64_t at = start; at < end; at++)
    count += text[at] == '\n';
  return count;
}
