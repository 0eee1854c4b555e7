#include "standalone/reader/scan.h"

enum { PHRASE_SIZE = 35 };

/* In the order of bt_phrase. */
static const uint8_t phrases[BT_PHRASES][PHRASE_SIZE] = {"# capacity: ",
                                                         "id,",
                                                         "arrival,deadline,processing,height",
                                                         "job,machine,start,end",
                                                         "busytime-certificate 1",
                                                         "jobs",
                                                         "bound",
                                                         "form named-slots",
                                                         "weights",
                                                         "interval",
                                                         "form stretches",
                                                         "stretch",
                                                         "rigid",
                                                         "term",
                                                         "end",
                                                         " none",
                                                         " volume",
                                                         " huge",
                                                         " big",
                                                         " count",
                                                         " steps",
                                                         " threshold",
                                                         " multiples",
                                                         " conflict",
                                                         " job"};

/* 0 past the phrase's end. */
/*@ requires inside: 0 <= phrase < BT_PHRASES && 0 <= i < PHRASE_SIZE;
    assigns \nothing;
*/
static uint8_t letter(int64_t phrase, int i) {
  return phrases[phrase][i];
}

int64_t bt_skip_byte(const uint8_t *text, int64_t size, int64_t at, uint8_t byte) {
  return 0 <= at && at < size && text[at] == byte ? at + 1 : BT_NOWHERE;
}

int64_t bt_skip_line_end(const uint8_t *text, int64_t size, int64_t at) {
  const int64_t after_return = 0 + bt_skip_byte(text, size, at, '\r');
  return bt_skip_byte(text, size, after_return == BT_NOWHERE ? at : after_return, '\n');
}

int64_t bt_skip_phrase(const uint8_t *text, int64_t size, int64_t at, int64_t phrase) {
  /*@ loop invariant letter: 0 <= i <= PHRASE_SIZE;
      loop invariant inside: at == BT_NOWHERE || 0 <= \at(at, Pre) <= at <= size;
      loop assigns i, at;
      loop variant PHRASE_SIZE - i;
  */
  for (int i = 0; i < PHRASE_SIZE && letter(phrase, i) != 0 && at != BT_NOWHERE; i++)
    at = bt_skip_byte(text, size, at, letter(phrase, i));
  return at;
}

int64_t bt_skip_field(const uint8_t *text, int64_t size, int64_t at, uint8_t separator) {
  if (at == BT_NOWHERE)
    return BT_NOWHERE;
  /*@ loop invariant inside: \at(at, Pre) <= at <= size;
      loop assigns at;
      loop variant size - at;
  */
  while (at < size && text[at] != separator && text[at] != '\n' && text[at] != '\r')
    at++;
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
