/* An apostrophe before a name keeps a spreadsheet from running it as a formula. */
#ifndef BT_IO_TEXT_FORMULA_ESCAPE_H
#define BT_IO_TEXT_FORMULA_ESCAPE_H

#include <stdbool.h>
#include <stddef.h>

enum { BT_ESCAPE = '\'' };

/* Looking past the name's own apostrophes lets a reader tell them from the added one. */
static inline bool bt_needs_escape(const char *name, size_t length) {
  size_t at = 0;
  while (at < length && name[at] == BT_ESCAPE)
    at++;
  if (at == length)
    return false;
  const unsigned char first = (unsigned char)name[at];
  return first <= ' ' || first == '=' || first == '+' || first == '-' || first == '@' ||
         first == '#';
}

static inline bool bt_is_escaped(const char *cell, size_t length) {
  return length > 0 && cell[0] == BT_ESCAPE && bt_needs_escape(cell, length);
}

#endif
