#include "audit/ratio.h"

#include <string.h>

enum { BASE = 10, MOST_DIGITS = 18 };

static int compare(bt_uint128 a, bt_uint128 b) {
  return (a > b) - (a < b);
}

int bt_ratio_compare(bt_ratio a, bt_ratio b) {
  if (a.numerator == 0 || b.numerator == 0)
    return compare(a.numerator, b.numerator);
  /* Euclid's algorithm on both at once, until the cross products fit. Each step inverts them. */
  for (int sign = 1;; sign = -sign) {
    if (a.denominator == 0 || b.denominator == 0)
      return sign * compare(b.denominator, a.denominator);
    if ((a.numerator | a.denominator | b.numerator | b.denominator) >> 64 == 0)
      return sign * compare(a.numerator * b.denominator, b.numerator * a.denominator);
    const int wholes = compare(a.numerator / a.denominator, b.numerator / b.denominator);
    if (wholes != 0)
      return sign * wholes;
    a = (bt_ratio){a.denominator, a.numerator % a.denominator};
    b = (bt_ratio){b.denominator, b.numerator % b.denominator};
  }
}

bt_ratio bt_ratio_reduced(bt_ratio ratio) {
  bt_uint128 divisor = ratio.numerator;
  for (bt_uint128 rest = ratio.denominator; rest != 0;) {
    const bt_uint128 next = divisor % rest;
    divisor = rest;
    rest = next;
  }
  return divisor ? (bt_ratio){ratio.numerator / divisor, ratio.denominator / divisor} : ratio;
}

static char *prepend_number(char *at, bt_uint128 number) {
  do
    *--at = (char)('0' + (int)(number % BASE));
  while (number /= BASE);
  return at;
}

bt_shown_ratio bt_ratio_text(bt_ratio ratio) {
  bt_shown_ratio fraction = {""};
  char *at = fraction.text + sizeof fraction.text - 1;
  if (ratio.denominator != 1) {
    at = prepend_number(at, ratio.denominator);
    *--at = '/';
  }
  at = prepend_number(at, ratio.numerator);
  memmove(fraction.text, at, strlen(at) + 1);
  return fraction;
}

/* Appends digits to `number`, and gives 10 to the power of how many, or 0 for none or too many. */
static bt_uint128 read_digits(const char **at, bt_uint128 *number) {
  const size_t count = strspn(*at, "0123456789");
  bt_uint128 scale = count > 0 && count <= MOST_DIGITS;
  for (size_t i = 0; scale > 0 && i < count; i++, scale *= BASE)
    *number = *number * BASE + (unsigned)(*(*at)++ - '0');
  return scale;
}

bool bt_read_ratio(const char *text, bt_ratio *ratio) {
  bt_ratio read = {0, 0};
  if (!read_digits(&text, &read.numerator))
    return false;
  const char mark = *text;
  text += mark != 0;
  if (mark == '.')
    read.denominator = read_digits(&text, &read.numerator);
  else if (mark == '/')
    read_digits(&text, &read.denominator);
  else
    read.denominator = mark == 0;
  *ratio = bt_ratio_reduced(read);
  return *text == 0 && read.denominator > 0;
}
