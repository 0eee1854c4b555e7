/* An apostrophe before a name keeps a spreadsheet from running it as a formula. */
#ifndef BT_IO_TEXT_GUARD_H
#define BT_IO_TEXT_GUARD_H

#include <stdbool.h>
#include <stddef.h>

enum { BT_GUARD = '\'' };

/* Looking past the name's own apostrophes lets a reader tell them from the guard. */
static inline bool bt_needs_guard(const char *name, size_t length) {
  size_t at = 0;
  while (at < length && name[at] == BT_GUARD)
    at++;
  if (at == length)
    return false;
  const unsigned char first = (unsigned char)name[at];
  return first <= ' ' || first == '=' || first == '+' || first == '-' || first == '@' ||
         first == '#';
}

static inline bool bt_is_guarded(const char *cell, size_t length) {
  return length > 0 && cell[0] == BT_GUARD && bt_needs_guard(cell, length);
}

#endif
