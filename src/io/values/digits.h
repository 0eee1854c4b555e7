/* Reads plain integers eight digits at a time, since most of a large file is made of them. */
#ifndef BT_IO_VALUES_DIGITS_H
#define BT_IO_VALUES_DIGITS_H

#include "io/text/substring.h"

#include <endian.h>

#define BT_EACH_BYTE(byte) (0x0101010101010101U * (byte))

/* From 1 to 8 bytes, the first lowest. The loads overlap rather than pass the end. */
static inline uint64_t bt_load_bytes(const char *text, size_t count) {
  const unsigned char *const bytes = (const unsigned char *)text;
  if (count < 4)
    return bytes[0] | (uint64_t)bytes[count / 2] << count / 2 * 8 |
           (uint64_t)bytes[count - 1] << (count - 1) * 8;
  uint32_t first = 0;
  uint32_t last = 0;
  memcpy(&first, text, 4);
  memcpy(&last, text + count - 4, 4);
  return le32toh(first) | (uint64_t)le32toh(last) << (count - 4) * 8;
}

/* The value of 1 to 8 digits. Any other byte sets a bit in `strays`. */
static inline uint64_t bt_value_of_digits(const char *text, size_t count, uint64_t *strays) {
  uint64_t digits = (bt_load_bytes(text, count) ^ BT_EACH_BYTE('0')) << (8 - count) * 8;
  *strays |= (digits | (digits + BT_EACH_BYTE(0x7f - 9))) & BT_EACH_BYTE(0x80);
  digits = (digits * 10 + (digits >> 8)) & 0x00ff00ff00ff00ffU;
  digits = (digits * 100 + (digits >> 16)) & 0x0000ffff0000ffffU;
  return (digits * 10000 + (digits >> 32)) & 0xffffffffU;
}

/* Whether the text is 1 to 19 digits and nothing else, with a value below 2^62. If not, `value`
   is left alone. */
__attribute__((always_inline)) static inline bool bt_plain_integer(bt_substring part,
                                                                   int64_t *value) {
  if (part.length < 1 || part.length > 19)
    return false;
  uint64_t strays = 0;
  size_t at = (part.length - 1) % 8 + 1;
  uint64_t sum = bt_value_of_digits(part.text, at, &strays);
  for (; at < part.length; at += 8)
    sum = sum * 100000000 + bt_value_of_digits(part.text + at, 8, &strays);
  if (strays || sum >> 62)
    return false;
  *value = (int64_t)sum;
  return true;
}

#endif
